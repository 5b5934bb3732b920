package org.merq.cli;

import java.util.Comparator;
import java.util.Locale;
import org.merq.run.Version;
import picocli.CommandLine;
import picocli.CommandLine.Help;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** A command's help as roff. picocli's own generator would need Ruby's Asciidoctor in the build. */
final class ManPage {
  private final StringBuilder roff = new StringBuilder();

  private ManPage() {}

  /** The page's name, such as {@code merq-eval}. */
  static String name(CommandLine command) {
    return command.getCommandSpec().qualifiedName("-");
  }

  static String of(CommandLine command) {
    CommandSpec spec = command.getCommandSpec();
    ManPage page = new ManPage();
    page.request(
        "TH "
            + name(command).toUpperCase(Locale.ROOT)
            + " 1 \"\" \"merq "
            + Version.number()
            + "\"");
    page.request("SH NAME").text(name(command) + " - " + summary(command));
    page.request("SH SYNOPSIS")
        .verbatim(new Help(spec, Help.defaultColorScheme(Help.Ansi.OFF)).synopsis(0));
    page.request("SH DESCRIPTION").text(expand(spec.usageMessage().description()));
    if (!spec.subcommands().isEmpty()) {
      page.request("SH COMMANDS");
      spec.subcommands().values().forEach(sub -> page.item(name(sub) + "(1)", summary(sub)));
    }
    page.request("SH OPTIONS");
    spec.positionalParameters().forEach(operand -> page.argument(operand.paramLabel(), operand));
    spec.options().stream()
        .sorted(Comparator.comparingInt(OptionSpec::order))
        .forEach(option -> page.argument(label(option), option));
    page.request("SH NOTES").verbatim(expand(spec.usageMessage().footer()));
    page.request("SH EXIT STATUS")
        .text("0 if every output is complete, 1 if the run failed, 2 for wrong usage.");
    if (spec.parent() != null) {
      page.request("SH SEE ALSO").text("merq(1)");
    }
    return page.roff.toString();
  }

  private static String label(OptionSpec option) {
    return String.join(", ", option.names())
        + (option.arity().max() == 0 ? "" : " " + option.paramLabel());
  }

  private static String summary(CommandLine command) {
    return expand(command.getCommandSpec().usageMessage().description())
        .lines()
        .findFirst()
        .orElse("");
  }

  /** Help texts are format strings. */
  private static String expand(String[] lines) {
    return String.join("\n", lines).replace("%n", "\n").replace("%%", "%");
  }

  private void argument(String label, ArgSpec argument) {
    if (!argument.hidden()) {
      item(label, expand(argument.description()));
    }
  }

  private void item(String term, String meaning) {
    request("TP").request("B \"" + escape(term) + "\"").text(meaning);
  }

  private void verbatim(String text) {
    request("nf").text(text).request("fi");
  }

  private ManPage request(String request) {
    roff.append('.').append(request).append('\n');
    return this;
  }

  private ManPage text(String text) {
    // The zero-width \& keeps a line that starts with a dot from being a request.
    text.strip().lines().forEach(line -> roff.append("\\&").append(escape(line)).append('\n'));
    return this;
  }

  private static String escape(String text) {
    return text.replace("\\", "\\e")
        .replace("-", "\\-")
        .replace("'", "\\(aq")
        .replace("\"", "\\(dq");
  }
}
