package org.merq.db.foreign;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.OptionalLong;
import org.merq.kmer.Histogram;
import org.merq.run.Io;

/**
 * The {@code X.hist} beside a FastK table. Its last row holds the k-mers at the cap, and its header
 * their true total, which the table has lost.
 *
 * <pre>
 * u32 k, u32 first row, u32 last row
 * u64 occurrences in the first row, u64 occurrences in the last row
 * u64[] k-mers in each row
 * </pre>
 */
public final class FastkHistFile {
  static final String ENDING = ".hist";

  private static final int ROWS = (int) FastkDatabase.COUNT_CAP;
  private static final long BYTES = bytes(ROWS);

  private FastkHistFile() {}

  /**
   * The true mean count of a table's k-mers at the cap. Empty if it has none, or if the file is
   * missing or describes other k-mers: many programs write an {@code X.hist}.
   */
  static OptionalLong meanAtCap(Path hist, int k, long floor, long tableKmers) {
    if (!Files.isRegularFile(hist) || !Files.isReadable(hist)) {
      return OptionalLong.empty();
    }
    try (BinaryFile file = BinaryFile.open(hist)) {
      if (file.size() != BYTES
          || file.readUnsignedInt() != k
          || file.readUnsignedInt() != 1
          || file.readUnsignedInt() != ROWS) {
        return OptionalLong.empty();
      }
      file.readLong();
      long occurrences = file.readLong();
      long kept = 0;
      long kmers = 0;
      for (int row = 1; row <= ROWS; row++) {
        kmers = file.readLong();
        kept += row >= floor ? kmers : 0;
      }
      long mean = kmers > 0 ? Math.round((double) occurrences / (double) kmers) : 0;
      return kept == tableKmers && mean > ROWS ? OptionalLong.of(mean) : OptionalLong.empty();
    }
  }

  static void write(Path hist, int k, Histogram counts) {
    Io.run("write", hist, () -> Files.write(hist, encode(k, counts, ROWS)));
  }

  /** A histogram from multiplicity 1 on, whose last row takes in all above it. */
  public static byte[] encode(int k, Histogram counts, int rows) {
    long occurrences = 0;
    for (int row = counts.rows() - 1; row >= 0 && counts.multiplicity(row) >= rows; row--) {
      occurrences += counts.multiplicity(row) * counts.kmers(row);
    }
    ByteBuffer out = ByteBuffer.allocate(bytes(rows)).order(ByteOrder.LITTLE_ENDIAN);
    out.putInt(k).putInt(1).putInt(rows).putLong(counts.kmersAt(1)).putLong(occurrences);
    for (int row = 1; row < rows; row++) {
      out.putLong(counts.kmersAt(row));
    }
    return out.putLong(counts.distinctAbove(rows - 1)).array();
  }

  private static int bytes(int rows) {
    return 3 * Integer.BYTES + (2 + rows) * Long.BYTES;
  }
}
