package org.merq.output.merqury;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import org.merq.eval.AssemblyResult;
import org.merq.eval.EvalResult;
import org.merq.eval.Layout;
import org.merq.evidence.CopySpectrum;
import org.merq.evidence.EvalContext;
import org.merq.evidence.IntervalSink;
import org.merq.evidence.Scan;
import org.merq.evidence.SequenceSupport;
import org.merq.evidence.Support;
import org.merq.io.TextOutput;
import org.merq.io.TsvCell;
import org.merq.position.SequenceSet;
import org.merq.track.BedWriter;
import org.merq.trio.Parent;
import org.merq.trio.PhaseListener;

/** MerquryFK's tables. */
public final class MerquryFkLayout implements Layout {
  private final MerquryNames names;
  private final List<SequenceSet> sets;
  private final boolean keepPlotData;
  private final List<ContigBlocks> blocks = new ArrayList<>();

  public MerquryFkLayout(MerquryNames names, EvalContext context, boolean keepPlotData) {
    this.names = names;
    this.sets = context.sets();
    this.keepPlotData = keepPlotData;
  }

  /** C's {@code %.Nf}, which rounds the exact binary value where Java's rounds its decimal form. */
  static String fixed(double value, int decimals) {
    return Double.isFinite(value)
        ? new BigDecimal(value).setScale(decimals, RoundingMode.HALF_EVEN).toPlainString()
        : MerquryText.awk(value);
  }

  @Override
  public List<IntervalSink> unsupported(int assembly, Scan scan) {
    return List.of(
        scan.closing(BedWriter.numbered(names.text(sets.get(assembly).label() + "_only.bed"))));
  }

  @Override
  public List<PhaseListener> phasing(int assembly, Scan scan) {
    blocks.add(scan.closing(new ContigBlocks(names, sets.get(assembly), keepPlotData)));
    return List.of(blocks.get(assembly));
  }

  @Override
  public void write(EvalResult result) {
    writeQv(result);
    result.assemblies().forEach(this::writeSequenceQv);
    writeCompleteness(result);
    blocks.forEach(ContigBlocks::writeStatistics);
    if (keepPlotData) {
      PlotData.write(names, result);
    }
  }

  private void writeQv(EvalResult result) {
    try (TextOutput out = names.text("qv")) {
      MerquryText.row(out, "Assembly", "No Support", "Total", "Error %", "QV");
      for (AssemblyResult row : result.rows()) {
        Support support = row.support();
        MerquryText.row(
            out,
            label(result, row),
            support.unsupported(),
            support.total(),
            fixed(100 * support.errorRate(), 4),
            fixed(support.qv(), 1));
      }
    }
  }

  /** As in MerquryFK, the rows have no names, and the rate is a fraction despite its heading. */
  private void writeSequenceQv(AssemblyResult assembly) {
    SequenceSupport sequences = assembly.sequences().orElseThrow();
    try (TextOutput out = names.text(assembly.name(), "qv")) {
      MerquryText.row(out, "Assembly Only", "Total", "Error %", "QV");
      for (int sequence = 0; sequence < sequences.assembly().size(); sequence++) {
        Support support = sequences.of(sequence);
        MerquryText.row(
            out,
            support.unsupported(),
            support.total(),
            fixed(support.errorRate(), 4),
            fixed(support.qv(), 1));
      }
    }
  }

  private void writeCompleteness(EvalResult result) {
    try (TextOutput out = names.text("completeness.stats")) {
      MerquryText.row(out, "Assembly", "Region", "Found", "Total", "% Covered");
      for (AssemblyResult row : result.rows()) {
        writeCovered(out, label(result, row), "all", row.spectrum(), result.cutoff());
      }
      for (AssemblyResult row : result.assemblies()) {
        if (row.phasing().isPresent()) {
          for (Parent parent : Parent.values()) {
            CopySpectrum hapmers = row.phasing().get().spectrum(parent);
            writeCovered(out, label(result, row), names.parent(parent), hapmers, 0);
          }
        }
      }
    }
  }

  private static void writeCovered(
      TextOutput out, String assembly, String region, CopySpectrum spectrum, long above) {
    MerquryText.row(
        out,
        assembly,
        TsvCell.escape(region),
        spectrum.foundAbove(above),
        spectrum.totalAbove(above),
        fixed(spectrum.completeness(above), 2));
  }

  private static String label(EvalResult result, AssemblyResult row) {
    return MerquryNames.isCombined(result, row) ? "both" : TsvCell.escape(row.name());
  }
}
