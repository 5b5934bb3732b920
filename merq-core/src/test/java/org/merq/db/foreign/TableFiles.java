package org.merq.db.foreign;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;

/** Writes FastK tables and KMC databases the slow way. */
final class TableFiles {
  private TableFiles() {}

  /** A table with one prefix byte, in two parts. */
  static Path fastk(Path stub, int k, SortedMap<String, Long> counts, int minCount)
      throws IOException {
    ByteBuffer index = buffer().putInt(k).putInt(2).putInt(minCount).putInt(1);
    Arrays.stream(ends(counts, 4)).forEach(index::putLong);
    save(stub, index);
    int part = 1;
    for (SortedMap<String, Long> half : List.of(counts.headMap("C"), counts.tailMap("C"))) {
      ByteBuffer out = buffer().putInt(k).putLong(half.size());
      putRecords(half, 4, 2, out);
      save(stub.resolveSibling("." + stub.getFileName() + "." + part++), out);
    }
    return stub;
  }

  /** With one bin it is in the format of KMC 1, and otherwise in that of KMC 2. */
  static Path kmc(Path stem, int k, SortedMap<String, Long> counts, int bins, int countBytes)
      throws IOException {
    int prefixBases = k % 4;
    ByteBuffer index = buffer().put("KMCP".getBytes(US_ASCII)).putLong(0);
    ByteBuffer records = buffer().put("KMCS".getBytes(US_ASCII));
    long before = 0;
    for (int bin = 0; bin < bins; bin++) {
      SortedMap<String, Long> members = new TreeMap<>(counts);
      int number = bin;
      members.keySet().removeIf(kmer -> Math.floorMod(kmer.hashCode(), bins) != number);
      for (long end : ends(members, prefixBases)) {
        index.putLong(before + end);
      }
      putRecords(members, prefixBases, countBytes, records);
      before += members.size();
    }
    int signatureBases = 1;
    index.position(index.position() + (bins == 1 ? -Long.BYTES : 5 * Integer.BYTES));
    int header = index.position();
    index.putInt(k).putInt(0).putInt(countBytes).putInt(prefixBases);
    if (bins > 1) {
      index.putInt(signatureBases);
    }
    index.putInt(1).putInt(1_000_000_000).putLong(counts.size()).put(new byte[28]);
    index.putInt(bins == 1 ? 0 : 0x200);
    index.putInt(index.position() - header).put("KMCP".getBytes(US_ASCII));
    save(Path.of(stem + ".kmc_pre"), index);
    save(Path.of(stem + ".kmc_suf"), records.put("KMCS".getBytes(US_ASCII)));
    return stem;
  }

  private static long[] ends(SortedMap<String, Long> counts, int prefixBases) {
    long[] ends = new long[1 << (2 * prefixBases)];
    counts.keySet().forEach(kmer -> ends[number(kmer.substring(0, prefixBases))]++);
    Arrays.parallelPrefix(ends, Long::sum);
    return ends;
  }

  private static void putRecords(
      SortedMap<String, Long> counts, int prefixBases, int countBytes, ByteBuffer out) {
    counts.forEach(
        (kmer, count) -> {
          for (int at = prefixBases; at < kmer.length(); at += 4) {
            out.put((byte) number((kmer + "AAA").substring(at, at + 4)));
          }
          for (int i = 0; i < countBytes; i++) {
            out.put((byte) (count >> (8 * i)));
          }
        });
  }

  private static int number(String bases) {
    return bases.chars().reduce(0, (sum, base) -> 4 * sum + "ACGT".indexOf(base));
  }

  private static ByteBuffer buffer() {
    return ByteBuffer.allocate(1 << 18).order(ByteOrder.LITTLE_ENDIAN);
  }

  private static void save(Path file, ByteBuffer content) throws IOException {
    byte[] bytes = new byte[content.position()];
    content.get(0, bytes);
    Files.write(file, bytes);
  }
}
