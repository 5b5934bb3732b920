package org.merq.accuracy.pileup;

import com.google.common.base.Strings;
import com.google.common.collect.LinkedHashMultiset;
import com.google.common.collect.Multiset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.hipparchus.distribution.discrete.BinomialDistribution;
import org.hipparchus.distribution.discrete.HypergeometricDistribution;
import org.merq.accuracy.kmers.Change;
import org.merq.accuracy.kmers.Locus;
import org.merq.accuracy.tracts.Tract;
import org.merq.placement.ReadMismatches;
import org.merq.position.Interval;
import org.merq.position.SequenceSet;
import org.merq.run.Scratch;
import org.merq.sort.Spill;

/**
 * Asks the placed long reads at every base of one assembly. A base is right if one haplotype's
 * reads have it.
 */
public final class Pileup implements AutoCloseable {
  private static final int WINDOW_BASES = 1 << 16;

  /** Room around a call for a read's difference, and for the repeat that it lies in. */
  private static final int MARGIN_BASES = 600;

  /** Two reads may share an error. */
  private static final int MIN_READS = 3;

  /** Of one haplotype's reads. Chance rarely leaves it less, and shared errors rarely reach it. */
  private static final double MIN_ALLELE_SHARE = 0.25;

  /** Even noisy reads have so many of their haplotype's bases right. */
  private static final double MIN_ACCURACY = 0.9;

  /** With one heterozygous site in 1,000 bases, this makes one false call in 100 Mb. */
  private static final double MAX_P_VALUE = 1e-5;

  /** Deeper places are judged as if they had so many reads. */
  private static final int MAX_DEPTH = 200;

  /** Where too few reads have the assembly's bases, for whatever reason. */
  public final Stretches unconfirmed = new Stretches();

  public final Spill<ReadCall> calls;

  private final SequenceSet assembly;
  private final int alleles;
  private final int usualDepth;

  /**
   * For each depth, the most reads with the assembly's base that no haplotype would leave; or -1.
   */
  private final int[] tooFew = new int[MAX_DEPTH + 1];

  /** By strand, the steps along a window in the reads that align, and in those that differ. */
  private final int[][] aligned = new int[2][WINDOW_BASES + 1];

  private final int[][] differing = new int[2][WINDOW_BASES + 1];

  private final List<ReadMismatches> open = new ArrayList<>();
  private int sequence;
  private long origin;

  private enum Verdict {
    CONFIRMED,
    THIN,
    CONTRADICTED,
    ONE_STRAND
  }

  public Pileup(SequenceSet assembly, int ploidy, int usualDepth, Scratch scratch) {
    this.assembly = assembly;
    this.usualDepth = usualDepth;
    alleles = Math.max(2, ploidy);
    calls = new Spill<>(scratch, ReadCall::write, ReadCall::read);
    for (int depth = 0; depth <= MAX_DEPTH; depth++) {
      var ofHaplotype = new BinomialDistribution(depth, MIN_ACCURACY / ploidy);
      tooFew[depth] = -1;
      while (ofHaplotype.cumulativeProbability(tooFew[depth] + 1) <= MAX_P_VALUE) {
        tooFew[depth]++;
      }
    }
  }

  /** Takes the sequences in order, each with the place of its first base. */
  public void add(int sequence, long origin, List<ReadMismatches> reads) {
    this.sequence = sequence;
    this.origin = origin;
    reads.sort(Comparator.comparingLong(ReadMismatches::start));
    open.clear();
    long end = origin + assembly.length(sequence);
    long runStart = origin;
    Verdict run = Verdict.CONFIRMED;
    int next = 0;
    for (long window = origin; window < end; window += WINDOW_BASES) {
      int size = (int) Math.min(WINDOW_BASES, end - window);
      long passed = window - MARGIN_BASES;
      open.removeIf(read -> read.end() < passed);
      while (next < reads.size() && reads.get(next).start() < window + size) {
        open.add(reads.get(next++));
      }
      pile(window, size);
      for (int at = 0; at < size; at++) {
        Verdict verdict = judge(aligned[0][at], aligned[1][at], differing[0][at], differing[1][at]);
        if (verdict != run) {
          endRun(run, runStart, window + at);
          run = verdict;
          runStart = window + at;
        }
      }
    }
    endRun(run, runStart, end);
  }

  @Override
  public void close() {
    calls.close();
  }

  private void pile(long window, int size) {
    List<int[]> all = List.of(aligned[0], aligned[1], differing[0], differing[1]);
    all.forEach(steps -> Arrays.fill(steps, 0, size + 1, 0));
    for (ReadMismatches read : open) {
      int strand = read.reverse() ? 1 : 0;
      step(aligned[strand], read.start() - window, read.end() - window, size, 1);
      long[] done = {read.start()};
      read.forEach(
          (from, to, slide, bases) -> {
            long start = Math.max(done[0], from - slide);
            done[0] = Math.max(start, Math.max(to, from + 1));
            step(
                bases == null ? aligned[strand] : differing[strand],
                start - window,
                done[0] - window,
                size,
                bases == null ? -1 : 1);
          });
    }
    for (int[] steps : all) {
      for (int at = 1; at < size; at++) {
        steps[at] += steps[at - 1];
      }
    }
  }

