package org.merq.testkit;

import java.nio.file.Path;
import java.util.Objects;
import org.junit.jupiter.api.Assumptions;

/** Skips a test unless the environment opts in to what it needs from outside the repository. */
public final class OptIn {
  private OptIn() {}

  /** A file or folder among the peers' recorded results, which MERQ_REFERENCE points to. */
  public static Path reference(String name) {
    String folder = System.getenv("MERQ_REFERENCE");
    Assumptions.assumeTrue(folder != null, "MERQ_REFERENCE is not set");
    return Path.of(Objects.requireNonNull(folder), name);
  }

  /** For tests that run the Debian programs, or read the Debian data, that .ci/run installs. */
  public static void clients() {
    Assumptions.assumeTrue(System.getenv("MERQ_CLIENTS") != null, "MERQ_CLIENTS is not set");
  }
}
