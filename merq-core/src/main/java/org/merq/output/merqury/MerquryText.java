package org.merq.output.merqury;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import org.merq.io.TextOutput;
import org.merq.kmer.Histogram;

/** Tables in Merqury's layout. */
public final class MerquryText {
  private MerquryText() {}

  /** Writes tab-separated cells; doubles as awk prints them. */
  public static void row(TextOutput out, Object... cells) {
    for (int i = 0; i < cells.length; i++) {
      out.text(cells[i] instanceof Double number ? awk(number) : cells[i].toString());
      out.ascii(i == cells.length - 1 ? '\n' : '\t');
    }
  }

  /** C's {@code %.6g}. */
  public static String awk(double value) {
    if (!Double.isFinite(value)) {
      return Double.isNaN(value) ? "-nan" : "inf";
    }
    BigDecimal rounded =
        new BigDecimal(value, new MathContext(6, RoundingMode.HALF_EVEN)).stripTrailingZeros();
    int exponent = rounded.precision() - rounded.scale() - 1;
    if (exponent >= -4 && exponent < 6) {
      return rounded.toPlainString();
    }
    return rounded.movePointLeft(exponent).toPlainString()
        + String.format(Locale.ROOT, "e%+03d", exponent);
  }

  /** Writes a spectrum without its assembly-only k-mers. */
  public static void writeSpectrum(Path file, String heading, Map<String, Histogram> classes) {

    try (TextOutput out = TextOutput.create(file)) {
      row(out, heading, "kmer_multiplicity", "Count");
      classes.forEach(
          (name, histogram) -> {
            for (int row = 0; row < histogram.rows(); row++) {

              if (histogram.multiplicity(row) > 0) {
                row(out, name, histogram.multiplicity(row), histogram.kmers(row));
              }
            }
          });
    }
  }
}
