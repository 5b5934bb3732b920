package org.merq.count;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.merq.kmer.Kmers;
import org.merq.sort.Packer;

class SuperKmerPackerTest {
  /** The largest inputs take several frames and extents, and few distinct ones have long rises. */
  @ParameterizedTest
  @ValueSource(ints = {1, 5, 12, 21, 22, 31, 32, 36, 51, 64})
  void whatIsReadBackHasTheSameCounts(int k) {
    Random random = new Random(k);
    SuperKmerFormat format = SuperKmerFormat.of(k);
    SuperKmerPacker packer = new SuperKmerPacker(format, random.nextBoolean() ? 1 << 20 : 1 << 26);
    for (int records : new int[] {1, 70, 150_000, 3, 5_000}) {
      long[] words = records(format, records, random);
      Map<List<Long>, Long> expected = new HashMap<>();
      for (int at = 0; at < words.length; at += format.words()) {
        expected.merge(key(words, at, format), 1L, Long::sum);
      }
      Map<List<Long>, Long> found = new HashMap<>();
      packer.pack(
          new Packer.Words(words.length, chunks -> chunks.accept(words, 0, words.length)),
          extent ->
              extent.source().accept((packed, from, to) -> unpack(packed, to, format, found)));

      assertThat(found.equals(expected)).as("%d records", records).isTrue();
    }
  }

  private static void unpack(
      long[] extent, int end, SuperKmerFormat format, Map<List<Long>, Long> counts) {
    for (int from = 0; from < end; from += Packer.FRAME_WORDS) {
      long[] frame = Arrays.copyOfRange(extent, from, Math.min(end, from + Packer.FRAME_WORDS));
      new SuperKmerFrames(format)
          .read(
              frame,
              (entries, first, to) -> {
                for (int at = first; at < to; at += format.words() + 1) {
                  counts.merge(key(entries, at, format), entries[at + format.words()], Long::sum);
                }
              });
    }
  }

  private static long[] records(SuperKmerFormat format, int count, Random random) {
    int width = format.words();
    long[] words = new long[count * width];
    long firstBits = random.nextBoolean() ? -1 : ~(0x7ffL << 52);
    for (int at = 0; at < words.length; at += width) {
      int bases = format.k() + random.nextInt(format.window());
      for (int word = 0; word < width; word++) {
        long bits = random.nextLong() & firstBits & Kmers.topBits(2 * bases - 64 * word);
        words[at + word] = bits | format.lengthMark(bases, word);
      }
      if (at > 0 && random.nextInt(8) == 0) {
        System.arraycopy(words, width * random.nextInt(Math.min(9, at / width)), words, at, width);
      }
    }
    return words;
  }

  private static List<Long> key(long[] words, int at, SuperKmerFormat format) {
    return Arrays.stream(words, at, at + format.words()).boxed().toList();
  }
}
