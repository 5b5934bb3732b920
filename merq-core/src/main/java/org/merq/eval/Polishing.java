package org.merq.eval;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.merq.evidence.EvalContext;
import org.merq.io.Json;
import org.merq.io.TextInput;
import org.merq.run.WarningCode;

/**
 * Reads that chose edits to an assembly, and so can no longer judge it fairly. They are known again
 * by their number of k-mers or, at another k, by their files.
 *
 * @param files absolute paths
 */
public record Polishing(long k, long totalKmers, List<String> files) {
  /** What {@code merq fix} writes beside the assemblies that it makes. */
  public static final String FILE = "fix.json";

  /** The rounds that made the assembly with this checksum, by the record beside its file. */
  public static List<Polishing> of(Path assembly, String checksum) {
    List<Polishing> rounds = new ArrayList<>();
    try (Reader in = TextInput.open(assembly.toRealPath().resolveSibling(FILE))) {
      for (JsonElement one :
          JsonParser.parseReader(in).getAsJsonObject().getAsJsonArray("assemblies")) {
        if (one.getAsJsonObject().get("checksum").getAsString().equals(checksum)) {
          one.getAsJsonObject()
              .getAsJsonArray("polished_with")
              .forEach(round -> rounds.add(read(round.getAsJsonObject())));
        }
      }
    } catch (IOException | RuntimeException e) {
      // Most assemblies have no record, and a file of that name may be another program's.
      return List.of();
    }
    return rounds;
  }

  /** Warns of each assembly that the evaluation's own reads have polished. */
  static void warn(EvalContext context, EvalRequest request) {
    List<Path> reads =
        Stream.concat(request.reads().stream(), request.checkWith().stream()).toList();
    Polishing judge = new Polishing(context.k(), context.totals().reads().total(), absolute(reads));
    for (int i = 0; i < context.sets().size(); i++) {
      List<Polishing> rounds =
          of(context.assemblies().files().get(i), context.assemblies().checksum(i));
      if (rounds.stream().anyMatch(judge::hasSameReads)) {
        String name = context.sets().get(i).label();
        context
            .job()
            .warnOf(
                name,
                WarningCode.POLISHED_WITH_THESE_READS,
                "merq fix edited %s by these reads, so its QV is flattered: the errors that they"
                    + " could show are gone, and those that they cannot show remain. Quote the QV"
                    + " from reads that took no part in polishing, given also to --check-with.",
                name);
      }
    }
  }

  /** Those of the paths that are files. */
  public static List<String> absolute(List<Path> files) {
    return files.stream()
        .map(file -> file.toAbsolutePath().normalize())
        .filter(file -> Files.isRegularFile(file) && !file.startsWith("/dev"))
        .map(Path::toString)
        .toList();
  }

  public JsonObject json() {
    return Json.object("k", k, "total_kmers", totalKmers, "files", files);
  }

  private static Polishing read(JsonObject json) {
    return new Polishing(
        json.get("k").getAsLong(),
        json.get("total_kmers").getAsLong(),
        json.getAsJsonArray("files").asList().stream().map(JsonElement::getAsString).toList());
  }

  private boolean hasSameReads(Polishing other) {
    return (k == other.k && totalKmers == other.totalKmers)
        || !Collections.disjoint(files, other.files);
  }
}
