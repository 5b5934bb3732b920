package org.merq.cli.eval;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.LongStream;
import org.merq.api.Engine;
import org.merq.api.Evaluation;
import org.merq.api.EvaluationOptions;
import org.merq.run.Warning;

/** An evaluation's summary, got through the library, which spares the time for plots. */
record Evaluated(JsonObject json, List<Warning> warnings) {
  /** The full checks take three seeds, and a plain build one. */
  static LongStream seeds() {
    return LongStream.rangeClosed(1, System.getenv("MERQ_CHECKS") == null ? 1 : 3);
  }

  static Evaluated of(EvaluationOptions options, Path temporary) {
    try (Engine engine = new Engine(1, 512L << 20, temporary)) {
      Evaluation evaluation = engine.evaluate(options);
      return new Evaluated(
          JsonParser.parseString(evaluation.json()).getAsJsonObject(), evaluation.warnings());
    }
  }

  List<String> codes() {
    return warnings.stream().map(Warning::code).toList();
  }

  String message(String code) {
    return warnings.stream()
        .filter(warning -> warning.code().equals(code))
        .findFirst()
        .orElseThrow()
        .message();
  }

  JsonObject profile() {
    return json.getAsJsonObject("profile");
  }

  double profile(String key) {
    return profile().get(key).getAsDouble();
  }

  JsonObject assembly(int index) {
    return json.getAsJsonArray("assemblies").get(index).getAsJsonObject();
  }

  double phasing(int assembly, String key) {
    return assembly(assembly).getAsJsonObject("phasing").get(key).getAsDouble();
  }

  double parent(String label, String key) {
    return json.getAsJsonObject("trio").getAsJsonObject(label).get(key).getAsDouble();
  }

  String grade(String topic) {
    return json.getAsJsonObject("grades").get(topic).getAsString();
  }
}
