package org.merq.cli.fix;

import com.google.common.collect.ImmutableSet;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.merq.cli.eval.EvalCommand;
import org.merq.fix.EvaluatedFolder;
import org.merq.fix.Fixer;
import org.merq.io.ShellWords;
import org.merq.summary.Fact;
import picocli.CommandLine;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;

/** The commands that evaluate new assemblies as the old ones were, and compare the two. */
record NextCommands(EvaluatedFolder before, Path output) {
  /** These name the old folder, describe the old assemblies, or would hide the new figures. */
  private static final ImmutableSet<String> OUTDATED =
      ImmutableSet.of("--output", "--busco", "--quiet");

  List<List<String>> all() {
    String after = word(output.resolve("eval"));
    List<String> eval = new ArrayList<>(List.of("merq", "eval"));
    eval.addAll(readsAndOptions());
    before.names().forEach(name -> eval.add(word(output.resolve(Fixer.fastaOf(name)))));
    eval.addAll(List.of("-o", after));
    String comparison = word(output.resolve("comparison"));
    return List.of(eval, List.of("merq", "report", word(before.folder()), after, "-o", comparison));
  }

  /** A call of the library has no command, and then only its reads are known. */
  private List<String> readsAndOptions() {
    List<String> typed = ShellWords.split(before.summary().text(Fact.COMMAND));
    List<String> reads = before.summary().texts(Fact.READS);
    List<String> words = new ArrayList<>();
    ParseResult parsed = parser().parseArgs(typed.stream().skip(2).toArray(String[]::new));
    if (!parsed.hasMatchedOption("--reads")) {
      for (String file : reads) {
        words.addAll(reads.size() == 1 ? List.of(input(file)) : List.of("--reads", input(file)));
      }
    }
    parsed.matchedOptions().stream()
        .distinct()
        .filter(option -> !OUTDATED.contains(option.longestName()))
        .forEach(option -> repeat(option, words));
    return words;
  }

  private static CommandLine parser() {
    CommandLine parser =
        new CommandLine(new EvalCommand())
            .setExpandAtFiles(false)
            .setCaseInsensitiveEnumValuesAllowed(true);
    parser.getCommandSpec().parser().collectErrors(true);
    return parser;
  }

  private void repeat(OptionSpec option, List<String> words) {
    int arity = option.arity().max();
    if (arity == 0) {
      words.add(option.longestName());
      return;
    }
    boolean paths = List.of(option.auxiliaryTypes()).contains(Path.class);
    List<String> values = option.originalStringValues();
    for (int i = 0; i < values.size(); i++) {
      if (i % arity == 0) {
        words.add(option.longestName());
      }
      words.add(paths ? input(values.get(i)) : values.get(i));
    }
  }

  private String input(String given) {
    return before.wasPipe(given) ? "READS" : word(before.locate(given));
  }

  /** A path that starts with a dash would be taken for an option. */
  private static String word(Path path) {
    return path.toString().startsWith("-") ? "./" + path : path.toString();
  }
}
