package org.merq.testkit;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;

/** Genomes for {@link SimulateFromGenome}: real ones from Debian, and a made-up one like them. */
public final class Genomes {
  private static final int ELEMENT_BASES = 280;
  private static final double ELEMENT_DIVERGENCE = 0.1;

  private Genomes() {}

  /** Chromosome 20. Skips the test unless Debian's data are opted in to. */
  public static Path human() {
    OptIn.clients();
    return Path.of("/usr/share/doc/vt/examples/ref/20.fa.gz");
  }

  /** Plasmodium falciparum, of 19% GC. Skips the test unless Debian's data are opted in to. */
  public static Path plasmodium() {
    OptIn.clients();
    return Path.of("/usr/share/doc/smalt/test/data/genome_1.fa.gz");
  }

  /**
   * Writes random sequence that is broken, every few hundred bases, by a homopolymer, a tandem
   * repeat, or a copy of one interspersed element with a poly-A tail.
   */
  public static Path repeatRich(Path file, int size, long seed) throws IOException {
    var random = new Random(seed);
    String element = NaiveKmers.randomBases(random, ELEMENT_BASES);
    var genome = new StringBuilder();
    while (genome.length() < size) {
      genome.append(NaiveKmers.randomBases(random, 100 + random.nextInt(400)));
      int kind = random.nextInt(10);
      if (kind == 0) {
        genome.append(diverged(element, random)).append("A".repeat(10 + random.nextInt(20)));
      } else {
        int unit = kind < 8 ? 1 : kind == 8 ? 2 : 3 + random.nextInt(2);
        int length = 4 + 3 * unit + (int) (-4.5 * Math.log(1 - random.nextDouble()));
        genome.append(NaiveKmers.randomBases(random, unit).repeat(length), 0, length);
      }
    }
    return Files.writeString(file, ">genome\n" + genome + "\n");
  }

  private static String diverged(String element, Random random) {
    var copy = new StringBuilder();
    for (int i = 0; i < element.length(); i++) {
      boolean mutates = random.nextDouble() < ELEMENT_DIVERGENCE;
      copy.append(mutates ? NaiveKmers.randomBases(random, 1) : element.substring(i, i + 1));
    }
    return copy.toString();
  }
}
