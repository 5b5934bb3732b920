package org.merq.cli.merqury;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.merq.cli.Scan;
import org.merq.cli.common.Plots;
import org.merq.db.KmerDatabase;
import org.merq.evidence.Assemblies;
import org.merq.evidence.EvidenceJoin;
import org.merq.evidence.KmerTotals;
import org.merq.evidence.ReliableCutoff;
import org.merq.evidence.SequenceSupport;
import org.merq.io.TextOutput;
import org.merq.plot.Figure;
import org.merq.position.SequenceSet;
import org.merq.profile.GenomeProfile;
import org.merq.profile.ProfileOptions;
import org.merq.profile.Profiler;
import org.merq.run.Background;
import org.merq.run.Job;
import org.merq.track.BedWriter;
import org.merq.track.DepthWig;
import org.merq.trio.HapmerSpectra;
import org.merq.trio.MarkerSets;

/** Runs the merge and the scans of an evaluation, for Merqury's files. */
final class MerquryRun {
  private final Layout layout;
  private final Job job;

  MerquryRun(Layout layout, Job job) {
    this.layout = layout;
    this.job = job;
  }

  void run(KmerDatabase reads, List<KmerDatabase> markers, Assemblies assemblies) {
    Supplier<GenomeProfile> fit =
        Background.compute(
            () -> Profiler.fit(reads.histogram(), reads.spec().k(), ProfileOptions.DEFAULT));
    boolean trio = !markers.isEmpty();
    if (trio) {
      MarkerSets.check(markers, job);
      MarkerSets.inChild(markers, reads, job);
    }
    List<SequenceSet> sets = assemblies.sets();
    int copies = EvidenceJoin.DEFAULT_MAX_COPIES;
    HapmerSpectra hapmers =
        new HapmerSpectra(
            markers.stream().map(KmerDatabase::histogram).toList(), false, sets.size(), copies);
    List<PhaseFiles> phases = new ArrayList<>();
    List<SequenceSupport> supports = new ArrayList<>();
    KmerTotals evaluation;
    try (EvidenceJoin evaluator =
        EvidenceJoin.join(
            reads,
            markers,
            assemblies,
            copies,
            () -> trio ? hapmers.visitor() : kmers -> {},
            job)) {
      evaluation = evaluator.evaluation();
      for (int assembly = 0; assembly < sets.size(); assembly++) {
        try (Scan scan = new Scan()) {
          supports.add(listenForSupport(sets.get(assembly), scan));
          if (trio) {
            phases.add(new PhaseFiles(layout, sets.get(assembly), scan));
          }
          evaluator.scan(assembly, scan.listeners());
          writeSequenceQv(sets.get(assembly), supports.get(assembly));
        }
      }
    }
    long cutoff =
        ReliableCutoff.of(reads.histogram(), "the reads", "--min-count in merq eval", job);
    SpectraFiles spectra = new SpectraFiles(layout, evaluation, cutoff, fit.get());
    List<Figure> figures =
        new ArrayList<>(spectra.write(trio ? Optional.of(hapmers) : Optional.empty()));
    phases.forEach(phase -> figures.addAll(phase.finish()));
    if (trio) {
      figures.add(
          MarkerCountFiles.write(
              layout, sets, phases.stream().map(PhaseFiles::tally).toList(), supports));
    }
    Plots.draw(figures, layout.folder(), job);
  }

  private SequenceSupport listenForSupport(SequenceSet assembly, Scan scan) {
    TextOutput bed = layout.bareText(assembly.label() + "_only.bed");
    TextOutput wig = layout.bareText(assembly.label() + "_only.wig");
    return scan.add(
        new SequenceSupport(
            assembly,
            List.of(scan.closing(BedWriter.unmerged(bed)), scan.closing(new DepthWig(wig, true)))));
  }

  private void writeSequenceQv(SequenceSet assembly, SequenceSupport support) {
    try (TextOutput out = layout.text(assembly.label(), "qv")) {
      for (int sequence = 0; sequence < assembly.size(); sequence++) {
        SpectraFiles.writeQv(out, assembly.name(sequence), support.of(sequence));
      }
    }
  }
}
