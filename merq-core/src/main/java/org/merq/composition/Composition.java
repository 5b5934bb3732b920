package org.merq.composition;

import com.google.common.primitives.Ints;
import java.util.List;
import org.merq.db.KmerDatabase;
import org.merq.evidence.Assemblies;
import org.merq.evidence.Evidence;
import org.merq.evidence.EvidenceJoin;
import org.merq.kmer.CountLimits;
import org.merq.kmer.MedianTally;
import org.merq.position.SequenceSet;
import org.merq.position.Stretch;
import org.merq.position.StretchListener;
import org.merq.run.Job;

/** Measures the sequences of one assembly as it is scanned for {@link Evidence}. */
public final class Composition implements StretchListener {
  /** Copy numbers change slowly along a sequence, so few positions are enough. */
  private static final int COPY_STRIDE = 16;

  /** For each letter, 1 in the low half if it is a base, and in the high half if it is G or C. */
  private static final long[] BASE_TALLIES = new long[256];

  static {
    "ATat".chars().forEach(letter -> BASE_TALLIES[letter] = 1);
    "GCgc".chars().forEach(letter -> BASE_TALLIES[letter] = 1 + (1L << 32));
  }

  private final SequenceSet assembly;
  private final CountLimits limits;
  private final double[] gc;
  private final long[] coverage;
  private final int[] copies;
  private final MedianTally readCounts = new MedianTally();
  private final MedianTally copyNumbers = new MedianTally();
  private long bases;
  private long gcBases;

  public Composition(SequenceSet assembly, CountLimits limits) {
    this.assembly = assembly;
    this.limits = limits;
    gc = new double[assembly.size()];
    coverage = new long[assembly.size()];
    copies = new int[assembly.size()];
  }

  /** Measures assemblies on their own, outside an evaluation. */
  public static List<Composition> measure(KmerDatabase reads, Assemblies assemblies, Job job) {
    List<Composition> measured =
        assemblies.sets().stream()
            .map(set -> new Composition(set, reads.provenance().limits()))
            .toList();
    try (EvidenceJoin join = EvidenceJoin.join(reads, assemblies, job)) {
      for (int i = 0; i < measured.size(); i++) {
        join.scan(i, List.of(measured.get(i)));
      }
    }
    return measured;
  }

  @Override
  public Preparer preparer() {
    MedianTally own = new MedianTally();
    return stretch -> {
      long tallies = tallyBases(stretch);
      long[] counts = tallyReadCounts(stretch, own);
      long[] copiesSeen = tallyCopies(stretch, own);
      return () -> {
        bases += tallies & 0xffffffffL;
        gcBases += tallies >>> 32;
        readCounts.addAll(counts);
        copyNumbers.addAll(copiesSeen);
      };
    };
  }

  @Override
  public void end(int sequence) {
    gc[sequence] = (double) gcBases / bases;
    coverage[sequence] = readCounts.take();
    copies[sequence] = Ints.saturatedCast(Math.max(1, copyNumbers.take()));
    bases = 0;
    gcBases = 0;
  }

  public SequenceSet assembly() {
    return assembly;
  }

  /** The share of G and C among the A, C, G and T; NaN without any. */
  public double gc(int sequence) {
    return gc[sequence];
  }

  public boolean hasKmers(int sequence) {
    return coverage[sequence] >= 0;
  }

  /** Whether the database vouches for its {@link #coverage}. */
  public boolean hasCoverage(int sequence) {
    return hasKmers(sequence)
        && !limits.isCapped(coverage[sequence])
        && (coverage[sequence] > 0 || (limits.floor() == 1 && limits.ceiling() == 0));
  }

  /** The median read count of the sequence's k-mers. */
  public long coverage(int sequence) {
    return coverage[sequence];
  }

  /** The median number of times that the sequence's k-mers occur in the assembly. */
  public int copies(int sequence) {
    return copies[sequence];
  }

  private static long[] tallyReadCounts(Stretch stretch, MedianTally tally) {
    long[] values = stretch.values();
    for (int i = stretch.from(), to = stretch.to(); i < to; i++) {
      if (values[i] != 0) {
        tally.add(Evidence.readCount(values[i]), 1);
      }
    }
    return tally.drain();
  }

  private static long[] tallyCopies(Stretch stretch, MedianTally tally) {
    long[] values = stretch.values();
    int first = stretch.nextSample(stretch.from(), COPY_STRIDE);
    for (int i = first; i < stretch.to(); i += COPY_STRIDE) {
      if (values[i] != 0) {
        tally.add(Evidence.ownCopies(values[i]), 1);
      }
    }
    return tally.drain();
  }

  private long tallyBases(Stretch stretch) {
    byte[] letters = stretch.letters();
    long tallies = 0;
    if (assembly.spec().compressed()) {
      for (int i = stretch.from(); i < stretch.to(); i++) {
        long run = stretch.coordinate(i + 1) - stretch.coordinate(i);
        tallies += run * BASE_TALLIES[letters[i] & 0xff];
      }
    } else {
      for (int i = stretch.from(), to = stretch.to(); i < to; i++) {
        tallies += BASE_TALLIES[letters[i] & 0xff];
      }
    }
    return tallies;
  }
}
