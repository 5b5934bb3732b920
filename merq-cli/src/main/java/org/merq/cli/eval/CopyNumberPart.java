package org.merq.cli.eval;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.merq.cli.Scan;
import org.merq.copies.CopyScanner;
import org.merq.copies.Coverage;
import org.merq.copies.DuplicatedKmers;
import org.merq.copies.HaplotypeCompleteness;
import org.merq.copies.SignalWindows;
import org.merq.copies.SignalWindows.Signal;
import org.merq.io.TextOutput;
import org.merq.position.SequenceSet;
import org.merq.run.Job;
import org.merq.run.Scratch;
import org.merq.track.BedWriter;
import org.merq.track.BigWigWriter;

/** False duplications and collapses, the signals behind them, and one haplotype's completeness. */
final class CopyNumberPart implements EvalPart {
  private static final String TABLE = "copy-number.tsv";

  private final Findings findings;
  private final List<Coverage> coverages;
  private final List<Supplier<Totals>> writers = new ArrayList<>();

  private record Totals(long duplicatedBases, long collapsedBases, DuplicatedKmers kmers) {
    Totals plus(Totals other) {
      return new Totals(
          duplicatedBases + other.duplicatedBases,
          collapsedBases + other.collapsedBases,
          kmers.plus(other.kmers));
    }
  }

  CopyNumberPart(Findings findings) {
    this.findings = findings;
    coverages = Coverage.of(findings.evaluation(), findings.profile());
  }

  @Override
  public void listen(int assembly, Scan scan) {
    SequenceSet set = findings.assemblies().get(assembly);
    Scratch scratch = findings.job().scratch();
    CopyScanner regions = scan.add(new CopyScanner(set, coverages.get(assembly), scratch));
    SignalWindows windows = scan.add(new SignalWindows(set, coverages.get(assembly), scratch));
    Tracks tracks = findings.tracks();
    Path duplications = tracks.add(assembly, "false-dup.bed", "False duplications", "204,121,167");
    Path collapses = tracks.add(assembly, "collapse.bed", "Collapses", "230,159,0");
    Map<Signal, Path> signals = new EnumMap<>(Signal.class);
    signals.put(
        Signal.READ_DEPTH, tracks.add(assembly, "read-depth.bw", "Read depth", "0,114,178"));
    signals.put(
        Signal.COPY_NUMBER,
        tracks.add(assembly, "copy-number.bw", "Copies in the assembly", "0,158,115"));
    signals.put(Signal.K_STAR, tracks.add(assembly, "kstar.bw", "K*", "230,159,0"));
    writers.add(
        () -> {
          writeSignals(set, windows, signals);
          return writeRegions(assembly, regions, duplications, collapses);
        });
  }

  @Override
  public void report(Summary summary) {
    List<Totals> totals = writers.stream().map(Supplier::get).toList();
    double reachable = HaplotypeCompleteness.of(findings.profile(), findings.cutoff());
    for (int row = 0; row < summary.rows(); row++) {
      boolean combined = row == totals.size();
      Totals total =
          combined ? totals.stream().reduce(Totals::plus).orElseThrow() : totals.get(row);
      summary.put(
          row,
          TABLE,
          "false_duplication_bases",
          total.duplicatedBases(),
          "collapsed_bases",
          total.collapsedBases(),
          "false_duplication_kmers",
          total.kmers().duplicated(),
          "false_duplication_rate",
          total.kmers().rate(),
          "max_haplotype_completeness",
          reachable,
          "haplotypes",
          combined
              ? coverages.stream().mapToInt(Coverage::haplotypes).sum()
              : coverages.get(row).haplotypes(),
          "depth_per_copy",
          combined ? null : coverages.get(row).perCopy());
    }
  }

  private Totals writeRegions(int assembly, CopyScanner regions, Path duplicated, Path collapsed) {
    try (regions;
        BedWriter duplications = BedWriter.merged(TextOutput.create(duplicated));
        BedWriter collapses = BedWriter.merged(TextOutput.create(collapsed))) {
      return new Totals(
          regions.falseDuplications(duplications),
          regions.collapses(collapses),
          DuplicatedKmers.of(findings.evaluation().assemblies().get(assembly).spectrum()));
    }
  }

  private void writeSignals(SequenceSet set, SignalWindows windows, Map<Signal, Path> files) {
    Job job = findings.job();
    try (windows) {
      BigWigWriter writer =
          new BigWigWriter(set.size(), set::name, set::length, windows.width(), job.scratch());
      files.forEach((signal, file) -> writer.write(file, sink -> windows.forEach(signal, sink)));
    }
    if (IntStream.range(0, set.size())
        .anyMatch(s -> set.length(s) > BigWigWriter.LONGEST_SEQUENCE)) {
      job.warn(
          "bigwig-truncated",
          "A sequence of "
              + set.label()
              + " is longer than the 4,294,967,295 bases that bigWig can address, so its bigWig"
              + " tracks end there. Every other file is complete. Split the sequence to see the rest.");
    }
  }
}
