package org.merq.copies;

import com.google.common.collect.Iterables;
import java.nio.DoubleBuffer;
import java.util.Comparator;
import java.util.List;
import java.util.function.LongToDoubleFunction;
import org.merq.composition.Composition;
import org.merq.composition.SequenceClass;
import org.merq.composition.SequenceClasses;
import org.merq.copies.RegionFinder.Region;
import org.merq.evidence.Evidence;
import org.merq.position.SequenceSet;
import org.merq.position.Stretch;
import org.merq.position.StretchListener;
import org.merq.run.Scratch;
import org.merq.sort.LongSpill;

/**
 * Weighs an assembly's copies against its reads. A sequence's class is known only after the scan,
 * so each is weighed both as autosomal and as of one copy.
 */
final class CopyScanner implements StretchListener, AutoCloseable {
  /** Where more k-mers are there twice, the others are the two copies' heterozygous sites. */
  private static final int MAX_DOUBLED = DepthNoise.MIN_STRETCH_SAMPLES / 4;

  /** Where GC leaves less of the mean depth, a stray read looks like a collapse. */
  static final double MIN_GC_FACTOR = 0.1;

  /** For each sample: its GC factor, its depth, and a ratio and two votes for each hypothesis. */
  private static final int NOTES = 8;

  private final Coverage coverage;
  private final SequenceSet assembly;
  private final Hypothesis autosomal;
  private final Hypothesis oneCopy;
  private final List<RegionFinder> finders;
  private final DosageTally dosage;

  /** The sequence and the mean depth ratio of each short stretch of ordinary k-mers. */
  private final LongSpill stretches;

  private int ordinary;
  private int doubled;
  private double ratios;

  /** The votes for either fault, under one expectation of depth. */
  private record Hypothesis(
      CopyBalance balance, RegionFinder duplications, RegionFinder collapses) {
    static Hypothesis of(Coverage coverage, int k, Scratch scratch) {
      return new Hypothesis(
          new CopyBalance(coverage), new RegionFinder(k, scratch), new RegionFinder(k, scratch));
    }

    void vote(long value, double depth, DoubleBuffer notes) {
      if (value == 0) {
        notes.put(1).put(-1).put(-1);
      } else {
        notes.put(Evidence.isUnsupported(value) ? 1 : balance.depthRatio(value, depth));
        notes.put(balance.duplicationVote(value, depth)).put(balance.collapseVote(value, depth));
      }
    }

    void count(DoubleBuffer notes, Stretch stretch, int index) {
      double ratio = notes.get();
      duplications.add(notes.get(), ratio, stretch, index);
      collapses.add(notes.get(), ratio, stretch, index);
    }
  }

  CopyScanner(SequenceSet assembly, Coverage coverage, Relation relation, Scratch scratch) {
    this.coverage = coverage;
    this.assembly = assembly;
    autosomal = Hypothesis.of(coverage, assembly.spec().k(), scratch);
    oneCopy = Hypothesis.of(coverage.ofOneCopy(), assembly.spec().k(), scratch);
    finders =
        List.of(
            autosomal.duplications, autosomal.collapses, oneCopy.duplications, oneCopy.collapses);
    dosage = new DosageTally(assembly, coverage, relation, scratch);
    stretches = new LongSpill(scratch);
  }

  @Override
  public Preparer preparer() {
    LocalDepth local = coverage.bias().along(assembly);
    return stretch -> {
      int first = stretch.nextSample(stretch.from(), CopyBalance.STRIDE);
      DoubleBuffer notes =
          stretch.notes(NOTES * ((stretch.to() - stretch.from()) / CopyBalance.STRIDE + 1));
      for (int i = first; i < stretch.to(); i += CopyBalance.STRIDE) {
        weigh(stretch, i, local, notes);
      }
      return () -> {
        notes.flip();
        for (int i = first; i < stretch.to(); i += CopyBalance.STRIDE) {
          count(stretch, i, notes);
        }
      };
    };
  }

