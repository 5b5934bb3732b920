package org.merq.output;

import com.google.common.collect.Lists;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.merq.eval.AssemblyResult;
import org.merq.eval.EvalResult;
import org.merq.evidence.Support;
import org.merq.io.TextOutput;
import org.merq.io.TsvWriter;
import org.merq.position.SequenceSet;
import org.merq.run.Claim;
import org.merq.summary.Metrics;
import org.merq.summary.Row;
import org.merq.summary.Summary;
import org.merq.trio.Parent;
import org.merq.trio.TrioPhasing;

/** Writes sequences.tsv. */
final class SequenceRows {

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

  private SequenceRows() {}

  static void write(List<SequenceSet> sets, EvalResult result, Summary summary, Path file) {
    List<String> header = new ArrayList<>(COLUMNS);
    result.markers().ifPresent(unused -> header.addAll(TRIO_COLUMNS));
    try (TsvWriter out = new TsvWriter(TextOutput.create(file), header)) {
      for (int assembly = 0; assembly < sets.size(); assembly++) {
        Row row = summary.assemblies().get(assembly);
        int[] withheld =
            IntStream.range(0, header.size())
                .filter(
                    column ->
                        column >= COLUMNS.size()
                            ? summary.withholds(Claim.PHASING, row)
                            : Metrics.byKey(header.get(column))
                                .filter(metric -> summary.withholds(metric.claim(), row))
                                .isPresent())
                .toArray();
        for (int sequence = 0; sequence < sets.get(assembly).size(); sequence++) {
          List<Object> cells = cells(sets.get(assembly), result.rows().get(assembly), sequence);
          for (int column : withheld) {
            cells.set(column, Double.NaN);
          }
          out.row(cells.toArray());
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
