package org.merq.cli.golden;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/**
 * What one case gave: for each file, its facts in order, as {@link FileFacts} reads them. Saved, a
 * file's name has a line of its own, and each fact is a tab, a key, a tab and a value.
 */
record Recording(Map<String, Map<String, String>> files) {
  static Recording read(Path saved) throws IOException {
    Map<String, Map<String, String>> files = new LinkedHashMap<>();
    Map<String, String> facts = new LinkedHashMap<>();
    for (String line : Files.readAllLines(saved)) {
      if (line.startsWith("\t")) {
        String[] fields = line.split("\t", 3);
        facts.put(fields[1], fields.length > 2 ? fields[2] : "");
      } else {
        facts = new LinkedHashMap<>();
        files.put(line, facts);
      }
    }
    return new Recording(files);
  }

  void write(Path saved) throws IOException {
    List<String> lines = new ArrayList<>();
    files.forEach(
        (file, facts) -> {
          lines.add(file);
          facts.forEach(
              (key, value) -> lines.add("\t" + key + (value.isEmpty() ? "" : "\t" + value)));
        });
    Files.write(saved, lines);
  }

  /** Lists each file or fact of this recording that {@code now} lost, changed or moved. */
  List<String> differences(Recording now) {
    List<String> found = new ArrayList<>();
    files.forEach(
        (file, facts) -> {
          if (now.files.containsKey(file)) {
            differences(facts, now.files.get(file)).forEach(each -> found.add(file + ": " + each));
          } else {
            found.add(file + ": gone");
          }
        });
    return found;
  }

  private static List<String> differences(Map<String, String> old, Map<String, String> now) {
    List<String> found = new ArrayList<>();
    List<String> order = List.copyOf(now.keySet());
    int previous = -1;
    for (Map.Entry<String, String> fact : old.entrySet()) {
      String key = fact.getKey();
      int at = order.indexOf(key);
      if (at < 0) {
        found.add(key + ": " + fact.getValue() + " -> gone");
        continue;
      }
      if (!fact.getValue().equals(now.get(key))) {
        found.add(key + ": " + fact.getValue() + " -> " + now.get(key));
      }
      if (at < previous) {
        found.add(key + ": now before " + order.get(previous));
      }
      previous = at;
    }
    return found;
  }

  /**
   * Takes the values of the chosen files from {@code now}. No key or column is added; lines have no
   * keys, so a file of lines that lost one is taken whole.
   */
  Recording rewritten(Recording now, Predicate<String> chosen) {
    Map<String, Map<String, String>> result = new LinkedHashMap<>();
    files.forEach(
        (file, old) -> {
          Map<String, String> current = now.files.get(file);
          if (!chosen.test(file) || (current != null && differences(old, current).isEmpty())) {
            result.put(file, old);
          } else if (current != null) {
            Map<String, String> facts = new LinkedHashMap<>(current);
            if (!FileFacts.isLines(file)) {
              facts.keySet().retainAll(old.keySet());
            }
            result.put(file, facts);
          }
        });
    return new Recording(result);
  }
}
