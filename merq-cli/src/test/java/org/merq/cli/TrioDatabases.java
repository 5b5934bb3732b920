package org.merq.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.merq.testkit.SharedTrio;

/** The databases of {@link SharedTrio}, each made once per test run. */
public final class TrioDatabases {
  private static final Map<String, Path> MADE = new HashMap<>();

  private TrioDatabases() {}

  /** That of {@code child}, {@code mother} or {@code father}. */
  public static synchronized Path of(String sample) throws IOException {
    if (!MADE.containsKey(sample)) {
      MADE.put(sample, count(SharedTrio.file(sample + "_1.fq.gz").getParent(), sample));
    }
    return MADE.get(sample);
  }

  /** Counts a sample of any simulated trio into {@code sample.kdb}, beside its reads. */
  public static Path count(Path trio, String sample) {
    Path database = trio.resolve(sample + ".kdb");
    MerqRun.ok(
        "count",
        "-o",
        database,
        trio.resolve(sample + "_1.fq.gz"),
        trio.resolve(sample + "_2.fq.gz"));
    return database;
  }

  /** A file that {@code merq hapmers} writes for the trio, such as {@code mother.hapmer.kdb}. */
  public static synchronized Path hapmers(String name) throws IOException {
    if (!MADE.containsKey("hapmers")) {
      Path folder = of("child").resolveSibling("hapmers");
      MerqRun.ok("hapmers", of("mother"), of("father"), of("child"), "-o", folder);
      MADE.put("hapmers", folder);
    }
    return MADE.get("hapmers").resolve(name);
  }
}
