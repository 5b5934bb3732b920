package org.merq.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.AutoComplete;
import picocli.CommandLine;

/** Writes the release's man pages and bash completion from the commands' own options. */
final class ShellHelp {
  private ShellHelp() {}

  /** Writes into the {@code share} folder that the one argument names. */
  public static void main(String[] args) throws IOException {
    CommandLine root = Commands.root(Commands.NAMES);
    Path completions = Files.createDirectories(Path.of(args[0], "bash-completion", "completions"));
    Files.writeString(completions.resolve("merq"), AutoComplete.bash("merq", root));

    Path pages = Files.createDirectories(Path.of(args[0], "man", "man1"));
    List<CommandLine> commands = new ArrayList<>(root.getSubcommands().values());
    commands.add(root);
    for (CommandLine command : commands) {
      Files.writeString(pages.resolve(ManPage.name(command) + ".1"), ManPage.of(command));
    }
  }
}
