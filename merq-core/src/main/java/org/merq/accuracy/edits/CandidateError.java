package org.merq.accuracy.edits;

import org.merq.accuracy.dips.Dip;
import org.merq.accuracy.tracts.Tract;
import org.merq.accuracy.tracts.TractVerdict;

/** A place that may be listed: a dip, or a tract that is wrong. */
public sealed interface CandidateError {
  int sequence();

  /** The position of the first letter that may be wrong. */
  long entry(int k);

  /** A dip of level zero, which is an error if {@code wrong} and else a hole. */
  record OfDip(Dip dip, boolean wrong) implements CandidateError {
    @Override
    public int sequence() {
      return dip.sequence;
    }

    @Override
    public long entry(int k) {
      return dip.first + k - 1;
    }
  }

  record OfTract(Tract tract, TractVerdict verdict) implements CandidateError {
    @Override
    public int sequence() {
      return tract.sequence();
    }

    @Override
    public long entry(int k) {
      return tract.start();
    }
  }
}
