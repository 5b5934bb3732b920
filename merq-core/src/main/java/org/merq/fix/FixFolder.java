package org.merq.fix;

import com.google.common.base.Suppliers;
import com.google.common.collect.Lists;
import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.merq.eval.PolishingRecord;
import org.merq.io.Json;
import org.merq.output.ResultFolder;
import org.merq.run.Job;
import org.merq.run.Version;
import org.merq.run.WarningCode;

/** Repairs all assemblies of an evaluation into one folder, which changes only if all succeed. */
public final class FixFolder {
  private FixFolder() {}

  /**
   * Returns what was done to each assembly.
   *
   * @param files one for each assembly
   */
  public static List<CheckedResult> write(
      EvaluatedFolder evaluation, List<Path> files, Selection selection, Path output, Job job) {
    List<List<Proposals.Source>> tracks =
        IntStream.range(0, files.size())
            .mapToObj(i -> evaluation.tracks(i, selection.actions(), job))
            .toList();
    selection.requireKnown(evaluation);
    List<Path> inputs =
        Stream.of(List.of(evaluation.folder()), files, evaluation.files())
            .flatMap(List::stream)
            .toList();
    List<CheckedResult> done = new ArrayList<>();
    try (ResultFolder folder = ResultFolder.open(output, "fix", inputs);
        SupportSource support = new SupportSource(evaluation, job)) {
      for (Path file : files) {
        int assembly = done.size();
        // Each round of one assembly's repair writes the same files.
        Map<String, Path> claimed = new HashMap<>();
        Function<String, Path> written = name -> claimed.computeIfAbsent(name, folder::file);
        try (SourceAssembly source = evaluation.open(assembly, file, job)) {
          done.add(
              new CheckedRepair(
                      evaluation, assembly, source, selection, tracks.get(assembly), written, job)
                  .run(Suppliers.memoize(() -> support.of(assembly, file))));
        }
        warn(done.get(assembly), assembly, evaluation, job);
      }
      ChangeTable.join(Lists.transform(done, CheckedResult::table), folder.file(ChangeTable.FILE));
      List<JsonObject> rows =
          IntStream.range(0, done.size()).mapToObj(i -> json(done.get(i), tracks.get(i))).toList();
      JsonObject json =
          Json.object(
              "version",
              Version.number(),
              "warnings",
              Json.warnings(job.warnings()),
              "assemblies",
              rows);
      Json.write(json, folder.file(PolishingRecord.FILE));
      folder.commit();
    }
    return done;
  }

  private static void warn(
      CheckedResult result, int assembly, EvaluatedFolder evaluation, Job job) {
    for (FixAction action : new TreeSet<>(result.repairs().withheld())) {
      evaluation.warnOfWithheld(assembly, action, job);
    }
    if (result.takenBack() > 0) {
      job.warnOf(
          result.name(),
          WarningCode.CHANGES_TAKEN_BACK,
          "%,d of the changes to %s would have lost sequence that the reads support, and %s taken back. %s marks them taken-back; look at those places by hand.",
          result.takenBack(),
          result.name(),
          result.takenBack() == 1 ? "was" : "were",
          ChangeTable.FILE);
    }
  }

  private static JsonObject json(CheckedResult result, List<Proposals.Source> tracks) {
    Repairs done = result.repairs();
    JsonObject json =
        Json.object(
            "name", result.name(),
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
            "skipped", result.skipped(),
            "lost_kmers", result.lostKmers().isPresent() ? result.lostKmers().getAsLong() : null,
            "taken_back", result.takenBack(),
            "checksum", done.checksum());
    result.polishing().addTo(json);
    return json;
  }
}
