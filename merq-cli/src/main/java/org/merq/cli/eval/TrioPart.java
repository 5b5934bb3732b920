package org.merq.cli.eval;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import org.merq.cli.Scan;
import org.merq.contiguity.Lengths;
import org.merq.evidence.CopySpectrum;
import org.merq.io.TextOutput;
import org.merq.kmer.Histogram;
import org.merq.output.HapmerFigures;
import org.merq.output.Json;
import org.merq.position.SequenceSet;
import org.merq.track.DepthWig;
import org.merq.track.MarkerDepth;
import org.merq.track.PhaseBeds;
import org.merq.track.Track;
import org.merq.trio.HapmerSpectra;
import org.merq.trio.Parent;
import org.merq.trio.PhaseListener;
import org.merq.trio.PhaseScan;
import org.merq.trio.PhaseTally;
import org.merq.trio.Phasing;
import org.merq.trio.Tolerance;

/** The figures, tables and tracks of trio mode. */
final class TrioPart implements EvalPart {
  private final Findings findings;
  private final Trio trio;
  private final HapmerSpectra spectra;
  private final TrioTables tables;
  private final List<PhaseTally> tallies = new ArrayList<>();

  TrioPart(Findings findings, Trio trio, HapmerSpectra spectra) {
    this.findings = findings;
    this.trio = trio;
    this.spectra = spectra;
    this.tables = new TrioTables(findings);
  }

  @Override
  public void listen(int assembly, Scan scan) {
    Tracks tracks = findings.tracks();
    PhaseBeds beds =
        new PhaseBeds(
            tracks.add(assembly, "phase-blocks.bed", "Phase blocks", Track.OWN_COLOURS),
            tracks.add(assembly, "switches.bed", "Switches", Track.OWN_COLOURS));
    List<DepthWig> depths = new ArrayList<>();
    for (Parent parent : Parent.values()) {
      String title = "Hap-mers, " + parent.label();
      Path file = tracks.add(assembly, parent.label() + ".wig", title, PhaseBeds.colour(parent));
      depths.add(scan.closing(new DepthWig(TextOutput.create(file), false)));
    }
    List<PhaseListener> listeners =
        List.of(
            scan.closing(beds),
            new MarkerDepth(depths.get(0), depths.get(1)),
            tables.blocksOf(assembly));
    SequenceSet sequences = findings.assemblies().get(assembly);
    tallies.add(scan.add(new PhaseScan(sequences, trio.options().tolerance(), listeners)).tally());
  }

  @Override
  public void report(Summary summary) {
    tables.finish(trio, spectra, tallies);
    for (int row = 0; row < summary.rows(); row++) {
      @Nullable Object[] figures = figures(row);
      summary.row(row).add("phasing", Json.object(figures));
      summary.tabulate(row, "phasing.tsv", figures);
    }
    for (Parent parent : Parent.values()) {
      summary.addSequenceColumn(
          parent.label() + "_markers", (a, s) -> tallies.get(a).markers(s, parent));
    }
    summary.addSequenceColumn("blocks", (a, s) -> tallies.get(a).blocks(s));
    summary.addSequenceColumn("switches", (a, s) -> tallies.get(a).switches(s));
    summary.addSequenceColumn("hamming_error_rate", (a, s) -> tallies.get(a).hammingErrorRate(s));
    describe(summary.json());
  }

  private @Nullable Object[] figures(int row) {
    int from = row < tallies.size() ? row : 0;
    int to = Math.min(tallies.size(), row + 1);
    Phasing phasing =
        tallies.subList(from, to).stream()
            .map(PhaseTally::totals)
            .reduce(Phasing::plus)
            .orElseThrow();
    CopySpectrum maternal = spectra.of(row, Parent.MATERNAL);
    CopySpectrum paternal = spectra.of(row, Parent.PATERNAL);
    Lengths blocks = phasing.blocks();
    OptionalLong size = findings.genomeSize();
    OptionalLong ng50 = size.isPresent() ? blocks.ng50(size.getAsLong() * (to - from)) : size;
    return new @Nullable Object[] {
      "maternal_found", maternal.foundAbove(-1),
      "maternal_total", maternal.totalAbove(-1),
      "maternal_completeness", maternal.completeness(-1),
      "paternal_found", paternal.foundAbove(-1),
      "paternal_total", paternal.totalAbove(-1),
      "paternal_completeness", paternal.completeness(-1),
      "precision", precision(from, to),
      "blocks", blocks.count(),
      "block_bases", blocks.sum(),
      "block_n50", blocks.n50().isPresent() ? blocks.n50().getAsLong() : null,
      "block_ng50", ng50.isPresent() ? ng50.getAsLong() : null,
      "longest_block", blocks.longest(),
      "switches", phasing.switches(),
      "markers", phasing.blockMarkers(),
      "switch_error_rate", phasing.switchErrorRate(),
      "long_switches", phasing.longSwitches(),
      "maternal_markers", phasing.maternalMarkers(),
      "paternal_markers", phasing.paternalMarkers(),
      "hamming_errors", phasing.hammingErrors(),
      "hamming_error_rate", phasing.hammingErrorRate()
    };
  }

  /** The share of the distinct hap-mers found that are of their assembly's main parent. */
  private double precision(int from, int to) {
    long main = 0;
    long all = 0;
    for (int assembly = from; assembly < to; assembly++) {
      long maternal = spectra.of(assembly, Parent.MATERNAL).foundAbove(-1);
      long paternal = spectra.of(assembly, Parent.PATERNAL).foundAbove(-1);
      main += Math.max(maternal, paternal);
      all += maternal + paternal;
    }
    return (double) main / (double) all;
  }

  private void describe(JsonObject json) {
    List<Long> sizes = trio.inChild().stream().map(Histogram::distinct).toList();
    json.add("trio", HapmerFigures.write(trio.origin(), sizes, findings.folder()));
    HapmerFigures.describe(trio.origin(), sizes, findings.job().monitor());
    List<List<Path>> files = trio.options().files();
    Json.put(json.getAsJsonObject("inputs"), "maternal", files.get(0), "paternal", files.get(1));
    Tolerance tolerance = trio.options().tolerance();
    Json.put(
        json.getAsJsonObject("options"),
        "ready_hapmers",
        trio.options().isReady(),
        "max_switches",
        tolerance.maxSwitches(),
        "switch_range",
        tolerance.switchRange(),
        "break_at_gaps",
        tolerance.breakAtGaps());
  }
}
