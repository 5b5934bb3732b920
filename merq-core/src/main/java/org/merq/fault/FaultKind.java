package org.merq.fault;

import com.google.common.collect.ImmutableSet;
import java.util.Optional;
import org.merq.run.Claim;
import org.merq.run.Labelled;

/** Every kind of fault. Its constant puts it in faults.tsv, the map, the report and {@code fix}. */
public enum FaultKind implements Labelled {
  MISJOIN(Track.MISASSEMBLIES, "misjoin", FaultMark.MISJOIN, "Unrelated places are joined"),
  INVERSION(
      Track.MISASSEMBLIES,
      "inversion",
      FaultMark.MISASSEMBLY,
      "A stretch lies on the wrong strand"),
  DELETION(
      Track.MISASSEMBLIES,
      "deletion",
      FaultMark.MISASSEMBLY,
      "The reads have bases that the assembly lacks"),
  INSERTION(
      Track.MISASSEMBLIES,
      "insertion",
      FaultMark.MISASSEMBLY,
      "The assembly has bases that the reads lack"),
  DUPLICATION(
      Track.MISASSEMBLIES,
      "duplication",
      FaultMark.MISASSEMBLY,
      "A stretch stands twice in a row, and once in the reads"),
  SWITCH(
      Track.READ_SWITCHES,
      "switch",
      FaultMark.READ_SWITCH,
      "The reads change from one haplotype to the other"),
  HAPLOTIG(
      Track.SPARE_COPIES,
      "haplotig",
      FaultMark.FALSE_DUPLICATION,
      "This contig is a spare copy of another"),
  OVERLAP(
      Track.SPARE_COPIES,
      "overlap",
      FaultMark.FALSE_DUPLICATION,
      "This end of a contig is a spare copy"),
  TANDEM_COPY(
      Track.SPARE_COPIES,
      "tandem",
      FaultMark.FALSE_DUPLICATION,
      "A spare copy lies beside its partner",
      DUPLICATION,
      INSERTION),
  INTERNAL_COPY(
      Track.SPARE_COPIES,
      "internal",
      FaultMark.FALSE_DUPLICATION,
      "A spare copy lies inside a contig",
      DUPLICATION,
      INSERTION),
  MISPLACED(
      Track.SPARE_COPIES,
      "misplaced",
      FaultMark.FALSE_DUPLICATION,
      "This homolog belongs in another haplotype's file, which lacks it"),
  FALSE_DUPLICATION(
      Track.FALSE_DUPLICATIONS,
      "",
      FaultMark.FALSE_DUPLICATION,
      "More copies than the reads support",
      DUPLICATION,
      HAPLOTIG,
      OVERLAP,
      TANDEM_COPY,
      INTERNAL_COPY,
      MISPLACED),
  COLLAPSE(
      Track.COLLAPSES, "", FaultMark.COLLAPSE, "Fewer copies than the reads support", DELETION),
  LONG_SWITCH(
      Track.PARENTAL_SWITCHES,
      "long-",
      FaultMark.PARENTAL_SWITCH,
      "The markers change from one parent to the other",
      MISJOIN,
      SWITCH),
  SHORT_SWITCH(
      Track.PARENTAL_SWITCHES,
      "short-",
      FaultMark.NONE,
      "A few markers are the other parent's",
      SWITCH),
  INTERNAL_TELOMERE(
      Track.TELOMERES,
      "internal",
      FaultMark.NONE,
      "A misjoin, or the trace of an old fusion",
      MISJOIN),
  JUNCTION(
      Track.JUNCTIONS,
      "junction",
      FaultMark.JUNCTION,
      "The reads' k-mers do not cross; long reads would decide"),
  BASE_ERROR(Track.ERRORS, "", FaultMark.BASE_ERROR, "A few bases are wrong");

  public final Track track;

  /** What the fourth column of its lines starts with. */
  public final String trackName;

  /** What a warning must withhold for it not to be listed. */
  public final Claim claim;

  public final FaultMark mark;
  public final String meaning;

  /** The kinds that show the same event better, and stand for it where they meet it. */
  public final ImmutableSet<FaultKind> yieldsTo;

  FaultKind(Track track, String trackName, FaultMark mark, String meaning, FaultKind... yieldsTo) {
    this.track = track;
    this.trackName = trackName;
    this.claim = track.claim();
    this.mark = mark;
    this.meaning = meaning;
    this.yieldsTo = ImmutableSet.copyOf(yieldsTo);
  }

  /** The kind of a line; empty if it is no fault, as a telomere at an end is none. */
  public static Optional<FaultKind> of(TrackLine line) {
    for (FaultKind kind : values()) {
      if (kind.track == line.track() && line.get("name").startsWith(kind.trackName)) {
        return Optional.of(kind);
      }
    }
    return Optional.empty();
  }

  /** Whether breaking its sequence mends it: the map draws such a fault as a cut. */
  public boolean needsBreak() {
    return mark.lane == FaultMark.Lane.ACROSS;
  }

  /** Whether every base of its interval is at fault, and not just some place within. */
  public boolean isStretch() {
    return mark.lane == FaultMark.Lane.BAR;
  }
}
