package org.merq.cli.profile;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.merq.cli.MerqRun;
import org.merq.cli.TrioDatabases;

/** The simulated child's histogram: 1 Mb, 0.49% heterozygous, read to a 1n coverage of 16.6. */
final class TrioSpectrum {
  private static @Nullable String text;

  private TrioSpectrum() {}

  static synchronized Path write(Path folder) throws IOException {
    if (text == null) {
      text = MerqRun.ok("hist", TrioDatabases.of("child")).out();
    }
    return Files.writeString(folder.resolve("child.hist"), text);
  }

  /** A spectrum that only falls. */
  static Path writePeakless(Path folder) throws IOException {
    return Files.write(
        folder.resolve("low.hist"),
        IntStream.rangeClosed(1, 40).mapToObj(x -> x + " " + 9_000_000 / (x * x * x)).toList());
  }
}
