package org.merq.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.Splitter;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.GZIPInputStream;

/** Reads result files in tests. */
public final class Results {
  private Results() {}

  public static JsonObject summary(Path folder) throws IOException {
    return JsonParser.parseString(Files.readString(folder.resolve("summary.json")))
        .getAsJsonObject();
  }

  public static JsonObject assembly(Path folder, int index) throws IOException {
    return summary(folder).getAsJsonArray("assemblies").get(index).getAsJsonObject();
  }

  /** A file's text, unpacked if its name ends in .gz. */
  public static String text(Path file) throws IOException {
    try (InputStream raw = Files.newInputStream(file)) {
      return new String(
          (file.toString().endsWith(".gz") ? new GZIPInputStream(raw) : raw).readAllBytes(), UTF_8);
    }
  }

  public static List<List<String>> rows(Path file) throws IOException {
    return text(file).lines().map(Splitter.on('\t')::splitToList).toList();
  }

  /** Each sequence by its header. */
  public static Map<String, String> fasta(Path file) throws IOException {
    Map<String, String> sequences = new HashMap<>();
    for (String record : text(file).substring(1).split(">", -1)) {
      String[] parts = record.split("\n", 2);
      sequences.put(parts[0], parts[1].replace("\n", ""));
    }
    return sequences;
  }
}
