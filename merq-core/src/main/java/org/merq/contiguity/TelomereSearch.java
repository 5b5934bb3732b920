package org.merq.contiguity;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.merq.contiguity.TandemFinder.TandemArray;
import org.merq.contiguity.Telomeres.Position;
import org.merq.contiguity.Telomeres.Tract;
import org.merq.position.Interval;
import org.merq.run.Scratch;
import org.merq.sort.LongSpill;

/**
 * Finds telomeres in one pass. The motif is known only after the last sequence, so the tandem
 * arrays of every unit wait in a temporary file.
 */
final class TelomereSearch implements AutoCloseable {
  /** The telomeres of many fungi are little longer. */
  private static final int SHORTEST_AT_END = 100;

  /** Genomes hold many shorter arrays of their telomeric repeat. */
  private static final int SHORTEST_INSIDE = 300;

  /** Arrays this near to a telomere, and on its strand, are the subtelomere's and no misjoin. */
  private static final int SUBTELOMERE = 5000;

  /**
   * Ends that the motif runs towards, for each that it runs away from; satellites run both ways.
   */
  private static final int MIN_STRAND_BIAS = 4;

  private static final int AT_START = 1;
  private static final int AT_END = 2;
  private static final int GAPLESS = 4;

  private record Saved(int sequence, Motif unit, long start, long end, int flags) {
    boolean has(int flag) {
      return (flags & flag) != 0;
    }
  }

  private final Optional<Motif> given;
  private final TandemFinder finder;
  private final LongSpill saved;

  /** For each unit as read towards a sequence's end, the ends at which it is the main repeat. */
  private final Map<Motif, Integer> ends = new HashMap<>();

  private int sequence;
  private long firstBase;
  private @Nullable TandemArray atStart;
  private @Nullable TandemArray atEnd;

  TelomereSearch(Optional<Motif> given, Scratch scratch) {
    this.given = given;
    this.saved = new LongSpill(scratch);
    this.finder = new TandemFinder(given, array -> save(array, 0));
  }

  /** Takes letters of a sequence that starts with a gap of {@code firstBase}, so far. */
  void add(byte[] letters, int from, int to, long firstBase) {
    this.firstBase = firstBase;
    finder.add(letters, from, to);
  }

  /** Ends a sequence, whose terminal gap, if it has one, starts at {@code basesEnd}. */
  void endSequence(long basesEnd, boolean gapless) {
    for (TandemArray array : finder.endSequence()) {
      boolean last = basesEnd - array.end() <= array.length();
      save(array, (last ? AT_END : 0) | (gapless ? GAPLESS : 0));
    }
    // A sequence that is one array from end to end does not tell which way it runs.
    if (atStart != null && !atStart.equals(atEnd)) {
      ends.merge(atStart.unit().reverseComplement(), 1, Integer::sum);
    }
    if (atEnd != null && !atEnd.equals(atStart)) {
      ends.merge(atEnd.unit(), 1, Integer::sum);
    }
    atStart = null;
    atEnd = null;
    firstBase = 0;
    sequence++;
  }

  Telomeres finish() {
    Optional<Motif> motif = given.or(this::discover);
    return motif.map(this::locate).orElseGet(() -> new Telomeres(motif, List.of(), 0, 0));
  }

  @Override
  public void close() {
    saved.close();
  }

  private void save(TandemArray array, int endFlags) {
    int flags = endFlags | (array.start() - firstBase <= array.length() ? AT_START : 0);
    int shortest = (flags & (AT_START | AT_END)) == 0 ? SHORTEST_INSIDE : SHORTEST_AT_END;
    if (array.length() < shortest || array.matches() < shortest / 2) {
      return;
    }
    if ((flags & AT_START) != 0 && (atStart == null || array.matches() > atStart.matches())) {
      atStart = array;
    }
    if ((flags & AT_END) != 0 && (atEnd == null || array.matches() > atEnd.matches())) {
      atEnd = array;
    }
    saved.add(sequence).add(array.unit().code()).add(array.unit().length());
    saved.add(array.start()).add(array.end()).add(flags);
  }

