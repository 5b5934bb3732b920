package org.merq.purge;

import java.io.Closeable;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import org.merq.copies.Coverage;
import org.merq.evidence.EvalContext;
import org.merq.evidence.PerAssembly;
import org.merq.evidence.Scan;
import org.merq.fault.Track;
import org.merq.fault.TrackSink;
import org.merq.io.TrackName;
import org.merq.position.Interval;
import org.merq.run.Job;

/** The spare copies of each assembly, unless it holds several haplotypes in full. */
public final class PurgeAnalysis implements Closeable {
  /** With less of the genome held once, an assembly is meant to hold every haplotype. */
  private static final double MIN_HELD_ONCE = 0.1;

  private final EvalContext context;
  private final List<Coverage> coverages;

  private final Map<Integer, DuplicateFinder> finders = new HashMap<>();

  public PurgeAnalysis(EvalContext context, List<Coverage> coverages) {
    this.context = context;
    this.coverages = coverages;
  }

  public void listen(int assembly, Scan scan) {
    Coverage coverage = coverages.get(assembly);
    if (coverage.haplotypes() == 1 || isPartlyPurged(assembly)) {
      DuplicateFinder finder =
          new DuplicateFinder(
              context.sets().get(assembly),
              context.assemblies().gaps(assembly),
              coverage,
              context.job().scratch());
      finders.put(assembly, scan.add(finder));
    }
  }

  /** After the scans: pairs the copies, and writes their tracks. */
  public PerAssembly<Redundancy> finish(TrackSink.Opener tracks) {
    List<Redundancy> each =
        context
            .job()
            .mapShares(coverages.size(), (assembly, share) -> report(assembly, tracks, share));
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
    long[] byCopies = context.totals().assemblies().get(assembly).spectrum().foundBetween(from, to);
    return !coverage.joint()
        && (double) byCopies[0] > MIN_HELD_ONCE * (double) LongStream.of(byCopies).sum();
  }

  private Redundancy report(int assembly, TrackSink.Opener tracks, Job share) {
    try (TrackSink out = tracks.open(Track.SPARE_COPIES, assembly)) {
      DuplicateFinder finder = finders.get(assembly);
      if (finder == null) {
        return Redundancy.UNMEASURED;
      }
      Redundancy[] total = {Redundancy.NONE};
      finder.report(
          copy -> {
            Interval other = copy.partner();
            String partner = TrackName.escape(context.sets().get(assembly).name(other.sequence()));
            out.add(
                copy.place(),
                copy.kind().trackName,
                0,
                other.strand(),
                copy.verdict().label(),
                partner,
                other.start(),
                other.end(),
                copy.lostKmers());
            total[0] = total[0].plus(Redundancy.of(copy));
          },
          share);
      return total[0];
    }
  }
}
