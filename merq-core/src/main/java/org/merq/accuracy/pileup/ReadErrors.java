package org.merq.accuracy.pileup;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import org.merq.accuracy.kmers.Change;
import org.merq.accuracy.kmers.Locus;
import org.merq.accuracy.kmers.ReadKmers;
import org.merq.accuracy.tracts.Tract;
import org.merq.position.Interval;
import org.merq.position.SequenceSet;
import org.merq.run.Scratch;
import org.merq.sort.Spill;

/** The calls of the placed reads that the database does not refute. */
public final class ReadErrors implements AutoCloseable {
  /**
   * A true k-mer has at least so many reads where the database has a say, and a read's error at
   * most one.
   */
  private static final int MIN_KNOWN_READS = 4;

  /** So many differences in so few bases, with none beside them, arose as one event. */
  private static final int MIN_BURST_ERRORS = 3;

  private static final int MAX_BURST_BASES = 30;
  private static final int BESIDE_BASES = 100;

  /** Bounds the letters that are held for calls that share k-mers. */
  private static final int MAX_GROUP = 50;

  /** The longest indel that is a base error, even if the structural check names it too. */
  private static final int MAX_INDEL_BASES = 100;

  private static final Interval NOWHERE = new Interval(-1, 0, 0);

  public final Spill<ReadCall> errors;
  public final Stretches wrong = new Stretches();
  public final Spill<Unverified> doubts;

  private final SequenceSet assembly;
  private long count;
  private Interval previous = NOWHERE;
  private long oneStrand;

  public ReadErrors(SequenceSet assembly, Scratch scratch) {
    this.assembly = assembly;
    errors = new Spill<>(scratch, ReadCall::write, ReadCall::read);
    doubts = new Spill<>(scratch, Unverified::write, Unverified::read);
  }

  /** {@code explained} tells whether a place is a fault of another kind. */
  public void weigh(Iterable<ReadCall> calls, ReadKmers reads, Predicate<Interval> explained) {
    List<ReadCall> group = new ArrayList<>();
    for (ReadCall call : calls) {
      Interval last = group.isEmpty() ? call.place() : group.get(group.size() - 1).place();
      boolean near = isNear(last, call.place(), reads.k);
      if (!group.isEmpty() && near && call.place().start() < last.end()) {
        continue;
      }
      if (!near || group.size() == MAX_GROUP) {
        weigh(group, call.place(), reads);
      }
      int indel = (int) Math.abs(call.place().length() - call.bases().length());
      if (!explained.test(call.place())
          || (indel < MAX_INDEL_BASES
              && Math.min(call.place().length(), call.bases().length()) == 0)) {
        group.add(call);
      }
    }
    weigh(group, NOWHERE, reads);
  }

  /** The errors, of which one call may have several. */
  public long count() {
    return count;
  }

  /** The places at which each strand has its own allele, and the database has both. */
  public long oneStrand() {
    return oneStrand;
  }

  @Override
  public void close() {
    errors.close();
    doubts.close();
  }

  /** Calls that share k-mers are looked up as one change. */
  private void weigh(List<ReadCall> group, Interval next, ReadKmers reads) {
    if (group.isEmpty()) {
      return;
    }
    Interval first = group.get(0).place();
    Interval last = group.get(group.size() - 1).place();
    Locus locus =
        Locus.of(
            assembly,
            first.sequence(),
            first.start() - reads.k - Tract.LENGTHS,
            last.end() + reads.k + Tract.LENGTHS);
    StringBuilder mended = new StringBuilder(locus.letters());
    Lists.reverse(group)
        .forEach(
            call ->
                mended.replace(
                    locus.index(call.place().start()),
                    locus.index(call.place().end()),
                    call.bases()));
    String other = mended.toString();
    boolean ownKnown =
        reads.support(other, Change.between(other, locus.letters()), 1) >= MIN_KNOWN_READS;
    boolean otherKnown =
        reads.support(locus.letters(), Change.between(locus.letters(), other), 1)
            > Math.max(1, reads.scale.maxNoise());
    boolean isBurst =
        !isNear(previous, first, BESIDE_BASES)
            && !isNear(last, next, BESIDE_BASES)
            && (group.size() == 1 || last.end() - first.start() <= MAX_BURST_BASES);
    previous = last;
    // Where the k-mers cover both sides, they must also hold what is put between.
    boolean refuted =
        isBurst
            && !otherKnown
            && reads.count(locus.letters(), locus.index(first.start()) - reads.k) >= MIN_KNOWN_READS
            && reads.count(locus.letters(), locus.index(last.end())) >= MIN_KNOWN_READS;
    for (ReadCall call :
        isBurst ? List.of(merge(group, Change.between(locus.letters(), other), locus)) : group) {
      Interval place = call.place();
      if (call.change(locus).size() == 0
          || Tract.isResizedBy(call.change(locus), locus)
          || locus
              .letters()
              .substring(locus.index(place.start()), locus.index(place.end()))
              .contains("N")) {
        continue;
      }
      if (call.oneStrand()) {
        if (ownKnown && otherKnown) {
          doubts.add(new Unverified(place, Unverified.Reason.STRANDS_DISAGREE));
          oneStrand++;
        }
      } else if (ownKnown && !otherKnown) {
        doubts.add(new Unverified(place, Unverified.Reason.DISPUTED));
      } else {
        errors.add(refuted ? call.unsupported() : call);
        wrong.add(place);
        count += isBurst && call.errors(locus) >= MIN_BURST_ERRORS ? 1 : call.errors(locus);
      }
    }
    group.clear();
  }

  private static boolean isNear(Interval earlier, Interval later, int bases) {
    return earlier.sequence() == later.sequence() && later.start() < earlier.end() + bases;
  }

  private static ReadCall merge(List<ReadCall> group, Change change, Locus locus) {
    ReadCall weakest = Collections.min(group, Comparator.comparingInt(ReadCall::support));
    return new ReadCall(
        new Interval(
            locus.sequence(), locus.origin() + change.from(), locus.origin() + change.to()),
        change.bases(),
        weakest.depth(),
        weakest.own(),
        weakest.support(),
        group.stream().anyMatch(ReadCall::oneStrand));
  }
}
