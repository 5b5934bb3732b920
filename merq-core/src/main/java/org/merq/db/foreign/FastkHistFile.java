package org.merq.db.foreign;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.IntStream;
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
 *
 * @param bytes the whole file, little-endian
 */
public record FastkHistFile(ByteBuffer bytes) {
  static final String ENDING = ".hist";
  private static final int HEADER_BYTES = 3 * Integer.BYTES + 2 * Long.BYTES;
  public static final int ROWS = (int) FastkDatabase.COUNT_CAP;
  public static final int BYTES = HEADER_BYTES + ROWS * Long.BYTES;

  /** Far above any k in use, and far below any four letters read as a number. */
  private static final int MAX_K = 1024;

  /** Empty unless the bytes start as such a file does. They may be too few for its rows. */
  public static Optional<FastkHistFile> of(byte[] start) {
    ByteBuffer bytes = ByteBuffer.wrap(start).order(ByteOrder.LITTLE_ENDIAN);
    return Optional.of(new FastkHistFile(bytes))
        .filter(file -> start.length >= 3 * Integer.BYTES && file.k() > 0 && file.k() <= MAX_K)
        .filter(
            file -> bytes.getInt(Integer.BYTES) == 1 && bytes.getInt(2 * Integer.BYTES) == ROWS);
  }

  public int k() {
    return bytes.getInt(0);
  }

  public long kmersAt(int multiplicity) {
    return bytes.getLong(HEADER_BYTES + (multiplicity - 1) * Long.BYTES);
  }

  public long occurrencesAtCap() {
    return bytes.getLong(HEADER_BYTES - Long.BYTES);
  }

  /**
   * The true mean count of a table's k-mers at the cap. Empty if it has none, or if the file is
   * missing or describes other k-mers: many programs write an {@code X.hist}.
   */
  static Optional<Long> meanAtCap(Path hist, int k, long floor, long tableKmers) {
    if (!Files.isReadable(hist) || hist.toFile().length() != BYTES) {
      return Optional.empty();
    }
    return of(Io.get("read", hist, () -> Files.readAllBytes(hist)))
        .filter(
            file -> file.k() == k && file.kmersAt(ROWS) > 0 && file.kmersFrom(floor) == tableKmers)
        .map(file -> Math.round((double) file.occurrencesAtCap() / (double) file.kmersAt(ROWS)))
        .filter(mean -> mean > ROWS);
  }

  private long kmersFrom(long floor) {
    return IntStream.rangeClosed(1, ROWS)
        .filter(row -> row >= floor)
        .mapToLong(this::kmersAt)
        .sum();
  }

  /** A histogram from multiplicity 1 on, whose last row takes in all above it. */
  public static byte[] encode(int k, Histogram counts, int rows) {
    long occurrences = counts.between(rows, Long.MAX_VALUE).total();
    ByteBuffer out =
        ByteBuffer.allocate(HEADER_BYTES + rows * Long.BYTES).order(ByteOrder.LITTLE_ENDIAN);
    out.putInt(k).putInt(1).putInt(rows).putLong(counts.kmersAt(1)).putLong(occurrences);
    for (int row = 1; row < rows; row++) {
      out.putLong(counts.kmersAt(row));
    }
    return out.putLong(counts.distinctAbove(rows - 1)).array();
  }
}
