package org.merq.output;

import java.io.BufferedReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.merq.fault.Track;
import org.merq.io.TextOutput;
import org.merq.io.TsvCell;
import org.merq.position.SequenceSet;
import org.merq.run.Claim;
import org.merq.run.Io;
import org.merq.summary.Row;
import org.merq.summary.Summary;
import org.merq.track.VcfWriter;

/**
 * Takes the calls that a warning withholds out of the tracks and tables, which were written before
 * the diagnosis. Pipelines read those files, and not the warnings.
 */
final class WithheldCalls {
  private WithheldCalls() {}

  static void setAside(Summary summary, List<SequenceSet> sets, ResultFolder folder) {
    for (int i = 0; i < sets.size(); i++) {
      Row row = summary.assemblies().get(i);
      for (Track track : Track.values()) {
        if (summary.withholds(track.claim(), row)
            && Files.exists(folder.staged().resolve(track.file(row.name())))) {
          empty(track, sets.get(i), folder);
        }
      }
    }
    rewrite("phase-blocks.tsv", Claim.PHASING, line -> null, summary, folder);
    rewrite("structure.tsv", Claim.STRUCTURE, line -> null, summary, folder);
    rewrite("errors.tsv", Claim.BASE_ERRORS, line -> null, summary, folder);
    rewrite(
        "errors.tsv",
        Claim.EDITS,
        line -> line.replaceFirst("\tPASS$", "\twithheld"),
        summary,
        folder);
  }

  private static void empty(Track track, SequenceSet set, ResultFolder folder) {
    Path file = folder.staged().resolve(track.file(set.label()));
    Path aside = folder.file(track.withheldFile(set.label()));
    Io.run(
        "write",
        aside,
        () -> {
          Files.move(file, aside);
          Files.createFile(file);
        });
    if (track == Track.EDITS) {
      VcfWriter.Contigs contigs = VcfWriter.Contigs.of(set);
      Path index = Path.of(file + contigs.indexEnding());
      Path indexAside = folder.file(track.withheldFile(set.label()) + contigs.indexEnding());
      Io.run("write", indexAside, () -> Files.move(index, indexAside));
      new VcfWriter(contigs, file, index, ErrorFiles.vcfMeta()).close();
    }
  }

  /** Changes the rows of the assemblies that have a claim withheld; null drops a row. */
  private static void rewrite(
      String name,
      Claim claim,
      Function<String, @Nullable String> change,
      Summary summary,
      ResultFolder folder) {
    List<String> starts =
        summary.assemblies().stream()
            .filter(row -> summary.withholds(claim, row))
            .map(row -> TsvCell.escape(row.name()) + "\t")
            .toList();
    Path table = folder.staged().resolve(name);
    if (starts.isEmpty() || !Files.exists(table)) {
      return;
    }
    Path before = table.resolveSibling(name + ".all");
    Io.run(
        "write",
        table,
        () -> {
          try (BufferedReader in = Files.newBufferedReader(Files.move(table, before));
              TextOutput out = TextOutput.create(table)) {
            out.text(in.readLine()).newline();
            in.lines()
                .map(line -> starts.stream().anyMatch(line::startsWith) ? change.apply(line) : line)
                .filter(Objects::nonNull)
                .forEach(line -> out.text(line).newline());
          }
          Files.delete(before);
        });
  }
}
