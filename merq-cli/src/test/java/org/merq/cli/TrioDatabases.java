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
      Path first = SharedTrio.file(sample + "_1.fq.gz");
      Path database = first.resolveSibling(sample + ".kdb");
      MerqRun.ok("count", "-o", database, first, SharedTrio.file(sample + "_2.fq.gz"));
      MADE.put(sample, database);
    }
    return MADE.get(sample);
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
