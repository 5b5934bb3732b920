package org.merq.io;

import java.nio.file.Path;

/** The path {@code -}, which stands for standard input or output. */
public final class StandardStream {
  public static final Path PATH = Path.of("-");

  private StandardStream() {}

  public static boolean is(Path file) {
    return file.toString().equals("-");
  }

  /** What messages call an input. */
  public static String inputName(Path file) {
    return is(file) ? "standard input" : file.toString();
  }
}