  private static void step(int[] steps, long from, long to, int size, int by) {
    steps[(int) Math.max(0, Math.min(size, from))] += by;
    steps[(int) Math.max(0, Math.min(size, to))] -= by;
  }

  private Verdict judge(int forward, int reverse, int otherForward, int otherReverse) {
    int depth = forward + reverse;
    int other = otherForward + otherReverse;
    int own = depth - other;
    // Among many more reads than usual, half of one haplotype's still vouch for a copy of a repeat.
    double enough = Math.min(MIN_ALLELE_SHARE * depth, usualDepth / 2.0);
    if (own < MIN_READS || own * alleles < enough) {
      return other >= MIN_READS && own <= tooFew[Math.min(MAX_DEPTH, depth)]
          ? Verdict.CONTRADICTED
          : Verdict.THIN;
    }
    // Reads that slip may give a wrong run that many, but seldom twice as many.
    Verdict usual = own * alleles < 2 * enough ? Verdict.THIN : Verdict.CONFIRMED;
    boolean forwardDiffers = 2 * otherForward > forward;
    if (forwardDiffers == 2 * otherReverse > reverse || other < 2 * MIN_READS) {
      return usual;
    }
    // Fisher's exact test, which only a wide split can pass.
    return 2L * Math.abs((long) otherForward * reverse - (long) otherReverse * forward)
                > (long) forward * reverse
            && new HypergeometricDistribution(depth, other, forwardDiffers ? forward : reverse)
                    .upperCumulativeProbability(forwardDiffers ? otherForward : otherReverse)
                <= MAX_P_VALUE
        ? Verdict.ONE_STRAND
        : usual;
  }

  private void endRun(Verdict verdict, long start, long end) {
    if (verdict != Verdict.CONFIRMED) {
      unconfirmed.add(new Interval(sequence, start - origin, end - origin));
    }
    if ((verdict == Verdict.CONTRADICTED || verdict == Verdict.ONE_STRAND)
        && end - start < MARGIN_BASES) {
      call(start, end, verdict == Verdict.ONE_STRAND);
    }
  }

  /** Of what the reads spell there, takes the nearest to the assembly that a haplotype has. */
  private void call(long start, long end, boolean oneStrand) {
    Locus locus =
        Locus.of(assembly, sequence, start - origin - MARGIN_BASES, end - origin + MARGIN_BASES);
    String letters = locus.letters();
    Multiset<Change> spelled = LinkedHashMultiset.create();
    for (ReadMismatches read : open) {
      if (read.start() <= start && end <= read.end()) {
        spell(read, locus, start, end).ifPresent(spelled::add);
      }
    }
    int depth = spelled.size();
    // A read that only slips in a tract has the assembly's bases. The tract's length is judged
    // elsewhere.
    spelled.elementSet().removeIf(change -> change.size() == 0 || Tract.isResizedBy(change, locus));
    int own = depth - spelled.size();
    if (!oneStrand && own > tooFew[Math.min(MAX_DEPTH, depth)]) {
      return;
    }
    int most = spelled.entrySet().stream().mapToInt(Multiset.Entry::getCount).max().orElse(0);
    spelled.elementSet().stream()
        .filter(
            change ->
                spelled.count(change)
                    >= Math.max(MIN_READS, MIN_ALLELE_SHARE * most * 2 / (alleles - 1)))
        .min(
            Comparator.comparingInt(
                    (Change change) ->
                        ReadCall.errors(
                            letters.substring(change.from(), change.to()), change.bases()))
                .thenComparingInt(change -> -spelled.count(change))
                .thenComparing(Change::toString))
        .ifPresent(
            change ->
                calls.add(
                    new ReadCall(
                        new Interval(
                            sequence, locus.origin() + change.from(), locus.origin() + change.to()),
                        change.bases(),
                        depth,
                        own,
                        spelled.count(change),
                        oneStrand)));
  }

  /** Those of a read's differences that touch a run, as one; empty if it cannot be told. */
  private Optional<Change> spell(ReadMismatches read, Locus locus, long start, long end) {
    StringBuilder letters = new StringBuilder(locus.letters());
    boolean[] clear = {true};
    read.forEach(
        (from, to, slide, bases) -> {
          if (from - slide < end && Math.max(to, from + 1) > start) {
            int shift = letters.length() - locus.letters().length();
            clear[0] &= bases != null;
            letters.replace(
                locus.index(from - origin) + shift,
                locus.index(to - origin) + shift,
                Strings.nullToEmpty(bases));
          }
        });
    return Optional.of(Change.between(locus.letters(), letters.toString()))
        .filter(unused -> clear[0]);
  }
}
