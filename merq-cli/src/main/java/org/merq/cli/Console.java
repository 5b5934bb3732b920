package org.merq.cli;

import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.merq.io.TextOutput;

/**
 * The standard streams of one run.
 *
 * @param out data only; unbuffered
 * @param err progress, warnings and errors
 * @param terminal whether {@code err} is a terminal, where a line can be redrawn
 */
public record Console(InputStream in, OutputStream out, PrintStream err, boolean terminal) {
  /** Buffered text on standard output. Closing it flushes it and leaves the stream open. */
  public TextOutput text() {
    return new TextOutput(
        new FilterOutputStream(out) {
          @Override
          public void write(byte[] bytes, int from, int length) throws IOException {
            this.out.write(bytes, from, length);
          }

          @Override
          public void close() throws IOException {
            flush();
          }
        },
        "standard output");
  }

  static boolean stderrIsTerminal() {
    try {
      String device = Files.readSymbolicLink(Path.of("/proc/self/fd/2")).toString();
      return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty");
    } catch (IOException e) {
      return false;
    }
  }
}
