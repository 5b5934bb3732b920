package org.merq.screen;

import com.google.common.math.LongMath;
import java.math.RoundingMode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.merq.evidence.Assemblies;
import org.merq.evidence.AssemblyNames;
import org.merq.evidence.Support;
import org.merq.kmer.KmerSpec;
import org.merq.kmer.Kmers;
import org.merq.lookup.KmerTable;
import org.merq.lookup.TableProbe;
import org.merq.position.SequenceSet;
import org.merq.run.InputException;
import org.merq.run.Job;
import org.merq.run.MerqException;
import org.merq.run.Workers;
import org.merq.seq.ReadScanner;
import org.merq.seq.SequenceInput;

/** Estimates QVs from a sample of the assemblies' k-mers, which is all that it keeps in memory. */
public final class Screen {
  public static final long DEFAULT_SAMPLE = 4_000_000;

  /** Read counts stop here, after which a k-mer's entry is only ever read. */
  static final int MAX_COUNT = 4;

  /** A tag is the read count plus this, as it cannot be zero. */
  private static final int UNSEEN = 1;

  private final List<PositionSample> samples;
  private final KmerSpec spec;
  private final Job job;
  private final long[] partitionSizes = new long[Kmers.PARTITIONS];

  /** For each assembly, its sampled k-mers by read count. */
  private final long[][] byCount;

  private Screen(List<SequenceSet> assemblies, long sampleSize, Job job) {
    long positions = assemblies.stream().mapToLong(PositionSample::positions).sum();
    long stride = Math.max(1, LongMath.divide(positions, sampleSize, RoundingMode.CEILING));
    this.samples = assemblies.stream().map(each -> new PositionSample(each, stride)).toList();
    this.spec = assemblies.get(0).spec();
    this.job = job;
    this.byCount = new long[assemblies.size()][MAX_COUNT + 1];
  }

  /**
   * One result for each assembly, and then the combined one if there are several. A sample that
   * does not fit in memory is taken in parts, with a pass over the reads for each.
   *
   * @param sampleSize the most k-mers to sample, over all assemblies
   */
  public static List<ScreenResult> run(
      Assemblies assemblies, SequenceInput reads, long sampleSize, Job job) {
    Screen screen = new Screen(assemblies.sets(), sampleSize, job);
    long[] totals = screen.survey(assemblies.files());
    List<Integer> bounds = screen.plan(reads);
    for (int pass = 1; pass < bounds.size(); pass++) {
      screen.pass(reads, bounds.get(pass - 1), bounds.get(pass));
    }
    return screen.results(totals);
  }

  private long[] survey(List<Path> files) {
    long[] totals = new long[samples.size()];
    for (int i = 0; i < totals.length; i++) {
      long before = Arrays.stream(partitionSizes).sum();
      totals[i] = samples.get(i).walk((head, tail) -> partitionSizes[Kmers.partition(head)]++);
      if (totals[i] == 0) {
        throw new InputException(
            files.get(i),
            "no sequence has " + spec.k() + " bases of A, C, G and T in a row",
            "check that it is the assembly");
      }
      if (Arrays.stream(partitionSizes).sum() == before) {
        throw new InputException(
            files.get(i), "the sample missed all its k-mers", "raise --sample, or screen it alone");
      }
    }
    return totals;
  }

  /** The partitions at which passes start and end. */
  private List<Integer> plan(SequenceInput reads) {
    long capacity = KmerTable.capacity(spec, job.memory() * 3 / 4, false);
    List<Integer> bounds = new ArrayList<>(List.of(0));
    long held = 0;
    for (int partition = 0; partition < Kmers.PARTITIONS; partition++) {
      if (held > 0 && held + partitionSizes[partition] > capacity) {
        bounds.add(partition);
        held = 0;
      }
      held += partitionSizes[partition];
    }
    bounds.add(Kmers.PARTITIONS);
    if (bounds.size() > 2) {
      if (!reads.expanded().files().stream().allMatch(Files::isRegularFile)) {
        throw new MerqException(
            "the sample does not fit in memory, and piped reads cannot be read twice;"
                + " raise --memory, or give --sample "
                + capacity);
      }
      int passes = bounds.size() - 1;
      job.monitor().note("the reads are read " + passes + " times; more --memory would be faster");
    }
    return bounds;
  }

  private void pass(SequenceInput reads, int from, int to) {
    KmerTable table = new KmerTable(spec, Arrays.stream(partitionSizes, from, to).sum(), false);
    for (int partition = from; partition < to; partition++) {
      table.reserve(partition, partitionSizes[partition]);
    }
    for (PositionSample sample : samples) {
      sample.walk(
          (head, tail) -> {
            if (Kmers.partition(head) >= from && Kmers.partition(head) < to) {
              table.add(head, tail, UNSEEN);
            }
          });
    }
    TableProbe.Found count = (start, entry) -> table.raiseTag(entry, UNSEEN + MAX_COUNT);
    ReadScanner.scan(
        reads,
        spec,
        job,
        () -> {
          TableProbe probe = new TableProbe(table);
          return batch -> probe.scan(batch.letters(), 0, batch.end(), count);
        });
    Workers.forEach(job.threads(), samples.size(), () -> assembly -> tally(assembly, table));
  }

  private void tally(int assembly, KmerTable table) {
    PositionSample sample = samples.get(assembly);
    sample.walk(
        (head, tail) -> {
          long entry = table.find(head, tail);
          if (entry != KmerTable.ABSENT) {
            byCount[assembly][table.tag(entry) - UNSEEN]++;
          }
        });
  }

  private List<ScreenResult> results(long[] totals) {
    List<ScreenResult> results = new ArrayList<>();
    long[] all = new long[MAX_COUNT + 1];
    for (int i = 0; i < totals.length; i++) {
      long[] own = byCount[i];
      results.add(result(samples.get(i).assembly().label(), own, totals[i]));
      ScreenWarnings.review(results.get(i), own, job);
      Arrays.setAll(all, count -> all[count] + own[count]);
    }
    if (totals.length > 1) {
      results.add(result(AssemblyNames.COMBINED, all, Arrays.stream(totals).sum()));
    }
    return results;
  }

  private ScreenResult result(String name, long[] counts, long total) {
    return new ScreenResult(
        name, new Support(spec.k(), counts[0], Arrays.stream(counts).sum()), total);
  }
}
