package org.merq.cli;

import java.util.List;
import java.util.Optional;

/** The list of commands. */
final class Commands {
  static final List<String> NAMES =
      List.of(
          "eval",
          "count",
          "profile",
          "smudge",
          "hapmers",
          "bin",
          "hist",
          "dump",
          "info",
          "import",
          "calc",
          "lookup",
          "compare",
          "gc",
          "screen",
          "best-k",
          "plot",
          "merqury",
          "genomescope");

  private Commands() {}

  static Optional<MerqCommand> create(String name) {
    String type =
        (name.equals("best-k")
                ? "BestK"
                : Character.toUpperCase(name.charAt(0)) + name.substring(1))
            + "Command";
    for (String group : List.of("db", "eval", "trio", "profile", "tools", "plot", "merqury")) {
      try {
        return Optional.of(
            Class.forName("org.merq.cli." + group + "." + type)
                .asSubclass(MerqCommand.class)
                .getConstructor()
                .newInstance());
      } catch (ReflectiveOperationException e) {
        // It is in another group.
      }
    }
    return Optional.empty();
  }
}