  private void replay(Consumer<Saved> action) {
    for (LongSpill.Reader in = saved.reader(); in.hasNext(); ) {
      int index = (int) in.next();
      Motif unit = new Motif(in.next(), (int) in.next());
      action.accept(new Saved(index, unit, in.next(), in.next(), (int) in.next()));
    }
  }

  private Optional<Motif> discover() {
    Map<Motif, Integer> inside = new HashMap<>();
    replay(
        array -> {
          for (Motif unit : List.of(array.unit(), array.unit().reverseComplement())) {
            if (!array.has(AT_START | AT_END) && ends.containsKey(unit)) {
              inside.merge(unit, 1, Integer::sum);
            }
          }
        });
    return ends.keySet().stream()
        .filter(unit -> isTelomeric(unit, inside.getOrDefault(unit, 0)))
        .max(
            Comparator.comparing(this::outward)
                .thenComparing(Motif::isWellKnown)
                .thenComparing(Motif::toString));
  }

  /** Contigs also end in satellites, so an unfamiliar unit needs more evidence. */
  private boolean isTelomeric(Motif unit, int arraysInside) {
    int outward = outward(unit);
    int inward = outward(unit.reverseComplement());
    return unit.isWellKnown()
        ? outward > inward
        : unit.excessOfG() > 0
            && outward >= Math.max(2, Math.max(MIN_STRAND_BIAS * inward, arraysInside));
  }

  private int outward(Motif unit) {
    return ends.getOrDefault(unit, 0);
  }

  private Telomeres locate(Motif motif) {
    Motif reverse = motif.reverseComplement();
    List<Tract> found = new ArrayList<>();
    Set<Integer> gapless = new HashSet<>();
    replay(
        array -> {
          Position position = Position.INTERNAL;
          if (array.unit().equals(motif) && array.has(AT_END)) {
            position = Position.END;
            if (array.has(GAPLESS)) {
              gapless.add(array.sequence());
            }
          } else if (array.unit().equals(reverse) && array.has(AT_START)) {
            position = Position.START;
          }
          boolean forward = array.unit().equals(motif);
          if (position != Position.INTERNAL
              || ((forward || array.unit().equals(reverse))
                  && array.end() - array.start() >= SHORTEST_INSIDE)) {
            found.add(
                new Tract(
                    new Interval(array.sequence(), array.start(), array.end(), !forward),
                    position));
          }
        });
    found.sort(
        Comparator.comparing(
            Tract::place,
            Comparator.comparingInt(Interval::sequence).thenComparingLong(Interval::start)));
    List<Tract> tracts = onePerPlace(found);
    long t2t = 0;
    long gaplessT2t = 0;
    int started = -1;
    for (Tract tract : tracts) {
      if (tract.position() == Position.START) {
        started = tract.place().sequence();
      } else if (tract.position() == Position.END && tract.place().sequence() == started) {
        t2t++;
        gaplessT2t += gapless.contains(started) ? 1 : 0;
      }
    }
    return new Telomeres(Optional.of(motif), List.copyOf(tracts), t2t, gaplessT2t);
  }

  /** Joins the parts of one telomere or of one fusion, and drops the subtelomeres' arrays. */
  private static List<Tract> onePerPlace(List<Tract> sorted) {
    List<Tract> tracts = new ArrayList<>();
    for (Tract tract : sorted) {
      Tract next = tract;
      while (!tracts.isEmpty()) {
        Tract joined = join(tracts.get(tracts.size() - 1), next);
        if (joined == null) {
          break;
        }
        tracts.remove(tracts.size() - 1);
        next = joined;
      }
      tracts.add(next);
    }
    return tracts;
  }

  private static @Nullable Tract join(Tract first, Tract second) {
    long between = second.place().start() - first.place().end();
    if (first.place().sequence() != second.place().sequence()) {
      return null;
    }
    if (first.position() == second.position()) {
      return first.position() != Position.INTERNAL || between <= TandemFinder.LONGEST_BREAK
          ? new Tract(
              new Interval(
                  first.place().sequence(),
                  first.place().start(),
                  Math.max(first.place().end(), second.place().end()),
                  first.place().reverse()),
              first.position())
          : null;
    }
    if (first.place().reverse() != second.place().reverse() || between > SUBTELOMERE) {
      return null;
    }
    return first.position() == Position.INTERNAL ? second : first;
  }
}
