package org.merq.io;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A tab-separated table with one header line. A value that does not exist is {@code NA}. */
public final class TsvWriter implements AutoCloseable {
  private static final MathContext SIGNIFICANT_DIGITS = new MathContext(6, RoundingMode.HALF_EVEN);

  private final TextOutput out;
  private final int columns;

  public TsvWriter(TextOutput out, List<String> header) {
    this.out = out;
    this.columns = header.size();
    row(header.toArray());
  }

  public static TsvWriter create(Path file, String... header) {
    return new TsvWriter(TextOutput.create(file), List.of(header));
  }

  /** Writes one row. Doubles get six significant digits; null, NaN and infinity become NA. */
  public void row(@Nullable Object... cells) {
    if (cells.length != columns) {
      throw new IllegalArgumentException(cells.length + " cells for " + columns + " columns");
    }
    for (int i = 0; i < columns; i++) {
      out.text(format(cells[i])).ascii(i == columns - 1 ? '\n' : '\t');
    }
  }

  @Override
  public void close() {
    out.close();
  }

  private static String format(@Nullable Object cell) {
    if (cell instanceof Double value) {
      return Double.isFinite(value)
          ? new BigDecimal(value, SIGNIFICANT_DIGITS).stripTrailingZeros().toPlainString()
          : "NA";
    }
    return cell == null ? "NA" : TsvCell.escape(cell.toString());
  }
}
