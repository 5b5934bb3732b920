package org.merq.db.foreign;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.merq.fuzz.Fuzzed;
import org.merq.fuzz.SavedInputs;
import org.merq.kmer.Kmers;
import org.merq.run.Job;
import org.merq.run.MerqException;
import org.merq.run.Monitor;

/**
 * Every input is refused, or gives k-mers of the stated length. An input stands for several files,
 * parted by {@code ~~~}.
 */
class ForeignFuzzTest {
  @TempDir static Path folder;

  private int sound;

  @Test
  void savedInputsPass() throws Exception {
    replay("meryl", this::meryl);
    replay("fastk", this::fastk);
    replay("kmc", this::kmc);
    replay("dump", this::dump);
    replay("packed", this::packed);
  }

  private void replay(String name, Consumer<byte[]> target) throws Exception {
    sound = 0;
    SavedInputs.of(getClass(), name).forEach(target);
    assertThat(sound).as("sound inputs of " + name).isPositive();
  }

  @Fuzzed
  void meryl(byte[] bytes) {
    write(bytes, "merylIndex", "0x0.merylData", "0x1.merylData");
    read(job -> new MerylDatabase(folder, folder));
  }

  @Fuzzed
  void fastk(byte[] bytes) {
    write(bytes, "x.ktab", ".x.ktab.1", ".x.ktab.2");
    read(job -> new FastkDatabase(folder.resolve("x.ktab")));
  }

  @Fuzzed
  void kmc(byte[] bytes) {
    write(bytes, "x.kmc_pre", "x.kmc_suf");
    read(job -> new KmcDatabase(folder.resolve("x")));
  }

  @Fuzzed
  void dump(byte[] bytes) {
    write(bytes, "dump");
    read(
        job -> {
          ForeignFormat.of(folder.resolve("dump"));
          return DumpSource.open(folder.resolve("dump"), InputStream.nullInputStream(), 1);
        });
  }

  @Fuzzed
  void packed(byte[] bytes) {
    write(bytes, "packed");
    read(
        job -> {
          Path unpacked = job.scratch().newPath("");
          PackedMeryl.unpack(folder.resolve("packed"), unpacked, job);
          return new MerylDatabase(unpacked, unpacked);
        });
  }

  private static void write(byte[] bytes, String... names) {
    String[] files = new String(bytes, StandardCharsets.ISO_8859_1).split("~~~", names.length);
    try {
      for (int i = 0; i < names.length; i++) {
        String content = i < files.length ? files[i] : "";
        Files.writeString(folder.resolve(names[i]), content, StandardCharsets.ISO_8859_1);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void read(Function<Job, KmerSource> opener) {
    try (Job job = new Job(1, 1 << 24, folder, Monitor.SILENT);
        KmerSource source = opener.apply(job)) {
      for (int piece = 0; piece < source.size().pieces(); piece++) {
        source.read(
            piece,
            (head, tail, count) -> {
              assertThat(head & ~Kmers.topBits(2 * source.size().k())).isZero();
              assertThat(tail & ~Kmers.topBits(2 * source.size().k() - 64)).isZero();
              assertThat(count).isNotNegative();
            });
      }
      sound++;
    } catch (MerqException e) {
      assertThat(e).hasMessageContaining(folder.toString());
    }
  }
}