  @Override
  public void end(int sequence) {
    finders.forEach(RegionFinder::end);
    dosage.endSequence();
  }

  /** After the scan that also measured the composition. The result is valid until the close. */
  CopyFaults finish(Composition composition) {
    // Noise decides what has one copy, so it is measured without all that might.
    SequenceClasses candidates =
        new SequenceClasses(composition, dosage.dosages(samples -> Double.POSITIVE_INFINITY));
    DepthNoise noise = new DepthNoise(coverage);
    for (LongSpill.Reader in = stretches.reader(); in.hasNext(); ) {
      long stretch = in.next();
      if (candidates.classOf((int) (stretch >>> Integer.SIZE)) == SequenceClass.AUTOSOMAL) {
        noise.add(Float.intBitsToFloat((int) stretch));
      }
    }
    LongToDoubleFunction ceiling =
        samples ->
            coverage.ploidy() * (noise.median() - CopyFaults.MIN_Z_SCORE * noise.of(samples));
    SequenceClasses classes = new SequenceClasses(composition, dosage.dosages(ceiling));
    // Without the other haplotypes, a pseudoautosomal region would pass for a collapse.
    Hypothesis ofCollapses = coverage.joint() ? oneCopy : autosomal;
    return new CopyFaults(
        classes,
        noise,
        // What may be of one copy gets the benefit of the doubt.
        byClass(candidates, autosomal.duplications, oneCopy.duplications),
        byClass(classes, autosomal.collapses, ofCollapses.collapses));
  }

  @Override
  public void close() {
    finders.forEach(RegionFinder::close);
    dosage.close();
    stretches.close();
  }

  /** For each nuclear sequence, the regions of the finder that fits its class. */
  private static Iterable<Region> byClass(
      SequenceClasses classes, RegionFinder autosomal, RegionFinder oneCopy) {
    return Iterables.mergeSorted(
        List.of(
            autosomal.regions(classes, SequenceClass.AUTOSOMAL),
            oneCopy.regions(classes, SequenceClass.ONE_COPY)),
        Comparator.comparingInt(region -> region.place().sequence()));
  }

  private void weigh(Stretch stretch, int index, LocalDepth local, DoubleBuffer notes) {
    long value = stretch.values()[index];
    double factor = value == 0 ? 1 : local.factor(stretch.sequence(), stretch.position(index));
    double depth = autosomal.balance.depth(value, factor);
    notes.put(factor).put(depth);
    long voter = factor < MIN_GC_FACTOR ? 0 : value;
    autosomal.vote(voter, depth, notes);
    oneCopy.vote(voter, depth, notes);
  }

  private void count(Stretch stretch, int index, DoubleBuffer notes) {
    long value = stretch.values()[index];
    double factor = notes.get();
    double depth = notes.get();
    if (value != 0) {
      double heldElsewhere =
          autosomal.balance.represented(value) / (double) Evidence.ownCopies(value);
      dosage.add(value, depth, factor * heldElsewhere);
      if (factor >= MIN_GC_FACTOR) {
        addToStretch(stretch.sequence(), value, depth);
      }
    }
    autosomal.count(notes, stretch, index);
    oneCopy.count(notes, stretch, index);
  }

  private void addToStretch(int sequence, long value, double depth) {
    long copies = Evidence.ownCopies(value);
    if (copies != coverage.haplotypes() || Evidence.isUnsupported(value)) {
      doubled += copies == 2L * coverage.haplotypes() ? 1 : 0;
      return;
    }
    ratios += autosomal.balance.depthRatio(value, depth);
    if (++ordinary == DepthNoise.MIN_STRETCH_SAMPLES) {
      if (doubled <= MAX_DOUBLED) {
        int mean = Float.floatToIntBits((float) (ratios / ordinary));
        stretches.add(((long) sequence << Integer.SIZE) | mean);
      }
      ordinary = 0;
      doubled = 0;
      ratios = 0;
    }
  }
}
