package org.merq.purge;

import com.google.common.io.Closer;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.LongStream;
import org.merq.copies.Coverage;
import org.merq.evidence.Analysis;
import org.merq.evidence.Findings;
import org.merq.evidence.PerAssembly;
import org.merq.evidence.Scan;
import org.merq.run.Job;

/** The spare copies of each assembly, unless it holds several haplotypes in full. */
public final class PurgeAnalysis implements Analysis<Redundancy> {
  /** With less of the genome held once, an assembly is meant to hold every haplotype. */
  private static final double MIN_HELD_ONCE = 0.1;

  private final Findings findings;
  private final List<Coverage> coverages;
  private final PurgeSinks sinks;
  private final Map<Integer, DuplicateFinder> finders = new HashMap<>();

  public PurgeAnalysis(Findings findings, List<Coverage> coverages, PurgeSinks sinks) {
    this.findings = findings;
    this.coverages = coverages;
    this.sinks = sinks;
  }

  @Override
  public void listen(int assembly, Scan scan) {
    Coverage coverage = coverages.get(assembly);
    if (coverage.haplotypes() == 1 || isPartlyPurged(assembly)) {
      DuplicateFinder finder =
          new DuplicateFinder(
              findings.sets().get(assembly),
              findings.assemblies().gaps(assembly),
              coverage,
              findings.job().scratch());
      finders.put(assembly, scan.add(finder));
    }
  }

  @Override
  public PerAssembly<Redundancy> finish() {
    List<Redundancy> each = findings.job().mapShares(coverages.size(), this::report);
    return new PerAssembly<>(each, each.stream().reduce(Redundancy::plus));
  }

  @Override
  public void close() {
    finders.values().forEach(DuplicateFinder::close);
  }

  /**
   * A primary assembly that has most of the genome twice passes for a diploid one. It is told by
   * the upper half of the homozygous peak, which few heterozygous k-mers reach.
   */
  private boolean isPartlyPurged(int assembly) {
    Coverage coverage = coverages.get(assembly);
    long from = Math.round(coverage.homozygous());
    long to = Math.round(coverage.homozygous() + coverage.perHaplotype() / 2);
    long[] byCopies =
        findings.totals().assemblies().get(assembly).spectrum().classes().stream()
            .skip(1)
            .mapToLong(kmers -> kmers.distinctAbove(from) - kmers.distinctAbove(to))
            .toArray();
    return !coverage.joint()
        && (double) byCopies[0] > MIN_HELD_ONCE * (double) LongStream.of(byCopies).sum();
  }

  private Redundancy report(int assembly, Job share) {
    try (Closer closer = Closer.create()) {
      Consumer<Duplicate> sink = sinks.duplicates(assembly, closer);
      DuplicateFinder finder = finders.get(assembly);
      if (finder == null) {
        return Redundancy.UNMEASURED;
      }
      Redundancy[] total = {Redundancy.NONE};
      finder.report(sink.andThen(copy -> total[0] = total[0].plus(Redundancy.of(copy))), share);
      return total[0];
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
