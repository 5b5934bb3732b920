package org.merq.testkit;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.concurrent.TimeUnit;

/** Runs other programs from tests. */
public final class Programs {
  private Programs() {}

  /** Runs a command in a folder and returns its standard output; fails unless it exits with 0. */
  public static String run(Path folder, Object... command)
      throws IOException, InterruptedException {
    return runFor(Duration.ofMinutes(5), folder, command);
  }

  /** Like {@link #run}, with another limit on the time. */
  public static String runFor(Duration limit, Path folder, Object... command)
      throws IOException, InterruptedException {
    Path out = Files.createTempFile("program", ".out");
    Path err = Files.createTempFile("program", ".err");
    Process process =
        new ProcessBuilder(Arrays.stream(command).map(Object::toString).toList())
            .directory(folder.toFile())
            .redirectOutput(out.toFile())
            .redirectError(err.toFile())
            .start();
    try {
      process.getOutputStream().close();
      if (!process.waitFor(limit.toSeconds(), TimeUnit.SECONDS) || process.exitValue() != 0) {
        throw new AssertionError(Arrays.toString(command) + " failed:\n" + text(out) + text(err));
      }
      return text(out);
    } finally {
      process.descendants().forEach(ProcessHandle::destroyForcibly);
      process.destroyForcibly();
      Files.delete(out);
      Files.delete(err);
    }
  }

  private static String text(Path file) throws IOException {
    return new String(Files.readAllBytes(file), UTF_8);
  }
}
