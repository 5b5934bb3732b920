package org.merq.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.util.List;
import org.merq.cli.common.Console;
import org.merq.cli.common.Failures;
import org.merq.cli.common.MerqCommand;
import org.merq.cli.common.VersionLine;
import org.merq.run.UsageException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** The {@code merq} command. */
@Command(
    name = "merq",
    description = "Evaluates genome assemblies against the k-mers of their reads.",
    synopsisSubcommandLabel = "COMMAND",
    footer = {
      "",
      "Example:",
      "  merq count -o reads.kdb reads_1.fq.gz reads_2.fq.gz",
      "  merq eval reads.kdb hap1.fa hap2.fa -o results"
    },
    mixinStandardHelpOptions = true,
    versionProvider = VersionLine.class)
public final class Merq {
  Merq() {}

  public static void main(String[] args) {
    PrintStream err = new PrintStream(new FileOutputStream(FileDescriptor.err), true, UTF_8);
    OutputStream out = new FileOutputStream(FileDescriptor.out);
    System.exit(run(args, new Console(System.in, out, err, Console.stderrIsTerminal())));
  }

  /** Runs one command and returns its exit code: 0 done, 1 failed, 2 wrong usage. */
  public static int run(String[] args, Console console) {
    if (args.length > 0 && args[0].equals("help")) {
      boolean named = args.length > 1 && Commands.NAMES.contains(args[1]);
      return run(named ? new String[] {args[1], "--help"} : new String[] {"--help"}, console);
    }

    // Inspecting a command's options costs start-up time, so only the one asked for is loaded.
    boolean known = args.length > 0 && Commands.NAMES.contains(args[0]);
    CommandLine root = Commands.root(known ? List.of(args[0]) : Commands.NAMES);
    PrintWriter out = new PrintWriter(new OutputStreamWriter(console.out(), UTF_8));
    root.setOut(out)
        .setErr(new PrintWriter(console.err(), true, UTF_8))
        .setExpandAtFiles(false)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setUsageHelpWidth(100)
        .setParameterExceptionHandler((e, unused) -> reportUsage(firstCause(e), console))
        .setExecutionStrategy(parsed -> execute(parsed, console));
    int code = root.execute(args);
    return out.checkError() ? CommandLine.ExitCode.SOFTWARE : code;
  }

  private static int execute(CommandLine.ParseResult parsed, Console console) {
    Integer helped = CommandLine.executeHelpRequest(parsed);
    if (helped != null) {
      return helped;
    }
    if (!parsed.hasSubcommand()) {
      parsed.commandSpec().commandLine().usage(console.err());
      return CommandLine.ExitCode.USAGE;
    }
    CommandLine line = parsed.subcommand().commandSpec().commandLine();
    MerqCommand command = line.getCommand();
    try {
      command.execute(console);
      return CommandLine.ExitCode.OK;
    } catch (UsageException e) {
      return reportUsage(new ParameterException(line, String.valueOf(e.getMessage())), console);
    } catch (IOException | RuntimeException | Error e) {
      Failures.report(e, command.debug(), console.err());
      return CommandLine.ExitCode.SOFTWARE;
    }
  }

  /** A mistyped option shifts or hides other arguments, and picocli complains of those first. */
  private static ParameterException firstCause(ParameterException e) {
    CommandLine line = e.getCommandLine();
    List<String> unknown =
        line.getUnmatchedArguments().stream().filter(word -> word.matches("--?\\p{L}.*")).toList();
    return unknown.isEmpty() || e instanceof UnmatchedArgumentException
        ? e
        : new UnmatchedArgumentException(line, unknown);
  }

  private static int reportUsage(ParameterException e, Console console) {
    console.err().println("merq: " + e.getMessage());
    UnmatchedArgumentException.printSuggestions(e, console.err());
    String command = e.getCommandLine().getCommandSpec().qualifiedName();
    console.err().println("Try '" + command + " --help'.");
    return CommandLine.ExitCode.USAGE;
  }
}
