package org.merq.output;

import com.google.common.collect.Lists;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.merq.eval.AssemblyResult;
import org.merq.eval.EvalResult;
import org.merq.evidence.Findings;
import org.merq.evidence.IntervalSink;
import org.merq.evidence.Scan;
import org.merq.evidence.Support;
import org.merq.evidence.SupportSinks;
import org.merq.io.TextOutput;
import org.merq.io.TsvWriter;
import org.merq.position.SequenceSet;
import org.merq.track.BedWriter;
import org.merq.track.DepthWig;
import org.merq.trio.Parent;
import org.merq.trio.TrioPhasing;

/** The tracks of the k-mers that the reads lack, and sequences.tsv. */
final class SupportFiles implements SupportSinks, FamilyFiles {
  private static final String COLOUR = "90,90,90";
  private static final List<String> COLUMNS =
      List.of(
          "assembly",
          "sequence",
          "length",
          "assembly_only_kmers",
          "total_kmers",
          "qv",
          "error_rate");
  private static final List<String> TRIO_COLUMNS =
      List.of("maternal_markers", "paternal_markers", "blocks", "switches", "hamming_error_rate");

  private final List<SequenceSet> sets;
  private final ResultFolder folder;
  private final IntFunction<Path> beds;
  private final Optional<IntFunction<Path>> wigs;

  SupportFiles(Findings findings, ResultFolder folder, Tracks tracks, boolean withWig) {
    this.sets = findings.sets();
    this.folder = folder;
    beds = tracks.add("asm-only.bed", "Assembly-only k-mers", COLOUR);
    wigs =
        withWig
            ? Optional.of(tracks.add("asm-only.wig", "Assembly-only depth", COLOUR))
            : Optional.empty();
  }

  @Override
  public List<IntervalSink> unsupported(int assembly, Scan scan) {
    List<IntervalSink> sinks = new ArrayList<>();
    sinks.add(scan.closing(BedWriter.merged(TextOutput.create(beds.apply(assembly)))));
    wigs.ifPresent(
        files ->
            sinks.add(scan.closing(new DepthWig(TextOutput.create(files.apply(assembly)), false))));
    return sinks;
  }

  @Override
  public void write(EvalResult result) {
    List<String> header = new ArrayList<>(COLUMNS);
    result.markers().ifPresent(unused -> header.addAll(TRIO_COLUMNS));
    try (TsvWriter out = new TsvWriter(TextOutput.create(folder.file("sequences.tsv")), header)) {
      for (int assembly = 0; assembly < sets.size(); assembly++) {
        for (int sequence = 0; sequence < sets.get(assembly).size(); sequence++) {
          out.row(cells(sets.get(assembly), result.rows().get(assembly), sequence).toArray());
        }
      }
    }
  }

  private static List<Object> cells(SequenceSet set, AssemblyResult result, int sequence) {
    Support support = result.sequences().orElseThrow().of(sequence);
    List<Object> cells =
        Lists.newArrayList(
            set.label(),
            set.name(sequence),
            set.length(sequence),
            support.unsupported(),
            support.total(),
            support.qv(),
            support.errorRate());
    result
        .phasing()
        .flatMap(TrioPhasing::sequences)
        .ifPresent(
            tally ->
                Collections.addAll(
                    cells,
                    tally.markers(sequence, Parent.MATERNAL),
                    tally.markers(sequence, Parent.PATERNAL),
                    tally.blocks(sequence),
                    tally.switches(sequence),
                    tally.hammingErrorRate(sequence)));
    return cells;
  }
}
