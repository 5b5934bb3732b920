package org.merq.fix;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.merq.eval.Polishing;
import org.merq.io.Json;
import org.merq.output.ResultFolder;
import org.merq.run.Job;
import org.merq.run.Monitor;
import org.merq.run.Version;

/** Repairs all assemblies of an evaluation into one folder, which changes only if all succeed. */
public final class FixFolder {
  private FixFolder() {}

  /**
   * Returns what was done to each assembly.
   *
   * @param files one for each assembly
   * @param asked none for all that the evaluation has evidence for
   */
  public static List<Repairs> write(
      EvaluatedFolder evaluation, List<Path> files, Set<FixAction> asked, Path output, Job job) {
    List<List<Proposals.Source>> tracks =
        IntStream.range(0, files.size()).mapToObj(i -> evaluation.tracks(i, asked, job)).toList();
    List<Path> inputs =
        Stream.of(List.of(evaluation.folder()), files, evaluation.files())
            .flatMap(List::stream)
            .toList();
    List<Repairs> done = new ArrayList<>();
    List<JsonObject> rows = new ArrayList<>();
    try (ResultFolder folder = ResultFolder.open(output, "fix", inputs)) {
      try (ChangeTable table = new ChangeTable(folder.file(ChangeTable.FILE));
          Monitor.Progress progress = job.monitor().begin("Rewriting assemblies", files.size())) {
        for (int i = 0; i < files.size(); i++) {
          String name = evaluation.names().get(i);
          try (SourceAssembly source = evaluation.open(i, files.get(i), job)) {
            done.add(Fixer.run(name, source, tracks.get(i), folder::file, table, job));
            rows.add(json(name, source, tracks.get(i), done.get(i), evaluation));
            for (FixAction action : new TreeSet<>(done.get(i).withheld())) {
              evaluation.warnOfWithheld(i, action, job);
            }
          }
          progress.advance(1);
        }
      }
      JsonObject json =
          Json.object(
              "version", Version.number(),
              "warnings", Json.warnings(job.warnings()),
              "assemblies", rows);
      Json.write(json, folder.file(Polishing.FILE));
      folder.commit();
    }
    return done;
  }

  private static JsonObject json(
      String name,
      SourceAssembly source,
      List<Proposals.Source> tracks,
      Repairs done,
      EvaluatedFolder evaluation) {
    List<Polishing> rounds = new ArrayList<>(Polishing.of(source.file(), source.checksum()));
    if (done.edits() > 0) {
      rounds.add(evaluation.reads());
    }
    return Json.object(
        "name", name,
        "actions",
            tracks.stream()
                .filter(track -> track.withheld() == null)
                .map(track -> track.action().label())
                .distinct()
                .toList(),
        "edits", done.edits(),
        "removals", done.removals(),
        "removed_bases", done.removedBases(),
        "breaks", done.breaks(),
        "skipped", done.skipped(),
        "checksum", done.checksum(),
        "polished_with", rounds.stream().distinct().map(Polishing::json).toList());
  }
}
