package org.merq.accuracy.dips;

import com.google.common.collect.Streams;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.concurrent.atomic.LongAdder;
import org.hipparchus.distribution.discrete.HypergeometricDistribution;
import org.merq.placement.Chain;
import org.merq.placement.PackedAssemblies;
import org.merq.position.SequenceSet;

/**
 * Whether placed reads hold the k-mers of one assembly that the database lacks. Any number of
 * threads may add reads.
 */
public final class SecondWitness {
  public static final long BYTES_PER_DIP = 2 * Long.BYTES;

  /** Two reads may share an error. */
  private static final int MIN_READS = 3;

  /** Of one haplotype's share of the reads. At 30-fold, chance leaves it less once in 100,000. */
  private static final double MIN_ALLELE_SHARE = 0.25;

  /** Noisier reads share errors, so they speak only if nearly all agree. */
  private static final double MAX_ACCURATE_ERROR_RATE = 0.006;

  private static final double MIN_NOISY_SHARE = 0.9;

  /** An allele that one strand has so much more often is an artefact of reading. */
  private static final double MAX_STRAND_BIAS_P_VALUE = 0.001;

  /** Indels since the last anchor may have moved a k-mer this far in the read. */
  private static final int MAX_DRIFT_BASES = 16;

  private final SequenceSet assembly;
  private final int k;
  private final int ploidy;

  /** The place of each dip's first k-mer. */
  private final long[] sites;

  /** For each site and strand: the reads with the k-mer, and those with all but its last base. */
  private final AtomicIntegerArray counts;

  private final LongAdder crossings = new LongAdder();
  private final LongAdder found = new LongAdder();

  /** The dips are in order. Compressed k-mers have no place in the reads as they are. */
  public SecondWitness(SequenceSet assembly, Iterable<Dip> dips, int ploidy) {
    this.assembly = assembly;
    this.ploidy = ploidy;
    k = assembly.spec().k();
    sites =
        Streams.stream(dips)
            .filter(dip -> dip.level == 0 && !dip.inTract && !assembly.spec().compressed())
            .mapToLong(this::site)
            .toArray();
    counts = new AtomicIntegerArray(Math.multiplyExact(2, sites.length));
  }

  public void add(Chain chain, int readLength, PackedAssemblies packed) {
    long origin = assembly.start(chain.sequence());
    // No anchor lies in a dip of the read's own, so a short read's chain may stop before it.
    long from = Math.max(0, chain.start() - Math.min(k, chain.offset(0)));
    long to = Math.min(assembly.length(chain.sequence()) - k, chain.end());
    int first = Arrays.binarySearch(sites, origin + from);
    for (int i = first < 0 ? ~first : first; i < sites.length && sites[i] <= origin + to; i++) {
      int guess = chain.offsetOf(sites[i] - origin);
      if (guess >= 0 && guess + k <= readLength) {
        byte[] kmer = new byte[k];
        packed.letters(chain.assembly(), chain.sequence(), sites[i] - origin, kmer, k);
        crossings.increment();
        int at = find(chain.bases(), readLength, guess, kmer);
        if (at >= 0) {
          found.increment();
          int step = chain.bases()[at + k - 1] == kmer[k - 1] ? 1 : 1 << Short.SIZE;
          counts.updateAndGet(
              2 * i + (chain.reverse() ? 1 : 0),
              word -> (word / step & Short.MAX_VALUE) == Short.MAX_VALUE ? word : word + step);
        }
      }
    }
  }

  /** Whether a haplotype's worth of reads have the assembly's bases where a dip begins. */
  public boolean disputes(Dip dip) {
    int site = Arrays.binarySearch(sites, site(dip));
    if (site < 0) {
      return false;
    }
    int forward = counts.get(2 * site);
    int both = forward + counts.get(2 * site + 1);
    int same = both & 0xffff;
    int all = same + (both >>> Short.SIZE);
    boolean accurate =
        found.doubleValue()
            >= crossings.doubleValue() * Math.pow(1 - MAX_ACCURATE_ERROR_RATE, k - 1);
    if (same < MIN_READS || same < all * (accurate ? MIN_ALLELE_SHARE / ploidy : MIN_NOISY_SHARE)) {
      return false;
    }
    int sameForward = forward & 0xffff;
    var strands = new HypergeometricDistribution(all, same, sameForward + (forward >>> Short.SIZE));
    return Math.min(
            strands.cumulativeProbability(sameForward),
            strands.upperCumulativeProbability(sameForward))
        > MAX_STRAND_BIAS_P_VALUE;
  }

  private long site(Dip dip) {
    return assembly.start(dip.sequence) + dip.first;
  }

  /** Where the read has all but the last base of a k-mer, nearest to a guess; -1 if nowhere. */
  private int find(byte[] read, int readLength, int guess, byte[] kmer) {
    for (int step = 0; step <= 2 * MAX_DRIFT_BASES; step++) {
      int at = guess + (step % 2 == 0 ? step / 2 : -(step + 1) / 2);
      if (at >= 0 && at + k <= readLength && Arrays.equals(read, at, at + k - 1, kmer, 0, k - 1)) {
        return at;
      }
    }
    return -1;
  }
}
