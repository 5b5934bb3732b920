package org.merq.testkit;

import java.nio.file.Path;

/** Where a test JVM keeps what several tests share, apart from the JVMs that run beside it. */
public final class ForkFolder {
  private ForkFolder() {}

  public static Path named(String name) {
    return Path.of("target", name + "-" + System.getProperty("test.fork", "1")).toAbsolutePath();
  }
}
