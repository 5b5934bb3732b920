package org.merq.cli.db;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.merq.cli.Console;
import org.merq.cli.ResultFolder;
import org.merq.io.AtomicFile;
import picocli.CommandLine.Option;

/** The {@code -o} option of a command that prints text. A file appears only when it is complete. */
public final class TextDestination {
  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "Write to this file (default: standard output).")
  private Path output = Path.of("-");

  /** Writes to a stream, which {@code name} stands for in errors, and leaves it open. */
  public interface Body {
    void write(OutputStream out, String name) throws IOException;
  }

  public void write(List<Path> inputs, Console console, Body body) throws IOException {
    if (output.toString().equals("-")) {
      body.write(console.out(), "standard output");
      return;
    }
    ResultFolder.refuseIfInput(output, inputs);
    try (AtomicFile file = AtomicFile.create(output)) {
      try (OutputStream out = Files.newOutputStream(file.staged())) {
        body.write(out, output.toString());
      }
      file.commit();
    }
  }
}
