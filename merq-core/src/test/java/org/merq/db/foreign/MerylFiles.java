package org.merq.db.foreign;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/** Writes meryl folders the slow way, as strings of 0 and 1, with two data files. */
final class MerylFiles {
  private static final int PREFIX_BITS = 4;
  private static final int SEGMENT_BITS = 300;
  private static final int LABEL_BITS = 5;

  private final List<String> fields = new ArrayList<>();

  private MerylFiles() {}

  /** The k-mers are stored as they are given, in either strand. Version 4 has labels. */
  static Path write(Path folder, int k, Map<String, Long> counts, int version, int flags)
      throws IOException {
    Files.createDirectories(folder);
    MerylFiles index = new MerylFiles().magic("merylIndex__v.0" + version);
    index.put(32, PREFIX_BITS, 2 * k - PREFIX_BITS, 1, PREFIX_BITS - 1);
    if (version > 1) {
      index.put(32, flags);
    }
    index.put(64, 0, counts.size(), counts.values().stream().mapToLong(n -> n).sum());
    Files.write(folder.resolve("merylIndex"), index.bytes());

    SortedMap<String, Long> coded = new TreeMap<>();
    counts.forEach(
        (kmer, count) ->
            coded.put(
                kmer.replace("A", "00").replace("C", "01").replace("T", "10").replace("G", "11"),
                count));
    ByteArrayOutputStream[] files = {new ByteArrayOutputStream(), new ByteArrayOutputStream()};
    for (int prefix = 0; prefix < 1 << PREFIX_BITS; prefix++) {
      String start = binary(PREFIX_BITS, prefix);
      SortedMap<String, Long> block = coded.subMap(start, start + "2");
      if (prefix == 0 || !block.isEmpty()) {
        files[prefix >> (PREFIX_BITS - 1)].writeBytes(block(prefix, k, block, version == 4));
      }
    }
    Files.write(folder.resolve("0x0.merylData"), files[0].toByteArray());
    Files.write(folder.resolve("0x1.merylData"), files[1].toByteArray());
    return folder;
  }

  private static byte[] block(int prefix, int k, SortedMap<String, Long> kmers, boolean labels) {
    int unary = 32 - Integer.numberOfLeadingZeros(Math.max(0, kmers.size() - 1));
    boolean wide = kmers.values().stream().anyMatch(count -> count >> 32 > 0);
    MerylFiles out = new MerylFiles().magic(labels ? "merylDataFile01\n" : "merylDataFile00\n");
    out.put(64, prefix, kmers.size()).put(8, 1).put(32, unary, 2 * k - PREFIX_BITS - unary);
    out.put(64, 0).put(8, wide ? 2 : 1).put(64, 0, 0);
    if (labels) {
      out.put(8, 1).put(6, LABEL_BITS).put(58, 0).put(64, 0);
    }
    int last = 0;
    for (String kmer : kmers.keySet()) {
      int top = Integer.parseInt("0" + kmer.substring(PREFIX_BITS, PREFIX_BITS + unary), 2);
      out.fields.add("0".repeat(top - last) + "1");
      out.fields.add(kmer.substring(PREFIX_BITS + unary));
      last = top;
    }
    kmers.values().forEach(count -> out.put(wide ? 64 : 32, count));
    if (labels) {
      kmers.values().forEach(count -> out.put(LABEL_BITS, 21));
    }
    return out.bytes();
  }

  private MerylFiles magic(String text) {
    ByteBuffer letters = ByteBuffer.wrap(text.getBytes(US_ASCII)).order(ByteOrder.LITTLE_ENDIAN);
    return put(64, letters.getLong(), letters.getLong());
  }

  private MerylFiles put(int bits, long... values) {
    Arrays.stream(values).forEach(value -> fields.add(binary(bits, value)));
    return this;
  }

  private static String binary(int bits, long value) {
    String digits = "0".repeat(64) + Long.toBinaryString(value);
    return digits.substring(digits.length() - bits);
  }

  private byte[] bytes() {
    List<StringBuilder> segments = new ArrayList<>(List.of(new StringBuilder()));
    for (String field : fields) {
      if (segments.get(segments.size() - 1).length() + field.length() > SEGMENT_BITS) {
        segments.add(new StringBuilder());
      }
      segments.get(segments.size() - 1).append(field);
    }
    ByteBuffer out = ByteBuffer.allocate(1 << 20).order(ByteOrder.LITTLE_ENDIAN);
    out.putLong(SEGMENT_BITS).putInt(segments.size()).putInt(segments.size());
    long start = 0;
    for (StringBuilder segment : segments) {
      out.putLong(start);
      start += segment.length();
    }
    segments.forEach(segment -> out.putLong(segment.length()));
    for (StringBuilder segment : segments) {
      String padded = segment + "1".repeat(63);
      for (int at = 0; at < segment.length(); at += 64) {
        out.putLong(Long.parseUnsignedLong(padded.substring(at, at + 64), 2));
      }
    }
    return Arrays.copyOf(out.array(), out.position());
  }
}
