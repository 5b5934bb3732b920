package org.merq.cli;

import java.io.IOException;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.file.FileSystemException;
import org.merq.run.MerqException;

/** Turns a failure into one message for the user. */
final class Failures {
  private Failures() {}

  static void report(Throwable failure, boolean debug, PrintStream err) {
    if (!isClosedPipe(failure)) {
      err.println("merq: error: " + describe(failure));
    }
    if (debug) {
      failure.printStackTrace(err);
    }
  }

  /** {@code merq dump | head} is ordinary use: the exit code tells that the output was cut. */
  private static boolean isClosedPipe(Throwable failure) {
    return String.valueOf(failure.getMessage()).contains("Broken pipe");
  }

  private static String describe(Throwable failure) {
    if (failure instanceof MerqException) {
      return String.valueOf(failure.getMessage());
    }
    if (failure instanceof UncheckedIOException e && e.getCause() != null) {
      return describe(e.getCause());
    }
    if (failure instanceof IOException e) {
      String file =
          e instanceof FileSystemException f && f.getFile() != null ? f.getFile() : "a file";
      return describe(MerqException.io("use", file, e));
    }
    if (failure instanceof OutOfMemoryError) {
      return "out of memory; raise --memory or lower --threads";
    }
    return "internal error (" + failure + "); run again with --debug and report the output";
  }
}
