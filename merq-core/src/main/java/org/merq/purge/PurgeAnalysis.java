package org.merq.purge;

import java.io.Closeable;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.merq.composition.SequenceClasses;
import org.merq.copies.Coverage;
import org.merq.copies.DepthModel;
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

  private final EvalContext context;
  private final DepthModel depth;

  private final Map<Integer, DuplicateFinder> finders = new HashMap<>();

  public PurgeAnalysis(EvalContext context, DepthModel depth) {
    this.context = context;
    this.depth = depth;
  }

  public void listen(int assembly, Scan scan) {
    Coverage coverage = depth.coverages().get(assembly);
    if (coverage.haplotypes() == 1) {
      DuplicateFinder finder =
          new DuplicateFinder(
              context.sets().get(assembly),
              context.assemblies().gaps(assembly),
              coverage,
              depth.haplotypeFiles(),
              context.job().scratch());
      finders.put(assembly, scan.add(finder));
    }
  }

  /** After the scans: pairs the copies, and writes their tracks. */
  public PerAssembly<Redundancy> finish(List<SequenceClasses> classes, TrackSink.Opener tracks) {
    List<Redundancy> each =
        context
            .job()
            .mapShares(
                classes.size(),
                (assembly, share) -> report(assembly, classes.get(assembly), tracks, share));
    return new PerAssembly<>(each, each.stream().reduce(Redundancy::plus));
  }

  @Override
  public void close() {
    finders.values().forEach(DuplicateFinder::close);
  }

  private Redundancy report(
      int assembly, SequenceClasses classes, TrackSink.Opener tracks, Job share) {
    try (TrackSink out = tracks.open(Track.SPARE_COPIES, assembly)) {
      DuplicateFinder finder = finders.get(assembly);
      if (finder == null) {
        return Redundancy.UNMEASURED;
      }
      Redundancy[] total = {Redundancy.NONE};
      finder.report(
          classes::classOf,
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
