package org.merq.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.Splitter;
import com.google.common.base.Suppliers;
import com.google.common.hash.Hashing;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.merq.db.KmerDatabase;
import org.merq.db.Provenance;
import org.merq.db.foreign.ForeignFormat;
import org.merq.io.AtomicFile;
import org.merq.io.StandardStream;
import org.merq.run.Io;
import org.merq.run.MerqException;
import org.merq.run.UsageException;
import org.merq.seq.KnownFiles;

/**
 * Decides what a run may replace: its own earlier output, and so never an input, a file that merq
 * did not write, or the result of a run on other inputs. Runs count as one if the inputs of either
 * are all among the other's, as when parents are added. An empty file holds nothing to lose.
 */
public final class Guard {

  /** The extended attribute that says which run wrote a single file. */
  private static final String STAMP = "merq";

  private final String command;
  private final List<Path> arguments;
  private final Supplier<List<Path>> inputs;

  /**
   * Takes the run's arguments, which may stand for files through lists, folders and redirection.
   */
  public Guard(String command, List<Path> arguments) {
    this.command = command;
    this.arguments = arguments;
    inputs = Suppliers.memoize(() -> arguments.stream().flatMap(Guard::filesOf).toList());
  }

  /** Has a single file written, if the run may. */
  public void write(Path file, Runnable writing) {
    claim(file);
    writing.run();
    stamp(file);
  }

  /** Refuses a single file before the work starts, unless the run may write it. */
  public void claim(Path file) {
    refuseInput(file);
    AtomicFile.create(file).close();
    if (!holdsData(file)) {
      return;
    }
    String[] stamp = readStamp(file).split("\n", -1);
    if (stamp.length == 3 && stamp[0].equals(state(file))) {
      if (!stamp[1].equals(command) || !isSameRun(stamp[2], file)) {
        throw ofAnotherRun(file);
      }
    } else if (!KmerDatabase.isDatabase(file)) {
      throw notOurs(file);
    } else if (!hasSameSources(file)) {
      throw ofAnotherRun(file);
    }
  }

  /** Marks a single file, once it is complete, as this run's. */
  public void stamp(Path file) {
    byte[] stamp = String.join("\n", state(file), command, origin(file)).getBytes(UTF_8);
    try {
      Files.setAttribute(file, "user:" + STAMP, stamp);
    } catch (IOException | UnsupportedOperationException e) {
      // Lustre and NFS are often mounted without extended attributes.
      try {
        Files.write(stampBeside(file), stamp);
      } catch (IOException unmarked) {
        // The output is complete. A second run will ask that it be removed first.
      }
    }
  }

  /** Whether the run reads this file, under any name. */
  boolean isInput(Path file) {
    try {
      for (Path input : Files.exists(file) ? inputs.get() : List.<Path>of()) {
        if (Files.exists(input) && Files.isSameFile(file, input)) {
          return true;
        }
      }
      return false;
    } catch (IOException e) {
      throw MerqException.io("examine", file, e);
    }
  }

  public void refuseInput(Path output) {
    if (isInput(output)) {
      throw new UsageException(output + " is both an input and an output; choose another output");
    }
  }

  /** The inputs, each by its whole path and its path from the output: either may outlast a move. */
  String origin(Path output) {
    return arguments.stream()
        .flatMap(
            given ->
                Files.isDirectory(given) || Files.isRegularFile(given)
                    ? Stream.of(given)
                    : Stream.concat(
                            filesOf(given).filter(Files::isRegularFile),
                            Stream.of(StandardStream.PATH))
                        .limit(1))
        .map(
            input ->
                StandardStream.is(input)
                    ? "-"
                    : digest(real(input)) + ":" + digest(real(output).relativize(real(input))))
        .map(input -> " " + input)
        .collect(Collectors.joining("", "inputs", ""));
  }

  boolean isSameRun(String earlierOrigin, Path output) {
    return isWithin(earlierOrigin, origin(output)) || isWithin(origin(output), earlierOrigin);
  }

  static boolean holdsData(Path file) {
    return Files.exists(file) && file.toFile().length() > 0;
  }

  static MerqException notOurs(Path file) {
    return new MerqException(
        "cannot replace "
            + file
            + ": merq did not write it, or it has been changed since;"
            + " move or delete it, or choose another output");
  }

  static MerqException ofAnotherRun(Path output) {
    return new MerqException(
        "cannot replace "
            + output
            + ": it holds the result of another command, or of other"
            + " inputs; delete it if it is no longer needed, or choose another output");
  }

  private static boolean isWithin(String some, String all) {
    Set<String> keys = Set.copyOf(Splitter.onPattern("[ :]").splitToList(all));
    return Splitter.on(' ')
        .splitToStream(some)
        .allMatch(input -> Splitter.on(':').splitToStream(input).anyMatch(keys::contains));
  }

  /** A database that was copied, or is of an earlier release, knows its inputs' names alone. */
  private boolean hasSameSources(Path database) {
    try (KmerDatabase old = KmerDatabase.open(database)) {
      List<String> names =
          Provenance.names(Stream.concat(arguments.stream(), inputs.get().stream()).toList());
      return old.provenance().operation().startsWith(command)
          && names.containsAll(old.provenance().inputs());
    } catch (MerqException unreadable) {
      return false;
    }
  }

  private static Stream<Path> filesOf(Path argument) {
    return KnownFiles.openedFor(argument).flatMap(ForeignFormat::files).filter(Files::exists);
  }

  private static String readStamp(Path file) {
    try {
      return Files.exists(stampBeside(file))
          ? Files.readString(stampBeside(file))
          : new String((byte[]) Files.getAttribute(file, "user:" + STAMP), UTF_8);
    } catch (IOException | IllegalArgumentException | UnsupportedOperationException e) {
      return "";
    }
  }

  private static Path stampBeside(Path file) {
    return real(file).resolveSibling(".merq-" + digest(real(file).getFileName()) + ".stamp");
  }

  static String state(Path file) {
    return file.toFile().length() + " " + file.toFile().lastModified();
  }

  private static String digest(@Nullable Path path) {
    return Hashing.farmHashFingerprint64().hashString(String.valueOf(path), UTF_8).toString();
  }

  private static Path real(Path file) {
    return Io.get("find", file, () -> file.toRealPath());
  }
}
