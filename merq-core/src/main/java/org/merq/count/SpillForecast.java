package org.merq.count;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.merq.run.MerqException;
import org.merq.seq.KnownFiles;

/**
 * Guesses a count's temporary disk from the sizes of its inputs. It is never certain: gaps and
 * homopolymers take none, compression varies, and reads that meet in memory share their place.
 */
final class SpillForecast {
  private static final double FASTQ_BASES_PER_BYTE = 0.45;

  /** Between gzipped FASTQ with all qualities and with binned ones; BAM is much the same. */
  private static final double PACKED_BASES_PER_BYTE = 1.6;

  private SpillForecast() {}

  /** Pipes count as empty. Once the pool overflows, all super-k-mers go to disk. */
  static long bytes(List<Path> arguments, SuperKmerFormat format, long poolBytes) {
    double bases =
        arguments.stream()
            .flatMap(argument -> KnownFiles.behind(argument).stream())
            .mapToDouble(SpillForecast::bases)
            .sum();
    // A random minimizer changes twice in every window + 1 positions.
    double superKmers = 2 * bases / (format.window() + 1);
    boolean overflows = superKmers * format.words() * Long.BYTES > (double) poolBytes;
    return overflows ? (long) (superKmers * SuperKmerPacker.bitsOfUnique(format) / Byte.SIZE) : 0;
  }

  private static double bases(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      return Files.size(file)
          * switch (in.read()) {
            case '>' -> 1;
            case '@' -> FASTQ_BASES_PER_BYTE;
            default -> PACKED_BASES_PER_BYTE;
          };
    } catch (IOException e) {
      throw MerqException.io("read", file, e);
    }
  }
}
