package org.merq.cli.db;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalLong;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.merq.cli.common.Console;
import org.merq.cli.common.MerqCommand;
import org.merq.db.KmerDatabase;
import org.merq.db.Provenance;
import org.merq.io.Json;
import org.merq.kmer.Histogram;
import org.merq.run.Job;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code merq info}. */
@Command(
    name = "info",
    header = "Show a database's k, totals and origin.",
    footer = {"", "Example:", "  merq info --verify reads.kdb"})
public final class InfoCommand extends MerqCommand {
  @Parameters(paramLabel = "DB", description = "A database, or a sequence file to count.")
  private Path file = Path.of("");

  @Option(names = "--json", description = "Print JSON.")
  private boolean json;

  @Option(names = "--verify", description = "Read the whole database and check every checksum.")
  private boolean verify;

  @Mixin private DatabaseOptions options = new DatabaseOptions();

  @Override
  protected void run(Job job, Console console) {
    try (KmerDatabase database = options.open(file, job, console)) {
      if (verify) {
        database.verify(job);
      }
      JsonObject facts = describe(database);
      Stream<String> rows =
          facts.entrySet().stream().map(fact -> fact.getKey() + "\t" + plain(fact.getValue()));
      console.print(json ? List.of(Json.text(facts)) : rows.toList());
    }
  }

  private JsonObject describe(KmerDatabase database) {
    Histogram histogram = database.histogram();
    Provenance provenance = database.provenance();
    OptionalLong cutoff = histogram.reliableCutoff();
    return Json.object(
        "format_version",
        database.formatVersion(),
        "k",
        database.spec().k(),
        "compressed",
        database.spec().compressed(),
        "total_kmers",
        histogram.total(),
        "distinct_kmers",
        histogram.distinct(),
        "unique_kmers",
        histogram.kmersAt(1),
        "max_count",
        histogram.maxMultiplicity(),
        "reliable_cutoff",
        cutoff.isPresent() ? cutoff.getAsLong() : null,
        "made_by",
        provenance.operation(),
        "inputs",
        provenance.inputs(),
        "dropped_below",
        provenance.limits().floor() > 1 ? provenance.limits().floor() : null,
        "capped_at",
        provenance.limits().cap() > 0 ? provenance.limits().cap() : null,
        "verified",
        verify,
        "content",
        provenance.content().label(),
        "dropped_above",
        provenance.limits().ceiling() > 0 ? provenance.limits().ceiling() : null,
        "parent_depth",
        provenance.basis().parentDepth() > 0 ? provenance.basis().parentDepth() : null);
  }

  private static String plain(JsonElement value) {
    if (value instanceof JsonArray items) {
      return items.asList().stream().map(InfoCommand::plain).collect(Collectors.joining("\t"));
    }
    return value.isJsonNull() ? "NA" : value.getAsString().replaceAll("\\p{Cntrl}", " ");
  }
}
