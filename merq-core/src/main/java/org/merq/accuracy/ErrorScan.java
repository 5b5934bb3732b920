package org.merq.accuracy;

import java.util.List;
import java.util.function.Consumer;
import org.merq.accuracy.dips.DipFinder;
import org.merq.accuracy.dips.UnsupportedSequences;
import org.merq.accuracy.kmers.AlleleSplits;
import org.merq.accuracy.kmers.DepthScale;
import org.merq.accuracy.kmers.ScanWindow;
import org.merq.accuracy.tracts.Tract;
import org.merq.accuracy.tracts.TractFinder;
import org.merq.copies.LocalDepth;
import org.merq.position.SequenceSet;
import org.merq.position.Stretch;
import org.merq.position.StretchListener;

/** Looks along one assembly for tracts, dips and split alleles. */
final class ErrorScan implements StretchListener {
  private final SequenceSet assembly;
  private final DepthScale scale;
  private final Consumer<Tract> tracts;
  private final DipFinder dips;
  private final AlleleSplits splits;
  private final UnsupportedSequences unsupported;

  ErrorScan(
      SequenceSet assembly,
      DepthScale scale,
      Consumer<Tract> tracts,
      DipFinder dips,
      AlleleSplits splits,
      UnsupportedSequences unsupported) {
    this.assembly = assembly;
    this.scale = scale;
    this.tracts = tracts;
    this.dips = dips;
    this.splits = splits;
    this.unsupported = unsupported;
  }

  @Override
  public int lookBack() {
    return ScanWindow.LOOK_BACK;
  }

  @Override
  public Preparer preparer() {
    LocalDepth expected = scale.bias.along(assembly);
    return new Preparer() {
      private boolean[] inTract = {};

      @Override
      public Runnable prepare(Stretch stretch) {
        if (inTract.length == 0) {
          inTract = new boolean[stretch.values().length];
        }
        return search(new ScanWindow(stretch, scale, expected, inTract));
      }
    };
  }

  @Override
  public void end(int sequence) {
    dips.endSequence();
    unsupported.endSequence(sequence);
  }

  /** Compression hides homopolymers, and leaves no tract its length. */
  private Runnable search(ScanWindow part) {
    List<Tract> found =
        assembly.spec().compressed() ? List.of() : TractFinder.find(part, assembly.spec().k());
    Runnable findDips = dips.prepare(part);
    Runnable addSplits = splits.prepare(part);
    return () -> {
      found.forEach(tracts);
      findDips.run();
      addSplits.run();
      unsupported.addPositions(part.to - part.from);
    };
  }
}
