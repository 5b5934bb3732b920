package org.merq.profile;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.OptionalInt;
import java.util.function.Function;
import org.merq.run.InputException;

/**
 * FastK's {@code .hist}, little-endian: k and the lowest and highest multiplicity as ints; the
 * occurrences in the lowest and in the highest row as longs; then each row's k-mers as a long.
 */
final class FastKHistogram {
  private static final int HIGHEST = Short.MAX_VALUE;
  private static final int HEADER_BYTES = 3 * Integer.BYTES + 2 * Long.BYTES;
  private static final int FILE_BYTES = HEADER_BYTES + HIGHEST * Long.BYTES;
  private static final int LONGEST_K = 1024;

  private FastKHistogram() {}

  static boolean isStart(byte[] head) {
    ByteBuffer bytes = ByteBuffer.wrap(head).order(ByteOrder.LITTLE_ENDIAN);
    return head.length >= 3 * Integer.BYTES
        && bytes.getInt(0) > 0
        && bytes.getInt(0) <= LONGEST_K
        && bytes.getInt(Integer.BYTES) == 1
        && bytes.getInt(2 * Integer.BYTES) == HIGHEST;
  }

  static HistogramFile read(InputStream in, String name) throws IOException {
    ByteBuffer bytes =
        ByteBuffer.wrap(in.readNBytes(FILE_BYTES + 1)).order(ByteOrder.LITTLE_ENDIAN);
    Function<String, InputException> fault =
        problem ->
            new InputException(
                name, "byte " + bytes.position(), problem, "copy it again, or run FastK again");
    if (bytes.limit() != FILE_BYTES) {
      bytes.position(Math.min(bytes.limit(), FILE_BYTES));
      throw fault.apply("a FastK histogram has " + FILE_BYTES + " bytes, and this has not");
    }
    long highestOccurrences = bytes.getLong(HEADER_BYTES - Long.BYTES);
    bytes.position(HEADER_BYTES);
    HistogramRows rows = new HistogramRows(fault);
    for (int multiplicity = 1; multiplicity < HIGHEST; multiplicity++) {
      rows.add(multiplicity, bytes.getLong());
    }
    rows.addCatchAll(HIGHEST, bytes.getLong(), highestOccurrences);
    return new HistogramFile(rows.build(), OptionalInt.of(bytes.getInt(0)), false);
  }
}
