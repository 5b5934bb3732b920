package org.merq.seq.compression;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import java.util.zip.Deflater;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.merq.count.KmerCounter;
import org.merq.kmer.KmerSpec;
import org.merq.run.InputException;
import org.merq.run.Job;
import org.merq.run.Monitor;
import org.merq.seq.SequenceInput;
import org.merq.testkit.NaiveKmers;

/** Inflating ahead, against the JDK's inflater. */
class InflateAheadTest {
  private static final int TRIALS = Integer.getInteger("trials", 60);

  @TempDir Path folder;
  private long adoptedBytes;

  @Test
  void anyValidFileGivesTheJdksBytes() throws IOException {
    long total = 0;
    for (int seed = 0; seed < TRIALS; seed++) {
      Random random = new Random(seed);
      byte[] packed = members(random);
      byte[] expected = byTheJdk(packed);
      assertThat(Arrays.mismatch(inflate(packed, random), expected))
          .as("seed %d", seed)
          .isEqualTo(-1);
      total += expected.length;
    }
    assertThat(adoptedBytes).as("bytes inflated ahead").isGreaterThan(total / 10);
  }

  @Test
  void aDamagedOrCutFileIsRefusedOrElseUnharmed() throws IOException {
    int refused = 0;
    for (int seed = 0; seed < TRIALS; seed++) {
      Random random = new Random(-seed);
      byte[] packed = member(content(random), random);
      byte[] expected = byTheJdk(packed);
      int at = 10 + random.nextInt(packed.length - 10);
      packed[at] = (byte) (packed[at] ^ 1 << random.nextInt(8));
      boolean cut = seed % 4 == 0;
      try {
        byte[] found = inflate(cut ? Arrays.copyOf(packed, at) : packed, random);
        assertThat(cut).as("seed %d", seed).isFalse();
        assertThat(Arrays.mismatch(found, expected)).as("seed %d", seed).isEqualTo(-1);
      } catch (InputException e) {
        assertThat(e).hasMessageContainingAll("x.gz", "byte ");
        refused++;
      }
    }
    assertThat(refused).isGreaterThan(TRIALS * 9 / 10);
  }

  @Test
  void manyThreadsCountOneFileAsOneDoes() throws IOException {
    Random random = new Random(1);
    Path reads = folder.resolve("reads.fq.gz");
    try (OutputStream out =
        new GZIPOutputStream(Files.newOutputStream(reads)) {
          {
            def.setLevel(1);
          }
        }) {
      out.write(fastq(random, 12_000_000));
    }
    for (int threads : new int[] {1, 8}) {
      try (Job job = new Job(threads, 1L << 30, folder, Monitor.SILENT)) {
        KmerCounter.count(
            SequenceInput.of(reads),
            new KmerSpec(11, false),
            folder.resolve(threads + ".kdb"),
            job);
      }
    }
    assertThat(folder.resolve("8.kdb")).hasSameBinaryContentAs(folder.resolve("1.kdb"));
  }

  private byte[] inflate(byte[] packed, Random random) throws IOException {
    MixedInflating run = new MixedInflating(folder, random, 13);
    byte[] content = run.inflate(packed);
    adoptedBytes += run.adoptedBytes;
    return content;
  }

  private static byte[] byTheJdk(byte[] packed) throws IOException {
    return new GZIPInputStream(new ByteArrayInputStream(packed)).readAllBytes();
  }

  private static byte[] members(Random random) throws IOException {
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    byte[] content = content(random);
    int longest = random.nextBoolean() ? Integer.MAX_VALUE : 60_000;
    for (int at = 0, size; at < content.length; at += size) {
      size = random.nextInt(9) == 0 ? 0 : Math.min(content.length - at, random.nextInt(longest));
      file.write(member(Arrays.copyOfRange(content, at, at + size), random));
    }
    return file.toByteArray();
  }

  /** Blocks of every type and of many sizes: the level changes, and the stream is flushed. */
  private static byte[] member(byte[] content, Random random) throws IOException {
    ByteArrayOutputStream member = new ByteArrayOutputStream();
    var out =
        new GZIPOutputStream(member, true) {
          void vary() {
            def.setLevel(random.nextInt(7));
            def.setStrategy(
                random.nextInt(6) == 0 ? Deflater.HUFFMAN_ONLY : Deflater.DEFAULT_STRATEGY);
          }
        };
    for (int at = 0, size; at < content.length; at += size) {
      size = Math.min(content.length - at, 1 + random.nextInt(1 << (6 + random.nextInt(11))));
      out.vary();
      out.write(content, at, size);
      if (random.nextBoolean()) {
        out.flush();
      }
    }
    out.close();
    return member.toByteArray();
  }

  /** Reads, long runs, noise, and gzip within gzip, whose stored blocks hold false block starts. */
  private static byte[] content(Random random) throws IOException {
    ByteArrayOutputStream content = new ByteArrayOutputStream();
    while (content.size() < 400_000) {
      byte[] noise = new byte[random.nextInt(10_000)];
      random.nextBytes(noise);
      content.write(
          switch (random.nextInt(8)) {
            case 0 -> noise;
            case 1 -> "ACG".substring(random.nextInt(3)).repeat(noise.length * 3).getBytes(UTF_8);
            case 2 -> member(fastq(random, 30_000), random);
            default -> fastq(random, 60_000);
          });
    }
    return content.toByteArray();
  }

  private static byte[] fastq(Random random, int bytes) {
    StringBuilder text = new StringBuilder();
    String genome = NaiveKmers.randomBases(random, 50_000);
    while (text.length() < bytes) {
      int start = random.nextInt(genome.length() - 100);
      int good = random.nextInt(100);
      text.append("@run:lane:" + text.length() + "\n").append(genome, start, start + 100);
      text.append("\n+\n" + "F".repeat(good) + ":".repeat(100 - good) + "\n");
    }
    return text.toString().getBytes(UTF_8);
  }
}
