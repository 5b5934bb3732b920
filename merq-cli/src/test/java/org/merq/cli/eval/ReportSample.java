package org.merq.cli.eval;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.merq.cli.TrioDatabases;
import org.merq.testkit.ForkFolder;
import org.merq.testkit.SimulateTrio;

/** A small simulated trio for the tests of what people read. It is made once per build. */
final class ReportSample {
  private static final Path FOLDER = ForkFolder.named("report-sample");

  private ReportSample() {}

  /** One of the simulator's files, or {@code child.kdb}. */
  static synchronized Path file(String name) throws IOException {
    if (!Files.exists(FOLDER.resolve("child.kdb"))) {
      SimulateTrio.simulate(FOLDER, "size=200000", "seed=4", "qv1=35", "qv2=44");
      TrioDatabases.count(FOLDER, "child");
    }
    return FOLDER.resolve(name);
  }
}
