package org.merq.cli.common;

import com.google.common.base.Throwables;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.FileSystemException;
import java.nio.file.InvalidPathException;
import java.util.List;
import org.merq.run.MerqException;
import org.merq.run.Shutdown;

/** Turns a failure into one message for the user. */
public final class Failures {
  private Failures() {}

  public static void report(Throwable failure, boolean debug, PrintStream err) {
    List<Throwable> chain = Throwables.getCausalChain(failure);
    if (!Shutdown.hasBegun() && chain.stream().noneMatch(Failures::isClosedPipe)) {
      err.println("merq: error: " + describe(failure));
    }
    if (debug) {
      failure.printStackTrace(err);
    }
  }

  /** {@code merq dump | head} is ordinary use: the exit code tells that the output was cut. */
  private static boolean isClosedPipe(Throwable cause) {
    return cause instanceof IOException && "Broken pipe".equals(cause.getMessage());
  }

  /** Futures, class initializers and libraries wrap a failure, so the first known cause speaks. */
  static String describe(Throwable failure) {
    for (Throwable cause : Throwables.getCausalChain(failure)) {
      if (cause instanceof MerqException) {
        return String.valueOf(cause.getMessage());
      }
      if (cause instanceof IOException e) {
        String file =
            e instanceof FileSystemException f && f.getFile() != null ? f.getFile() : "a file";
        return String.valueOf(MerqException.io("use", file, e).getMessage());
      }
      if (cause instanceof InvalidPathException e) {
        return "'"
            + e.getInput()
            + "' cannot be a file's name here; rename it, or install a UTF-8 locale";
      }
      if (cause instanceof OutOfMemoryError) {
        return String.valueOf(cause.getMessage()).contains("native thread")
            ? "cannot start a thread; lower --threads or raise 'ulimit -u'"
            : "out of memory; raise --memory or lower --threads";
      }
    }
    return "internal error (" + failure + "); run again with --debug and report the output";
  }
}
