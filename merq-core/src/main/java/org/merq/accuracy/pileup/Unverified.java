package org.merq.accuracy.pileup;

import org.merq.position.Interval;
import org.merq.run.Labelled;
import org.merq.sort.LongSpill;

/** Bases that no evidence confirms or contradicts. */
public record Unverified(Interval place, Reason reason) {
  /** As the track names them. */
  public enum Reason implements Labelled {
    NO_READS,
    REPEAT,
    UNCHECKED_TRACT,
    DISPUTED,
    STRANDS_DISAGREE,
    MIXED_ALLELES,
    DENSE_ERRORS
  }

  /** An insertion's place has no bases, and stands for the next. */
  public Unverified {
    place =
        place.length() > 0
            ? place
            : new Interval(place.sequence(), place.start(), place.start() + 1);
  }

  @SuppressWarnings("EnumOrdinal") // It is read back in the same run.
  public void write(LongSpill out) {
    place.write(out);
    out.add(reason.ordinal());
  }

  @SuppressWarnings("EnumOrdinal")
  public static Unverified read(LongSpill.Reader in) {
    return new Unverified(Interval.read(in), Reason.values()[(int) in.next()]);
  }
}
