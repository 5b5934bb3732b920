package org.merq.cli.common;

import com.google.common.base.Strings;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.merq.io.ShellWords;
import org.merq.run.Job;
import org.merq.run.MerqException;
import org.merq.run.Monitor;
import org.merq.run.UsageException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The options that every command has. A subclass adds its own and implements {@link #run}. */
@Command(
    mixinStandardHelpOptions = true,
    versionProvider = VersionLine.class,
    sortOptions = false,
    abbreviateSynopsis = true)
public abstract class MerqCommand {
  private static final long MIN_MEMORY = 256L << 20;

  @Option(
      names = {"-t", "--threads"},
      paramLabel = "N",
      order = 100,
      description = "Threads (default: the CPUs that this process may use).")
  private @Nullable Integer threads;

  @Option(
      names = {"-m", "--memory"},
      paramLabel = "SIZE",
      order = 101,
      converter = Sizes.Memory.class,
      description =
          "Cap on the whole process, such as 4G (default: the job's or container's limit).")
  private @Nullable Long memory;

  @Option(
      names = "--tmp",
      paramLabel = "DIR",
      order = 102,
      description = "Folder for temporary files (default: $TMPDIR).")
  private @Nullable Path temporary;

  @Option(
      names = {"-q", "--quiet"},
      order = 103,
      description = "Print only warnings and errors on stderr.")
  private boolean quiet;

  @Option(
      names = "--timings",
      order = 104,
      description =
          "End with each stage's wall time, processor time and temporary disk, on stderr.")
  private boolean timings;

  @Option(names = "--debug", order = 105, description = "Print a stack trace on failure.")
  private boolean debug;

  @Spec private @Nullable CommandSpec commandSpec;

  /** Does the work. Failures are exceptions: returning means that every output is complete. */
  protected abstract void run(Job job, Console console) throws IOException;

  /** The number of threads when {@code --threads} is not given. */
  protected int defaultThreads() {
    int available = Runtime.getRuntime().availableProcessors();
    // The launcher reads the job's share from the scheduler's variables.
    return Math.min(available, Integer.getInteger("merq.cpus", available));
  }

  /** Lets a drop-in give merq's short options the meanings that another program has for them. */
  public void renameOptions() {}

  /** Gives an option these names instead of all that it has. */
  protected final void rename(String name, String... names) {
    CommandSpec spec = Objects.requireNonNull(commandSpec);
    OptionSpec option = spec.findOption(name);
    spec.remove(option);
    spec.addOption(option.toBuilder().names(names).build());
  }

  protected final String name() {
    return Objects.requireNonNull(commandSpec).name();
  }

  protected final boolean quiet() {
    return quiet;
  }

  /** The whole command, quoted for a shell. */
  protected final String commandAsTyped() {
    return "merq " + ShellWords.join(arguments());
  }

  public final boolean debug() {
    return debug;
  }

  public final void execute(Console console) throws IOException {
    refuseUndecodedArguments();
    int threadCount = threads == null ? defaultThreads() : threads;
    UsageException.requireRange("--threads", threadCount, 1, Integer.MAX_VALUE);
    Monitor shown = new ConsoleMonitor(console, quiet);
    Optional<Timings> measured = timings ? Optional.of(new Timings(shown)) : Optional.empty();
    Monitor monitor = measured.isPresent() ? measured.get() : shown;
    try (Job job = Job.within(processMemory(), threadCount, temporaryFolder(), monitor)) {
      if (threads != null && job.threads() < threads) {
        monitor.note("using " + job.threads() + " threads, as many as fit in --memory");
      }
      measured.ifPresent(stages -> stages.watch(job.scratch()));
      run(job, console.named());
    } finally {
      measured.ifPresent(stages -> stages.print(console.err()));
    }
  }

  /**
   * Java replaces bytes that are not UTF-8, and would then read or write a file of another name.
   */
  private void refuseUndecodedArguments() {
    for (String word : arguments()) {
      if (word.contains("\uFFFD") && !new File(word).exists()) {
        throw new UsageException(
            "'" + word + "' is not UTF-8; rename the file, or give a link with a plain name");
      }
    }
  }

  private List<String> arguments() {
    return Objects.requireNonNull(commandSpec).root().commandLine().getParseResult().originalArgs();
  }

  private long processMemory() {
    // Without the launcher there is no limit but the heap's.
    long bytes = memory != null ? memory : Long.getLong("merq.memory", Long.MAX_VALUE);
    if (bytes < MIN_MEMORY) {
      // A bare number, which Slurm would read as megabytes, must show as the bytes that it is.
      String amount = bytes < 1 << 20 ? bytes + " bytes" : (bytes >> 20) + "M";
      throw new UsageException(
          amount
              + " of memory is too little; merq needs at least --memory "
              + (MIN_MEMORY >> 20)
              + "M");
    }
    return bytes;
  }

  private Path temporaryFolder() {
    String variable = Strings.nullToEmpty(System.getenv("TMPDIR"));
    String usual = variable.isEmpty() ? System.getProperty("java.io.tmpdir") : variable;
    Path folder = temporary != null ? temporary : Path.of(usual);
    if (!Files.isDirectory(folder) || !Files.isWritable(folder)) {
      throw new MerqException(
          "the temporary folder "
              + folder
              + " does not exist or is not writable; make it, or choose another with --tmp");
    }
    return folder;
  }
}
