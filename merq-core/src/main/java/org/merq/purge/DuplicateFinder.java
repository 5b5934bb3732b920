package org.merq.purge;

import java.nio.DoubleBuffer;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import org.merq.composition.SequenceClass;
import org.merq.copies.Coverage;
import org.merq.copies.LocalDepth;
import org.merq.evidence.Evidence;
import org.merq.position.Interval;
import org.merq.position.SequenceSet;
import org.merq.position.Stretch;
import org.merq.position.StretchListener;
import org.merq.run.Job;
import org.merq.run.Scratch;
import org.merq.sort.Spill;

/**
 * Finds the spare copies in an assembly of one haplotype. It looks at one k-mer in {@link
 * LossWindows#STRIDE}, and at those that follow only where that one is repeated.
 */
public final class DuplicateFinder implements StretchListener, AutoCloseable {
  /** Commoner k-mers would pair with too many places. */
  static final int MAX_COPIES = 12;

  private final SequenceSet assembly;
  private final Coverage coverage;
  private final int files;

  private final Spill<Interval> gaps;

  private final LossWindows windows;
  private final Anchors anchors;

  /** The place of the current sequence's first base. */
  private long origin;

  /** The assembly is one of so many {@code files}, each of which is meant to hold a haplotype. */
  public DuplicateFinder(
      SequenceSet assembly, Spill<Interval> gaps, Coverage coverage, int files, Scratch scratch) {
    this.files = files;
    this.assembly = assembly;
    this.coverage = coverage;

    this.gaps = gaps;

    windows = new LossWindows(scratch);
    anchors = new Anchors(scratch);
  }

  @Override
  public int lookBack() {
    return LossWindows.STRIDE;
  }

  @Override
  public Preparer preparer() {
    LocalDepth bias = coverage.bias().along(assembly);
    return stretch -> {
      int from = stretch.from();
      int first = from - Math.floorMod(stretch.position(from), LossWindows.STRIDE);
      DoubleBuffer expected = stretch.notes((stretch.to() - first) / LossWindows.STRIDE + 1);
      Anchors.Batch found = new Anchors.Batch(assembly.spec().k(), stretch.letters());
      for (int index = first; index < stretch.to(); index += LossWindows.STRIDE) {
        double count =
            coverage.homozygous() * bias.factor(stretch.sequence(), stretch.position(index));
        expected.put(count);
        if (isAnchor(stretch.values()[index], 1 / count)) {
          findAnchors(stretch, index, 1 / count, found);
        }
      }
      return () -> {
        addSamples(stretch, first, expected.flip());
        anchors.addAll(found, origin);
      };
    };
  }

  @Override
  public void end(int sequence) {
    origin = CandidateContigs.nextOrigin(origin, assembly.length(sequence));
  }

  /** Once, after the scan: passes on one copy of each false duplication, in order. */
  public void report(IntFunction<SequenceClass> classes, Consumer<Duplicate> sink, Job job) {
    CandidateContigs contigs =
        new CandidateContigs(
            assembly, gaps, sequence -> classes.apply(sequence).isNuclear(), anchors.counter());
    if (contigs.size() == 0) {
      return;
    }
    windows.advanceTo(origin);
    try (Matches matches = new Matches(contigs.size(), job.scratch())) {
      MatchFinder finder = new MatchFinder(assembly.spec().k(), contigs, classes, windows, matches);
      anchors.forEachPair(origin, finder, job);
      finder.endContig();
      new PurgePlan(assembly, contigs, matches, windows).forEach(sink);
    }
  }

  @Override
  public void close() {
    windows.close();
    anchors.close();
  }

  /** The first sample may be the last of the stretch before. */
  private void addSamples(Stretch stretch, int first, DoubleBuffer expected) {
    for (int index = first; expected.hasRemaining(); index += LossWindows.STRIDE) {
      long value = stretch.values()[index];
      double count = expected.get();
      if (index >= stretch.from() && value != 0) {
        long place = origin + stretch.coordinate(index);
        windows.add(place, Evidence.ownCopies(value), depth(value, 1 / count));
      }
    }
  }

  private void findAnchors(Stretch stretch, int sample, double depthPerCount, Anchors.Batch found) {
    int to = Math.min(stretch.to(), sample + LossWindows.STRIDE);
    for (int index = Math.max(stretch.from(), sample); index < to; index++) {
      long value = stretch.values()[index];
      if (isAnchor(value, depthPerCount) && found.isSampled(index)) {
        found.add(
            index,
            stretch.coordinate(index),
            Evidence.ownCopies(value),
            depth(value, depthPerCount),
            Evidence.isLackingElsewhere(value, files));
      }
    }
  }

  private boolean isAnchor(long value, double depthPerCount) {
    long copies = Evidence.ownCopies(value);
    return copies > 1
        && copies <= MAX_COPIES
        && !Evidence.isUnsupported(value)
        && depth(value, depthPerCount) < Anchors.MAX_DEPTH;
  }

  /** A capped count may be that of all the copies. */
  private double depth(long value, double depthPerCount) {
    double depth = (double) Evidence.readCount(value) * depthPerCount;
    return coverage.isCapped(value) ? Math.max(depth, (double) Evidence.ownCopies(value)) : depth;
  }
}
