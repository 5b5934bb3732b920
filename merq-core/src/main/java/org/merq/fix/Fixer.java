package org.merq.fix;

import static java.nio.charset.StandardCharsets.US_ASCII;

import com.google.common.base.Ascii;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.merq.run.InputException;
import org.merq.run.Job;
import org.merq.sort.LongSpill;

/** Rewrites one assembly. It holds a buffer of letters, and the cuts of one sequence. */
public final class Fixer {
  private final String assembly;
  private final LetterCursor in;
  private final List<Proposals> tracks;
  private final NewAssembly out;
  private final WrappedFasta removed;
  private final ChangeTable table;
  private final Map<FixAction, Long> applied = new EnumMap<>(FixAction.class);
  private final Made made;

  /** The place of the current sequence's first base, with one place between two sequences. */
  private long origin;

  private long removedBases;
  private long removedUpTo;
  private long skipped;

  /** Takes each change that is made, with the place at which its sequence starts. */
  interface Made {
    void accept(Proposal change, long origin);
  }

  private Fixer(
      String assembly,
      LetterCursor in,
      List<Proposals> tracks,
      NewAssembly out,
      WrappedFasta removed,
      ChangeTable table,
      Made made) {
    this.made = made;
    this.assembly = assembly;
    this.in = in;
    this.tracks = tracks;
    this.out = out;
    this.removed = removed;
    this.table = table;
  }

  /** The file of the new assembly of this name. */
  public static String fastaOf(String assembly) {
    return assembly + ".fa";
  }

  static String chainOf(String assembly) {
    return assembly + ".chain";
  }

  /**
   * Applies the tracks, and writes the new assembly, what was removed and the chains.
   *
   * @param files where to write a file of a given name
   */
  static Repairs run(
      String assembly,
      SourceAssembly source,
      List<Proposals.Source> evidence,
      Function<Proposal, @Nullable String> veto,
      Function<String, Path> files,
      ChangeTable table,
      Made made,
      Job job) {
    List<Proposals> tracks = new ArrayList<>();
    long width = source.lineWidth();
    Path fasta = files.apply(fastaOf(assembly));
    Path chain = files.apply(chainOf(assembly));
    try (LetterCursor in = new LetterCursor(source.file());
        NewAssembly out = new NewAssembly(source, width, fasta, chain, job.scratch());
        WrappedFasta removed = new WrappedFasta(files.apply(assembly + ".removed.fa"), width)) {
      evidence.forEach(track -> tracks.add(new Proposals(assembly, track, veto)));
      return new Fixer(assembly, in, tracks, out, removed, table, made).rewrite(source);
    } finally {
      tracks.forEach(Proposals::close);
    }
  }

  private Repairs rewrite(SourceAssembly source) {
    for (LongSpill.Reader lengths = source.lengths(); lengths.hasNext() && in.nextSequence(); ) {
      rewriteSequence(in.name(), lengths.next());
    }
    if (!in.checksum().equals(source.checksum())) {
      throw new InputException(source.file(), "it changed while it was read", "run merq fix again");
    }
    tracks.forEach(Proposals::requireEnd);
    return new Repairs(
        out.checksum(),
        applied.getOrDefault(FixAction.EDIT, 0L),
        applied.getOrDefault(FixAction.PURGE, 0L),
        removedBases,
        applied.getOrDefault(FixAction.BREAK, 0L),
        skipped,
        tracks.stream()
            .filter(track -> track.withheldChanges > 0)
            .map(track -> track.action)
            .collect(Collectors.toSet()));
  }

  private void rewriteSequence(String name, long length) {
    Cuts cuts = Cuts.of(name, length, tracks);
    Optional<Proposals> edits = trackOf(FixAction.EDIT);
    out.begin(name, in.description(), length, cuts.hasBreak());
    removedUpTo = 0;
    while (true) {
      long edit = edits.isPresent() ? edits.get().nextStart(name) : Long.MAX_VALUE;
      Proposal cut = cuts.due().peek();
      if (startOf(cuts.refused().peek()) < Math.min(edit, startOf(cut))) {
        list(cuts.refused().remove());
      } else if (edit < startOf(cut)) {
        edit(edits.orElseThrow().take(length), cut);
      } else if (cut == null) {
        break;
      } else if (cut.action() == FixAction.PURGE) {
        remove(cuts.due().remove(), length);
      } else {
        split(cuts.due().remove(), cuts);
      }
    }
    copyTo(Long.MAX_VALUE);
    out.end();
    tracks.forEach(track -> track.endSequence(name));
    origin += length + 1;
  }

