package org.merq.calc;

import com.google.errorprone.annotations.FormatMethod;
import java.io.OutputStream;
import java.math.BigInteger;
import java.util.Locale;
import org.merq.io.TextOutput;
import org.merq.kmer.Histogram;

/** Keeps the lines and columns of {@code meryl statistics}, which scripts pick by position. */
final class MerylStatistics {
  private MerylStatistics() {}

  /** The stream is left open. */
  static void write(int k, Histogram counts, OutputStream console) {
    TextOutput out = new TextOutput(console, Calculator.CONSOLE);
    long distinct = counts.distinct();
    long total = counts.total();
    BigInteger missing = BigInteger.ONE.shiftLeft(2 * k).subtract(BigInteger.valueOf(distinct));
    line(out, "Number of %d-mers that are:", k);
    line(out, "  unique   %20d  (seen exactly once)", counts.kmersAt(1));
    line(out, "  distinct %20d  (seen at least once)", distinct);
    line(out, "  present  %20d  (the sum of all counts)", total);
    line(out, "  missing  %20d  (the other words of this length)", missing);
    out.newline();
    String heading = "%9s %12s %12s %12s %12s";
    line(out, heading, "", "number of", "cumulative", "cumulative", "presence");
    line(out, heading, "", "distinct", "fraction", "fraction", "in dataset");
    line(out, heading, "frequency", "kmers", "distinct", "total", "(1e-6)");
    out.text("-".repeat(9) + (" " + "-".repeat(12)).repeat(4)).newline();
    long distinctSoFar = 0;
    long totalSoFar = 0;
    for (int row = 0; row < counts.rows(); row++) {
      long multiplicity = counts.multiplicity(row);
      distinctSoFar += counts.kmers(row);
      totalSoFar += counts.kmers(row) * multiplicity;
      line(
          out,
          "%9d %12d %12.4f %12.4f %12.6f",
          multiplicity,
          counts.kmers(row),
          (double) distinctSoFar / (double) distinct,
          (double) totalSoFar / (double) total,
          1e6 * (double) multiplicity / (double) total);
    }
    out.flush();
  }

  @FormatMethod
  private static void line(TextOutput out, String format, Object... values) {
    out.text(String.format(Locale.ROOT, format, values)).newline();
  }
}
