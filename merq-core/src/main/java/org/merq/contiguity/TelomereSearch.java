package org.merq.contiguity;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.merq.contiguity.TandemFinder.TandemArray;
import org.merq.contiguity.Telomeres.Position;
import org.merq.contiguity.Telomeres.Tract;
import org.merq.position.Interval;
import org.merq.run.Scratch;
import org.merq.sort.LongSpill;
import org.merq.sort.Spill;

/**
 * Finds telomeres in one pass. The motif is known only after the last sequence, so the tandem
 * arrays of every unit wait in a temporary file.
 */
final class TelomereSearch implements AutoCloseable {
  /** The telomeres of many fungi are little longer. */
  private static final int MIN_TERMINAL_BASES = 100;

  /** Genomes hold many shorter arrays of their telomeric repeat. */
  private static final int MIN_INTERNAL_BASES = 300;

  /** Arrays this near to a telomere, and on its strand, are the subtelomere's and no misjoin. */
  private static final int SUBTELOMERE_BASES = 5000;

  /**
   * Ends that the motif runs towards, for each that it runs away from; satellites run both ways.
   */
  private static final int MIN_STRAND_BIAS = 4;

  private static final int AT_START = 1;
  private static final int AT_END = 2;
  private static final int GAPLESS = 4;

  private record Saved(Interval place, Motif unit, int flags) {
    void write(LongSpill out) {
      place.write(out);
      out.add(unit.code()).add(unit.length()).add(flags);
    }

    static Saved read(LongSpill.Reader in) {
      return new Saved(Interval.read(in), new Motif(in.next(), (int) in.next()), (int) in.next());
    }

    boolean has(int flag) {
      return (flags & flag) != 0;
    }
  }

  private final Optional<Motif> given;
  private final TandemFinder finder;
  private final Spill<Saved> saved;

  /** For each unit as read towards a sequence's end, the ends at which it is the main repeat. */
  private final Multiset<Motif> ends = HashMultiset.create();

  private int sequence;
  private long firstBase;
  private @Nullable TandemArray atStart;
  private @Nullable TandemArray atEnd;

  TelomereSearch(Optional<Motif> given, Scratch scratch) {
    this.given = given;
    this.saved = new Spill<>(scratch, Saved::write, Saved::read);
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
      ends.add(atStart.unit().reverseComplement());
    }
    if (atEnd != null && !atEnd.equals(atStart)) {
      ends.add(atEnd.unit());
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
    int minBases = (flags & (AT_START | AT_END)) == 0 ? MIN_INTERNAL_BASES : MIN_TERMINAL_BASES;
    if (array.length() < minBases || array.matches() < minBases / 2) {
      return;
    }
    if ((flags & AT_START) != 0 && (atStart == null || array.matches() > atStart.matches())) {
      atStart = array;
    }
    if ((flags & AT_END) != 0 && (atEnd == null || array.matches() > atEnd.matches())) {
      atEnd = array;
    }
    saved.add(new Saved(new Interval(sequence, array.start(), array.end()), array.unit(), flags));
  }

  private Optional<Motif> discover() {
    Multiset<Motif> inside = HashMultiset.create();
    for (Saved array : saved) {
      for (Motif unit : List.of(array.unit(), array.unit().reverseComplement())) {
        if (!array.has(AT_START | AT_END) && ends.contains(unit)) {
          inside.add(unit);
        }
      }
    }
    return ends.elementSet().stream()
        .filter(unit -> isTelomeric(unit, inside.count(unit)))
        .max(
            Comparator.<Motif>comparingInt(ends::count)
                .thenComparing(Motif::isWellKnown)
                .thenComparing(Motif::toString));
  }

  /** Contigs also end in satellites, so an unfamiliar unit needs more evidence. */
  private boolean isTelomeric(Motif unit, int arraysInside) {
    int outward = ends.count(unit);
    int inward = ends.count(unit.reverseComplement());
    return unit.isWellKnown()
        ? outward > inward
        : unit.excessOfG() > 0
            && outward >= Math.max(2, Math.max(MIN_STRAND_BIAS * inward, arraysInside));
  }

  private Telomeres locate(Motif motif) {
    Motif reverse = motif.reverseComplement();
    List<Tract> found = new ArrayList<>();
    Set<Integer> gapless = new HashSet<>();
    for (Saved array : saved) {
      Interval place = array.place();
      boolean forward = array.unit().equals(motif);
      boolean ofMotif = forward || array.unit().equals(reverse);
      Position position = Position.INTERNAL;
      if (forward && array.has(AT_END)) {
        position = Position.END;
      } else if (array.unit().equals(reverse) && array.has(AT_START)) {
        position = Position.START;
      }
      if (position == Position.END && array.has(GAPLESS)) {
        gapless.add(place.sequence());
      }
      if (position != Position.INTERNAL || (ofMotif && place.length() >= MIN_INTERNAL_BASES)) {
        found.add(
            new Tract(
                new Interval(place.sequence(), place.start(), place.end(), !forward), position));
      }
    }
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
    Interval left = first.place();
    Interval right = second.place();
    long between = right.start() - left.end();
    if (left.sequence() != right.sequence()) {
      return null;
    }
    if (first.position() == second.position()) {
      long end = Math.max(left.end(), right.end());
      Interval both = new Interval(left.sequence(), left.start(), end, left.reverse());
      return first.position() != Position.INTERNAL || between <= TandemFinder.MAX_BREAK_BASES
          ? new Tract(both, first.position())
          : null;
    }
    if (left.reverse() != right.reverse() || between > SUBTELOMERE_BASES) {
      return null;
    }
    return first.position() == Position.INTERNAL ? second : first;
  }
}