  private void edit(Proposal edit, @Nullable Proposal nextCut) {
    if (edit.refusal() != null) {
      list(edit);
      return;
    }
    if (edit.start() < in.position() || edit.end() > startOf(nextCut)) {
      list(edit.refused(edit.start() < removedUpTo ? Cuts.IN_REMOVED : Cuts.OVERLAPS));
      return;
    }
    copyTo(edit.start());
    StringBuilder found = new StringBuilder();
    in.advanceTo(
        edit.end(),
        (letters, from, count) -> found.append(new String(letters, from, count, US_ASCII)));
    if (!Ascii.equalsIgnoreCase(found, edit.before())) {
      throw trackOf(FixAction.EDIT)
          .orElseThrow()
          .error(edit, "the assembly has " + Ascii.truncate(found, 40, "...") + " there");
    }
    count(edit, true);
    byte[] old = found.toString().getBytes(US_ASCII);
    // New bases take the case of the first old one, and those that both alleles share keep theirs.
    boolean masked = Ascii.isLowerCase(found.charAt(0));
    byte[] allele =
        (masked ? Ascii.toLowerCase(edit.after()) : Ascii.toUpperCase(edit.after()))
            .getBytes(US_ASCII);
    int shortest = Math.min(old.length, allele.length);
    int head = 0;
    while (head < shortest && isSame(old[head], allele[head])) {
      head++;
    }
    int tail = 0;
    while (head + tail < shortest
        && isSame(old[old.length - 1 - tail], allele[allele.length - 1 - tail])) {
      tail++;
    }
    out.copy(edit.start(), old, 0, head);
    out.insert(allele, head, allele.length - head - tail);
    out.copy(edit.end() - tail, old, old.length - tail, tail);
  }

  private void remove(Proposal removal, long length) {
    copyTo(removal.start());
    boolean startsAtEdge = isEdge(in.previous()) || isEdge(in.peek());
    boolean whole = removal.end() - removal.start() == length;
    String region = removal.sequence() + ":" + (removal.start() + 1) + "-" + removal.end();
    removed.begin(whole ? removal.sequence() : region, in.description());
    in.advanceTo(removal.end(), removed::add);
    if (!startsAtEdge && !isEdge(in.previous()) && !isEdge(in.peek())) {
      throw trackOf(FixAction.PURGE)
          .orElseThrow()
          .error(removal, "this would cut " + region + " from the middle of a contig");
    }
    removedBases += removal.end() - removal.start();
    removedUpTo = removal.end();
    count(removal, false);
  }

  /** Breaks at a gap, which goes, or else in the middle, once the edits before it are made. */
  private void split(Proposal misjoin, Cuts cuts) {
    copyTo(misjoin.start());
    long start = in.position();
    if (start > misjoin.middle()) {
      list(misjoin.refused(Cuts.OVERLAPS));
    } else if (start < misjoin.middle() && !isEdge(in.peek())) {
      cuts.due().add(misjoin.at(misjoin.middle(), misjoin.middle()));
    } else {
      while (in.position() < misjoin.end() && isUnknown(in.peek())) {
        in.skipTo(in.position() + 1);
      }
      out.end();
      count(misjoin.at(start, in.position()), true);
    }
  }

  private Optional<Proposals> trackOf(FixAction action) {
    return tracks.stream().filter(track -> track.action == action).findFirst();
  }

  private void copyTo(long end) {
    in.advanceTo(end, (letters, from, count) -> out.copy(in.position(), letters, from, count));
  }

  private void count(Proposal change, boolean hasNewPlace) {
    applied.merge(change.action(), 1L, Long::sum);
    made.accept(change, origin);
    table.add(
        assembly, change, hasNewPlace ? out.name() : null, hasNewPlace ? out.position() : null);
  }

  private void list(Proposal refused) {
    skipped++;
    table.add(assembly, refused, null, null);
  }

  private static long startOf(@Nullable Proposal change) {
    return change == null ? Long.MAX_VALUE : change.start();
  }

  private static boolean isEdge(int letter) {
    return letter == LetterCursor.END || isUnknown(letter);
  }

  private static boolean isUnknown(int letter) {
    return letter == 'N' || letter == 'n' || letter == 'X' || letter == 'x';
  }

  private static boolean isSame(byte letter, byte other) {
    return Ascii.toUpperCase((char) letter) == Ascii.toUpperCase((char) other);
  }
}
