package org.example;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.merq.api.AssemblyQuality;
import org.merq.api.Engine;
import org.merq.run.MerqException;

/** Counts the 21-mers of some reads, and prints an assembly's QV against them. */
public final class AssemblyQv {
  private AssemblyQv() {}

  public static void main(String[] args) throws IOException {
    if (args.length < 2) {
      System.err.println("usage: AssemblyQv ASSEMBLY READS...");
      System.exit(2);
    }
    Path assembly = Path.of(args[0]);
    List<Path> reads = Arrays.stream(args).skip(1).map(Path::of).toList();
    Path counts = Files.createTempFile("reads", ".kdb");
    counts.toFile().deleteOnExit();

    Runtime runtime = Runtime.getRuntime();
    Path temporary = Path.of(System.getProperty("java.io.tmpdir"));
    try (Engine merq =
        new Engine(runtime.availableProcessors(), runtime.maxMemory() / 2, temporary)) {
      merq.count(reads, 21, counts);
      print(merq.evaluate(counts, List.of(assembly)).get(0));
    } catch (MerqException e) {
      // Its message is written for the user: the file, the place and the remedy.
      System.err.println(e.getMessage());
      System.exit(1);
    }
  }

  private static void print(AssemblyQuality quality) {
    System.out.printf(
        Locale.ROOT,
        "%s: QV %.2f (%d of %d k-mers are not in the reads)%n",
        quality.name(),
        quality.qv(),
        quality.assemblyOnlyKmers(),
        quality.totalKmers());
  }
}
