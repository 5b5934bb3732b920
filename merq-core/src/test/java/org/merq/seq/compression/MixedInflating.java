package org.merq.seq.compression;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Random;

/** One thread plays a gzip stream's and the idle ones, in a random order. */
final class MixedInflating {
  /** The bytes that came from a stretch that was inflated ahead. */
  long adoptedBytes;

  private final Path file;
  private final Random random;
  private final int leastCellBits;

  MixedInflating(Path folder, Random random, int leastCellBits) {
    this.file = folder.resolve("x.gz");
    this.random = random;
    this.leastCellBits = leastCellBits;
  }

  byte[] inflate(byte[] packed) throws IOException {
    Files.write(file, packed);
    int cells = 1 << (leastCellBits + random.nextInt(7));
    InflateAhead ahead = new InflateAhead(file, new SpeculationPool(1 + random.nextInt(4), cells));
    ByteArrayOutputStream content = new ByteArrayOutputStream();
    ChunkBuffer chunk = new ChunkBuffer();
    try (GzipStream in = new GzipStream("x.gz", new ByteArrayInputStream(packed), ahead)) {
      while (chunk.length >= 0) {
        content.write(chunk.bytes, 0, chunk.length);
        for (int idle = random.nextInt(4); idle > 0; idle--) {
          Optional.ofNullable(ahead.offer()).ifPresent(Runnable::run);
        }
        if (random.nextInt(4) > 0 && in.canReserve()) {
          in.reserve(chunk).run();
          adoptedBytes += chunk.length;
        } else {
          chunk.length = in.read(chunk.bytes, 0, 1 + random.nextInt(ChunkBuffer.CAPACITY));
        }
      }
    }
    return content.toByteArray();
  }
}
