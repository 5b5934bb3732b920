package org.merq.cli.db;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.merq.cli.common.Console;
import org.merq.io.AtomicFile;
import org.merq.io.StandardStream;
import org.merq.output.Guard;
import org.merq.run.MerqException;
import org.merq.run.UsageException;
import org.merq.seq.BgzfOutput;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The {@code -o} option of a command that prints text. A file appears only when it is complete. */
public final class TextDestination {
  private static final Pattern OTHER_FORMAT =
      Pattern.compile("(?i)\\.(bgz|bz2|xz|zst|zip|bam|cram|bw|bigwig)$");

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "Write to this file, compressed if it ends in .gz (default: standard output).")
  private Path output = StandardStream.PATH;

  @Spec(Spec.Target.MIXEE)
  private @Nullable CommandSpec command;

  /** Writes to a stream, which {@code name} stands for in errors, and leaves it open. */
  public interface Body {
    void write(OutputStream out, String name) throws IOException;
  }

  /** Refuses a name that promises a format which the file would not have. */
  public static void requireTextName(Path file) {
    if (OTHER_FORMAT.matcher(file.toString()).find()) {
      throw new UsageException(
          file + " would not be what its ending says; merq writes plain text or .gz");
    }
  }

  /** Compresses what {@code body} writes if the file's name asks for it. */
  public void write(List<Path> inputs, Console console, Body body) throws IOException {
    write(inputs, console, out -> BgzfOutput.ifAskedBy(output.toString(), out), body);
  }

  private void write(
      List<Path> inputs, Console console, UnaryOperator<OutputStream> encoder, Body body)
      throws IOException {
    if (StandardStream.is(output)) {
      body.write(console.out(), "standard output");
      return;
    }
    requireTextName(output);
    Guard guard = new Guard(Objects.requireNonNull(command).name(), inputs);
    guard.claim(output);
    try (AtomicFile file = AtomicFile.create(output)) {
      try (OutputStream out = encoder.apply(Files.newOutputStream(file.staged()))) {
        body.write(out, output.toString());
      } catch (IOException e) {
        throw MerqException.io("write", output, e);
      }
      file.commit();
    }
    guard.stamp(output);
  }

  /** For a {@code body} that does its own compression. */
  public void writeAsIs(List<Path> inputs, Console console, Body body) throws IOException {
    write(inputs, console, UnaryOperator.identity(), body);
  }
}
