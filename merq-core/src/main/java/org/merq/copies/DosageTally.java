package org.merq.copies;

import java.util.Iterator;
import java.util.function.LongToDoubleFunction;
import java.util.stream.IntStream;
import org.merq.composition.ClassTotals;
import org.merq.composition.Dosage;
import org.merq.evidence.Evidence;
import org.merq.position.SequenceSet;
import org.merq.run.Scratch;
import org.merq.sort.LongSpill;

/**
 * Finds the sequences that only one haplotype has. They are mostly <em>lone</em>: in windows whose
 * k-mers have no second copy, as those of a haplotig or of a haplotype in a pair do. And they have
 * one haplotype's depth, where other sequence has the others' too wherever it is homozygous.
 */
final class DosageTally implements AutoCloseable {
  private static final int WINDOW_SAMPLES = 1000 / CopyBalance.STRIDE;

  /** In a lone window. Old repeats give fewer, and a partner within 7% of its bases more. */
  private static final double MAX_PARTNERED = 0.2;

  /** Depths are in haplotypes. Where the usual one is less, nearly everything is heterozygous. */
  private static final double MIN_USUAL_DEPTH = 1.25;

  private static final double MIN_DEPTH = 0.6;

  /** A sequence may exceed one haplotype's depth by this share of the gap to two, or the usual. */
  private static final double MAX_EXCESS = 0.35;

  private final SequenceSet assembly;
  private final Coverage coverage;
  private final boolean alone;
  private final LongSpill sequences;

  /**
   * Samples and their summed depths, of k-mers that the reads hold and that are no repeats: in the
   * assembly, in the open window, and in this sequence's lone windows.
   */
  private long allSamples;

  private double allDepths;
  private int windowSamples;
  private double windowDepths;
  private long loneSamples;
  private double loneDepths;
  private long allLone;
  private long earlier;
  private int partnered;
  private long samples;
  private long unshared;
  private double factors;
  private double distinct;
  private double readKmers;

  DosageTally(SequenceSet assembly, Coverage coverage, Relation relation, Scratch scratch) {
    this.assembly = assembly;
    this.coverage = coverage;
    alone = relation == Relation.VERSIONS;
    sequences = new LongSpill(scratch);
  }

  /** The factor is this k-mer's term of {@link Dosage#expectedDepth}. */
  void add(long value, double depth, double factor) {
    samples++;
    factors += factor;
    if (Evidence.isUnsupported(value)) {
      return;
    }
    long copies = alone ? Evidence.ownCopies(value) : Evidence.totalCopies(value);
    double share = 1.0 / (double) copies;
    distinct += share;
    readKmers += share * (double) Evidence.readCount(value);
    unshared += copies == Evidence.ownCopies(value) ? 1 : 0;
    // More copies than that are a repeat's, unless they share the reads of one locus.
    if (copies <= coverage.ploidy() || depth < coverage.ploidy() + 0.5) {
      windowSamples++;
      windowDepths += Math.min(depth, coverage.ploidy() + 1);
      partnered += copies > 1 ? 1 : 0;
      if (windowSamples == WINDOW_SAMPLES) {
        endWindow();
      }
    }
  }

  void endSequence() {
    endWindow();
    boolean mostlyLone = 2 * loneSamples > allSamples - earlier;
    sequences.add(samples).add(unshared).add(loneSamples);
    sequences.add(Math.round(distinct * CopyBalance.STRIDE));
    sequences.add(Math.round(readKmers * CopyBalance.STRIDE));
    sequences.add(Double.doubleToLongBits(samples > 0 ? factors / (double) samples : 1));
    sequences.add(
        Double.doubleToLongBits(mostlyLone ? loneDepths / (double) loneSamples : Double.NaN));
    earlier = allSamples;
    allLone += loneSamples;
    loneSamples = 0;
    loneDepths = 0;
    samples = 0;
    unshared = 0;
    factors = 0;
    distinct = 0;
    readKmers = 0;
  }

  /**
   * After the scan, one for each sequence.
   *
   * @param ceiling the highest depth that chance cannot give so many autosomal samples in a row
   */
  Iterator<Dosage> dosages(LongToDoubleFunction ceiling) {
    LongSpill.Reader in = sequences.reader();
    return IntStream.range(0, assembly.size())
        .mapToObj(sequence -> read(in, sequence, ceiling))
        .iterator();
  }

  @Override
  public void close() {
    sequences.close();
  }

  private void endWindow() {
    allSamples += windowSamples;
    allDepths += windowDepths;
    if (partnered <= MAX_PARTNERED * (double) windowSamples) {
      loneSamples += windowSamples;
      loneDepths += windowDepths;
    }
    windowSamples = 0;
    windowDepths = 0;
    partnered = 0;
  }

  private Dosage read(LongSpill.Reader in, int sequence, LongToDoubleFunction ceiling) {
    long kmers = in.next() * CopyBalance.STRIDE;
    long unsharedKmers = in.next() * CopyBalance.STRIDE;
    long lone = in.next();
    ClassTotals totals =
        new ClassTotals(1, assembly.length(sequence), kmers, in.next(), in.next(), unsharedKmers);
    double factor = Double.longBitsToDouble(in.next());
    double loneDepth = Double.longBitsToDouble(in.next());
    return new Dosage(factor, isOneCopy(lone, loneDepth, ceiling), totals);
  }

  private boolean isOneCopy(long lone, double depth, LongToDoubleFunction ceiling) {
    double usual = allDepths / (double) allSamples;
    // Where most sequence has a partner, the lack of one is evidence enough.
    boolean partnersUsual = 2 * allLone < allSamples;
    return coverage.ploidy() > 1
        && usual >= MIN_USUAL_DEPTH
        && lone >= WINDOW_SAMPLES
        && depth >= MIN_DEPTH
        && depth <= 1 + MAX_EXCESS * Math.min(1, usual - 1)
        && (partnersUsual || depth <= ceiling.applyAsDouble(lone));
  }
}
