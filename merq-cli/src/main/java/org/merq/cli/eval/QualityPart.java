package org.merq.cli.eval;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.merq.cli.Scan;
import org.merq.evidence.AssemblyKmers;
import org.merq.evidence.IntervalSink;
import org.merq.evidence.SequenceSupport;
import org.merq.evidence.Support;
import org.merq.io.TextOutput;
import org.merq.position.SequenceSet;
import org.merq.track.BedWriter;
import org.merq.track.DepthWig;

/** Merqury's QV and completeness, and the tracks of the k-mers that the reads lack. */
final class QualityPart implements EvalPart {
  private static final String COLOUR = "90,90,90";

  private final Findings findings;
  private final List<SequenceSupport> sequences = new ArrayList<>();

  QualityPart(Findings findings) {
    this.findings = findings;
  }

  @Override
  public void listen(int assembly, Scan scan) {
    Path bed = findings.tracks().add(assembly, "asm-only.bed", "Assembly-only k-mers", COLOUR);
    Path wig = findings.tracks().add(assembly, "asm-only.wig", "Assembly-only depth", COLOUR);
    List<IntervalSink> sinks =
        List.of(
            scan.closing(BedWriter.merged(TextOutput.create(bed))),
            scan.closing(new DepthWig(TextOutput.create(wig), false)));
    sequences.add(scan.add(new SequenceSupport(findings.assemblies().get(assembly), sinks)));
  }

  @Override
  public void report(Summary summary) {
    long cutoff = findings.cutoff();
    for (int row = 0; row < summary.rows(); row++) {
      AssemblyKmers result = findings.evaluation().rows().get(row);
      Support support = result.support();
      summary.put(
          row,
          "qv.tsv",
          "assembly_only_kmers",
          support.unsupported(),
          "total_kmers",
          support.total(),
          "qv",
          support.qv(),
          "error_rate",
          support.errorRate());
      summary.put(
          row,
          "completeness.tsv",
          "reliable_found",
          result.spectrum().foundAbove(cutoff),
          "reliable_total",
          result.spectrum().totalAbove(cutoff),
          "completeness",
          result.spectrum().completeness(cutoff));
    }
    List<SequenceSet> sets = findings.assemblies();
    summary.addSequenceColumn("assembly", (a, s) -> sets.get(a).label());
    summary.addSequenceColumn("sequence", (a, s) -> sets.get(a).name(s));
    summary.addSequenceColumn("length", (a, s) -> sets.get(a).length(s));
    summary.addSequenceColumn(
        "assembly_only_kmers", (a, s) -> sequences.get(a).of(s).unsupported());
    summary.addSequenceColumn("total_kmers", (a, s) -> sequences.get(a).of(s).total());
    summary.addSequenceColumn("qv", (a, s) -> sequences.get(a).of(s).qv());
    summary.addSequenceColumn("error_rate", (a, s) -> sequences.get(a).of(s).errorRate());
  }
}
