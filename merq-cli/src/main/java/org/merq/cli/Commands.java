package org.merq.cli;

import java.util.List;
import org.merq.cli.common.MerqCommand;
import org.merq.cli.db.CountCommand;
import org.merq.cli.db.ExportCommand;
import org.merq.cli.db.ImportCommand;
import org.merq.cli.db.InfoCommand;
import org.merq.cli.db.PrintCommand;
import org.merq.cli.eval.EvalCommand;
import org.merq.cli.fix.FixCommand;
import org.merq.cli.merqury.MerquryCommand;
import org.merq.cli.merqury.MerquryFkCommand;
import org.merq.cli.plot.PlotCommand;
import org.merq.cli.profile.GenomescopeCommand;
import org.merq.cli.profile.ProfileCommand;
import org.merq.cli.profile.SmudgeCommand;
import org.merq.cli.report.ReportCommand;
import org.merq.cli.stats.StatsCommand;
import org.merq.cli.tools.BestKCommand;
import org.merq.cli.tools.CalcCommand;
import org.merq.cli.tools.CompareCommand;
import org.merq.cli.tools.GcCommand;
import org.merq.cli.tools.LookupCommand;
import org.merq.cli.tools.ScreenCommand;
import org.merq.cli.trio.BinCommand;
import org.merq.cli.trio.HapmersCommand;
import picocli.CommandLine;

/** The list of commands. */
final class Commands {
  static final List<String> NAMES =
      List.of(
          "eval",
          "fix",
          "stats",
          "count",
          "profile",
          "smudge",
          "hapmers",
          "bin",
          "hist",
          "dump",
          "info",
          "import",
          "export",
          "calc",
          "lookup",
          "compare",
          "gc",
          "screen",
          "best-k",
          "plot",
          "report",
          "merqury",
          "merquryfk",
          "genomescope");

  private Commands() {}

  /** The {@code merq} command with these subcommands. */
  static CommandLine root(List<String> names) {
    CommandLine root = new CommandLine(new Merq());
    for (String name : names) {
      MerqCommand command = create(name);
      root.addSubcommand(name, command);
      command.renameOptions();
    }
    return root;
  }

  /** A switch, so that only the command that runs is loaded. */
  static MerqCommand create(String name) {
    return switch (name) {
      case "eval" -> new EvalCommand();
      case "fix" -> new FixCommand();
      case "stats" -> new StatsCommand();
      case "count" -> new CountCommand();
      case "profile" -> new ProfileCommand();
      case "smudge" -> new SmudgeCommand();
      case "hapmers" -> new HapmersCommand();
      case "bin" -> new BinCommand();
      case "hist" -> new PrintCommand.Hist();
      case "dump" -> new PrintCommand.Dump();
      case "info" -> new InfoCommand();
      case "import" -> new ImportCommand();
      case "export" -> new ExportCommand();
      case "calc" -> new CalcCommand();
      case "lookup" -> new LookupCommand();
      case "compare" -> new CompareCommand();
      case "gc" -> new GcCommand();
      case "screen" -> new ScreenCommand();
      case "best-k" -> new BestKCommand();
      case "plot" -> new PlotCommand();
      case "report" -> new ReportCommand();
      case "merqury" -> new MerquryCommand();
      case "merquryfk" -> new MerquryFkCommand();
      case "genomescope" -> new GenomescopeCommand();
      default -> throw new IllegalArgumentException(name);
    };
  }
}
