package org.merq.cli.common;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.io.output.ProxyOutputStream;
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
    return new TextOutput(new StandardOutput(out), StandardOutput.NAME);
  }

  /** Prints lines on standard output. */
  public void print(List<String> lines) {
    try (TextOutput text = text()) {
      lines.forEach(line -> text.text(line).newline());
    }
  }

  /** This console, with failures to write that say which stream has failed. */
  Console named() {
    return new Console(in, new StandardOutput(out), err, terminal);
  }

  public static boolean stderrIsTerminal() {
    try {
      String device = Files.readSymbolicLink(Path.of("/proc/self/fd/2")).toString();
      return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty");
    } catch (IOException e) {
      return false;
    }
  }

  private static final class StandardOutput extends ProxyOutputStream {
    static final String NAME = "standard output";

    StandardOutput(OutputStream out) {
      super(out);
    }

    @Override
    protected void handleIOException(IOException e) throws IOException {
      if (e instanceof FileSystemException) {
        throw e;
      }
      throw (IOException) new FileSystemException(NAME, null, e.getMessage()).initCause(e);
    }

    @Override
    public void close() throws IOException {
      flush();
    }
  }
}
