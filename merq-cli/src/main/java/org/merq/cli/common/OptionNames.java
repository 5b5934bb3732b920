package org.merq.cli.common;

import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Lets a drop-in give merq's short options the meanings that another program has for them. */
public final class OptionNames {
  private OptionNames() {}

  /** Gives the option of that name these names instead of all that it has. */
  public static void rename(CommandSpec spec, String name, String... names) {
    OptionSpec option = spec.findOption(name);
    spec.remove(option);
    spec.addOption(option.toBuilder().names(names).build());
  }
}
