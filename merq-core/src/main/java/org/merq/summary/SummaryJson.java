package org.merq.summary;

import com.google.common.base.Throwables;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.merq.accuracy.estimate.QuotedQv;
import org.merq.io.Json;
import org.merq.io.TextInput;
import org.merq.run.InputException;
import org.merq.run.MerqException;

/** Reads summary.json back, as any release wrote it. */
public final class SummaryJson {
  private static final String REMEDY = "give the -o folder of merq eval";

  private SummaryJson() {}

  /** The summary of a result folder. */
  public static Summary read(Path folder) {
    Path file = folder.resolve(Summary.FILE);
    if (!Files.isRegularFile(file)) {
      String fault = Files.isDirectory(folder) ? "it has no " + Summary.FILE : "no such folder";
      throw new InputException(folder, fault, REMEDY);
    }
    Summary summary;
    try (Reader in = TextInput.open(file)) {
      summary = of(JsonParser.parseReader(in).getAsJsonObject());
    } catch (IOException e) {
      throw MerqException.io("read", file, e);
    } catch (JsonParseException | IllegalStateException e) {
      String cause = String.valueOf(Throwables.getRootCause(e).getMessage());
      throw new InputException(
          file,
          "it is damaged (" + cause.lines().findFirst().orElse("") + ")",
          "run merq eval again");
    }
    if (summary.number(Fact.SCHEMA) > Summary.SCHEMA) {
      throw new InputException(
          file, "a later merq wrote it (" + summary.text(Fact.VERSION) + ")", "use that release");
    }
    if (summary.assemblies().isEmpty() || Double.isNaN(summary.number(Fact.SCHEMA))) {
      throw new InputException(file, "it is not the summary of an evaluation", REMEDY);
    }
    return summary;
  }

  /** Brings the summary of an earlier release up to date, and withholds what this one would. */
  public static Summary of(JsonObject json) {
    Summary summary = new Summary(json);
    for (Row row : summary.rows()) {
      if (row.lists(AccuracyMetric.QV_LOWER_BOUND) && !row.lists(AccuracyMetric.QV_QUOTED)) {
        QuotedQv quoted =
            QuotedQv.of(
                row.get(AccuracyMetric.QV_ADJUSTED),
                row.get(AccuracyMetric.QV_LOWER_BOUND),
                row.get(AccuracyMetric.QV_UPPER_BOUND),
                row.get(AccuracyMetric.QV_RESOLUTION));
        row.put(AccuracyMetric.QV_QUOTED, quoted.value());
        row.put(AccuracyMetric.QV_QUOTED_IS_BOUND, quoted.isBound());
      }
      // 1.0.0 trusted every marker.
      if (row.lists(PhasingMetric.HAMMING_ERROR_RATE)
          && !row.lists(PhasingMetric.HAMMING_ERROR_RATE_ADJUSTED)) {
        row.put(
            PhasingMetric.HAMMING_ERROR_RATE_ADJUSTED, row.get(PhasingMetric.HAMMING_ERROR_RATE));
        row.put(PhasingMetric.SWITCH_ERROR_RATE_ADJUSTED, row.get(PhasingMetric.SWITCH_ERROR_RATE));
        row.put(PhasingMetric.BLOCK_N50_ADJUSTED, row.get(PhasingMetric.BLOCK_N50));
      }
    }
    if (!summary.has(Fact.REQUEST)) {
      json.add(Fact.REQUEST.key(), request(summary));
    }
    if (!summary.assemblies().isEmpty()) {
      summary.withhold();
    }
    return summary;
  }

  /** Up to 1.1.0 a folder has no request, but its inputs and most of its settings. */
  private static JsonObject request(Summary summary) {
    JsonObject request = new JsonObject();
    for (Fact fact :
        List.of(
            Fact.READS,
            Fact.CHECK_WITH,
            Fact.MATERNAL,
            Fact.PATERNAL,
            Fact.K,
            Fact.COMPRESS,
            Fact.PLOIDY,
            Fact.MAX_SWITCHES,
            Fact.SWITCH_RANGE,
            Fact.BREAK_AT_GAPS)) {
      if (summary.has(fact)) {
        request.add(
            fact.key(), new Values(summary.json()).group(fact.group()).json().get(fact.key()));
      }
    }
    if (summary.is(Fact.READY_HAPMERS)) {
      Json.put(
          request,
          "hapmers",
          List.of(
              request.remove("maternal").getAsString(), request.remove("paternal").getAsString()));
    }
    if (summary.holdsVersions()) {
      Json.put(request, "relation", summary.text(Fact.RELATION));
    }
    return request;
  }
}
