package org.merq.cli.fix;

import com.google.common.base.Ascii;
import com.google.common.collect.Maps;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.merq.cli.eval.EvalCommand;
import org.merq.eval.RequestBuilder;
import org.merq.fix.EvaluatedFolder;
import org.merq.fix.Fixer;
import org.merq.summary.Fact;

/** The commands that evaluate new assemblies as the old ones were, and compare the two. */
record NextCommands(EvaluatedFolder before, Path output) {
  List<List<String>> all() {
    String after = word(output.resolve("eval"));
    List<String> eval = new ArrayList<>(List.of("merq", "eval"));
    eval.addAll(readsAndOptions());
    before.names().forEach(name -> eval.add(word(output.resolve(Fixer.fastaOf(name)))));
    eval.addAll(List.of("-o", after));
    String comparison = word(output.resolve("comparison"));
    return List.of(eval, List.of("merq", "report", word(before.folder()), after, "-o", comparison));
  }

  private List<String> readsAndOptions() {
    RequestBuilder request = RequestBuilder.of(before.summary().group(Fact.REQUEST).json());
    JsonObject options = request.json(this::input);
    // The first three describe the old assemblies.
    options.keySet().removeAll(Set.of("assemblies", "label", "busco", "skip", "hapmers"));
    List<String> words = new ArrayList<>();
    if (request.reads.size() == 1) {
      words.add(options.remove("reads").getAsString());
    }
    options
        .asMap()
        .forEach(
            (key, value) -> {
              String option = key.equals("k") ? "-k" : "--" + key.replace('_', '-');
              for (JsonElement item :
                  value instanceof JsonArray items ? items.asList() : List.of(value)) {
                words.addAll(
                    item.getAsJsonPrimitive().isBoolean()
                        ? List.of(option)
                        : List.of(option, item.getAsString()));
              }
            });
    if (!request.hapmers.isEmpty()) {
      words.addAll(
          List.of("--hapmers", input(request.hapmers.get(0)), input(request.hapmers.get(1))));
    }
    Maps.filterValues(EvalCommand.STEPS, request.skip::contains)
        .keySet()
        .forEach(skip -> words.addAll(List.of("--skip", Ascii.toLowerCase(skip.name()))));
    return words;
  }

  private String input(Path given) {
    return before.wasPipe(given.toString()) ? "READS" : word(before.locate(given.toString()));
  }

  /** A path that starts with a dash would be taken for an option. */
  private static String word(Path path) {
    return path.toString().startsWith("-") ? "./" + path : path.toString();
  }
}
