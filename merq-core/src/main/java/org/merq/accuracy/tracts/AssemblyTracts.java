package org.merq.accuracy.tracts;

import com.google.common.collect.Iterators;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.merq.accuracy.kmers.DepthScale;
import org.merq.accuracy.kmers.Locus;
import org.merq.accuracy.kmers.ReadKmers;
import org.merq.position.SequenceSet;
import org.merq.run.Job;
import org.merq.run.Pipeline;
import org.merq.sort.Spill;

/**
 * One assembly's tracts, kept on disk: found in its scan, perhaps measured by reads, then judged.
 */
public final class AssemblyTracts implements AutoCloseable {
  /** A length with under this share of the depth is slippage, and one k-mer tells its support. */
  private static final int DEPTH_PER_SLIP = 8;

  /** Slippage is learned from at most so many tracts of each class. */
  private static final int MAX_SAMPLED = 200;

  /** The tracts that a thread takes at once. */
  public static final int BATCH = 1024;

  private final SequenceSet assembly;
  private final Job job;
  private Spill<Tract> spill;
  private final int[] classSizes = new int[Tract.CLASSES];

  private @Nullable TractLengths lengths;

  public AssemblyTracts(SequenceSet assembly, Job job) {
    this.assembly = assembly;
    this.job = job;
    spill = new Spill<>(job.scratch(), Tract::write, Tract::read);
  }

  public void add(Tract tract) {
    spill.add(tract);
    classSizes[tract.classWith(0)]++;
  }

  public Spill<Tract> all() {
    return spill;
  }

  /** Makes room for the lengths that placed reads will show. */
  public TractLengths measure() {
    lengths = new TractLengths(assembly, spill);
    return lengths;
  }

  /**
   * Looks up each tract one unit shorter and longer, and learns to judge. Threads may share the
   * function.
   */
  public Function<Tract, TractVerdict> judge(
      Supplier<ReadKmers> lookups, DepthScale scale, int threads) {
    List<Tract> sample = new ArrayList<>();
    try (Spill<Tract> found = spill) {
      spill = new Spill<>(job.scratch(), Tract::write, Tract::read);
      Pipeline.<Tract, Tract>map(
          withSample(found.iterator()),
          BATCH,
          threads,
          () -> {
            ReadKmers reads = lookups.get();
            return tract -> withNeighbours(tract, reads);
          },
          (tract, complete) -> {
            spill.add(complete);
            if (complete.sampled()) {
              sample.add(complete);
            }
          });
    }
    KmerTractJudge kmers = new KmerTractJudge(all(), sample, assembly.spec().k(), scale);
    Optional<ReadTractJudge> placed =
        Optional.ofNullable(lengths)
            .map(seen -> new ReadTractJudge(all(), sample, seen, scale.alleles, threads));
    return tract -> {
      TractVerdict verdict = kmers.judge(tract);
      return placed.map(reads -> reads.judge(tract).orElse(verdict)).orElse(verdict);
    };
  }

  @Override
  public void close() {
    spill.close();
  }

  /** Marks a sample of each class, evenly spread along the assembly. */
  private Iterator<Tract> withSample(Iterator<Tract> tracts) {
    int[] passed = new int[Tract.CLASSES];
    return Iterators.transform(
        tracts,
        tract -> {
          int step = 1 + classSizes[tract.classWith(0)] / MAX_SAMPLED;
          return passed[tract.classWith(0)]++ % step == 0 ? tract.with(0, 0, true) : tract;
        });
  }

  private Tract withNeighbours(Tract tract, ReadKmers reads) {
    if (!tract.isProbed()) {
      return tract;
    }
    Locus locus =
        Locus.of(assembly, tract.sequence(), tract.start() - reads.k, tract.end() + reads.k);
    int enough = 1 + tract.depth() / DEPTH_PER_SLIP;
    return tract.with(
        Math.min(tract.depth(), reads.support(locus.letters(), tract.resized(locus, -1), enough)),
        Math.min(tract.depth(), reads.support(locus.letters(), tract.resized(locus, 1), enough)),
        tract.sampled());
  }
}
