package org.merq.copies;

import java.util.function.DoubleUnaryOperator;
import org.merq.evidence.Evidence;
import org.merq.evidence.IntervalSink;
import org.merq.position.PositionListener;
import org.merq.position.SequenceSet;
import org.merq.position.Stretch;
import org.merq.run.Scratch;

/** Finds an assembly's false duplications and collapses. */
public final class CopyScanner implements PositionListener, AutoCloseable {
  /** A region's depth must be off by this many standard deviations of ordinary sequence. */
  private static final double SIGNIFICANCE = 3.5;

  private final SequenceSet assembly;
  private final int haplotypes;
  private final CopyBalance balance;
  private final LocalDepth local;
  private final DepthNoise noise;
  private final RegionFinder duplications;
  private final RegionFinder collapses;
  private int sequence;

  public CopyScanner(SequenceSet assembly, Coverage coverage, Scratch scratch) {
    this.assembly = assembly;
    haplotypes = coverage.haplotypes();
    balance = new CopyBalance(coverage);
    local = coverage.bias().along(assembly);
    noise = new DepthNoise(coverage);
    duplications = new RegionFinder(assembly.spec().k(), scratch);
    collapses = new RegionFinder(assembly.spec().k(), scratch);
  }

  @Override
  public void begin(int sequence) {
    this.sequence = sequence;
    duplications.begin(sequence);
    collapses.begin(sequence);
  }

  @Override
  public void accept(Stretch stretch) {
    int first = CopyBalance.firstSample(stretch, stretch.from());
    for (int i = first; i < stretch.to(); i += CopyBalance.STRIDE) {
      weigh(stretch, i);
    }
  }

  @Override
  public void end(int sequence) {
    duplications.end();
    collapses.end();
  }

  /** After the scan, passes on every copy of what is there too often, and returns their bases. */
  public long falseDuplications(IntervalSink sink) {
    return report(duplications, ratio -> 1 / ratio, sink);
  }

  /** After the scan, passes on what is there too seldom, and returns its bases. */
  public long collapses(IntervalSink sink) {
    return report(collapses, ratio -> ratio, sink);
  }

  @Override
  public void close() {
    duplications.close();
    collapses.close();
  }

  private void weigh(Stretch stretch, int index) {
    long value = stretch.values()[index];
    if (value == 0) {
      duplications.add(-1, 1, stretch, index);
      collapses.add(-1, 1, stretch, index);
      return;
    }
    double depth = balance.depth(value, local.factor(sequence, stretch.position(index)));
    double ratio = Evidence.isUnsupported(value) ? 1 : balance.depthRatio(value, depth);
    duplications.add(balance.duplicationVote(value, depth), ratio, stretch, index);
    collapses.add(balance.collapseVote(value, depth), ratio, stretch, index);
    if (Evidence.ownCopies(value) == haplotypes && !Evidence.isUnsupported(value)) {
      noise.add(ratio);
    }
  }

  private long report(RegionFinder regions, DoubleUnaryOperator factor, IntervalSink sink) {
    Output output = new Output(sink);
    regions.forEach(
        region -> {
          double excess = factor.applyAsDouble(region.depthRatio()) - 1;
          if (excess > SIGNIFICANCE * noise.of(region.samples())) {
            output.add(region);
          }
        });
    output.endSequence();
    return output.bases;
  }

  /** Groups regions by sequence, and counts each base once. */
  private final class Output {
    private final IntervalSink sink;
    private int sequence = -1;
    private long covered;
    private long bases;

    Output(IntervalSink sink) {
      this.sink = sink;
    }

    void add(RegionFinder.Region region) {
      if (region.sequence() != sequence) {
        endSequence();
        sequence = region.sequence();
        covered = 0;
        sink.begin(assembly.name(sequence));
      }
      sink.add(region.start(), region.end());
      bases += region.end() - Math.max(covered, region.start());
      covered = region.end();
    }

    void endSequence() {
      if (sequence >= 0) {
        sink.end();
      }
    }
  }
}
