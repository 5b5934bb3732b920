package org.merq.purge;

import java.util.function.Consumer;
import org.merq.contiguity.Gaps;
import org.merq.copies.Coverage;
import org.merq.copies.LocalDepth;
import org.merq.evidence.Evidence;
import org.merq.position.PositionListener;
import org.merq.position.SequenceSet;
import org.merq.position.Stretch;
import org.merq.run.Job;

/**
 * Finds the spare copies in an assembly of one haplotype. It looks at one k-mer in {@link
 * LossWindows#STRIDE}, and at those that follow only where that one is repeated.
 */
public final class DuplicateFinder implements PositionListener, AutoCloseable {
  /** Commoner k-mers would pair with too many places. */
  static final int MOST_COPIES = 4;

  private final SequenceSet assembly;
  private final Coverage coverage;
  private final Job job;
  private final Gaps gaps;
  private final LocalDepth bias;
  private final LossWindows windows;
  private final Anchors anchors;

  /** The place of the current sequence's first base. */
  private long origin;

  private int sequence;

  /** The depth that one read count stands for at the latest sample. */
  private double depthPerCount;

  /** The value of the latest sample, which may be in an earlier stretch. */
  private long sample;

  public DuplicateFinder(SequenceSet assembly, Gaps gaps, Coverage coverage, Job job) {
    this.assembly = assembly;
    this.coverage = coverage;
    this.job = job;
    this.gaps = gaps;
    bias = coverage.bias().along(assembly);
    windows = new LossWindows(job.scratch());
    anchors = new Anchors(assembly.spec().k(), job);
  }

  @Override
  public void begin(int sequence) {
    this.sequence = sequence;
  }

  @Override
  public void accept(Stretch stretch) {
    anchors.restart();
    for (int index = stretch.from(); index < stretch.to(); ) {
      int phase = Math.floorMod(stretch.position(index), LossWindows.STRIDE);
      int next = Math.min(stretch.to(), index + LossWindows.STRIDE - phase);
      if (phase == 0) {
        weigh(stretch, index);
      }
      if (isAnchor(sample)) {
        findAnchors(stretch, index, next);
      }
      index = next;
    }
  }

  @Override
  public void end(int sequence) {
    origin = Contigs.nextOrigin(origin, assembly.length(sequence));
  }

  /** Once, after the scan: passes on one copy of each false duplication, in order. */
  public void report(Consumer<Duplicate> sink) {
    Contigs contigs = new Contigs(assembly, gaps, anchors.counter());
    if (contigs.size() == 0) {
      return;
    }
    windows.seal(origin);
    try (Matches matches = new Matches(contigs.size(), job.scratch())) {
      MatchFinder finder = new MatchFinder(assembly.spec().k(), contigs, windows, matches);
      anchors.forEachPair(origin, finder);
      finder.endContig();
      new PurgePlan(assembly, contigs, matches, windows).forEach(sink);
    }
  }

  @Override
  public void close() {
    windows.close();
    anchors.close();
  }

  private void weigh(Stretch stretch, int index) {
    sample = stretch.values()[index];
    if (Evidence.readCount(sample) > 0) {
      double expected = coverage.homozygous() * bias.factor(sequence, stretch.position(index));
      depthPerCount = 1 / expected;
      long place = origin + stretch.coordinate(index);
      windows.add(place, Evidence.ownCopies(sample), depth(sample), expected);
    }
  }

  private void findAnchors(Stretch stretch, int from, int to) {
    for (int index = from; index < to; index++) {
      long value = stretch.values()[index];
      if (isAnchor(value) && anchors.isSampled(stretch.letters(), index)) {
        double depth = isNeededElsewhere(value) ? Anchors.DEEPEST : depth(value);
        long place = origin + stretch.coordinate(index);
        anchors.add(stretch.letters(), index, place, Evidence.ownCopies(value), depth);
      }
    }
  }

  private boolean isAnchor(long value) {
    long copies = Evidence.ownCopies(value);
    return copies > 1
        && copies <= MOST_COPIES
        && !Evidence.isUnsupported(value)
        && depth(value) < Anchors.DEEPEST;
  }

  /** In a set of haplotypes, a copy that the others lack is needed, if only in another file. */
  private boolean isNeededElsewhere(long value) {
    return coverage.joint()
        && depth(value) * coverage.ploidy() > (double) Evidence.totalCopies(value) - 0.5;
  }

  private double depth(long value) {
    return (double) Evidence.readCount(value) * depthPerCount;
  }
}
