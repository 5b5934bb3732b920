package org.merq.testkit;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** The trio of seed 1 and size 1,000,000, on which the peers' results were recorded. */
public final class SharedTrio {
  private static final Path FOLDER = ForkFolder.named("shared-trio");

  private SharedTrio() {}

  /** One of the simulator's files, such as {@code hap1.fa}. It is made once per build. */
  public static synchronized Path file(String name) throws IOException {
    Path done = FOLDER.resolve("done");
    if (!Files.exists(done)) {
      SimulateTrio.simulate(FOLDER, "size=1000000", "seed=1");
      Files.createFile(done);
    }
    return FOLDER.resolve(name);
  }
}
