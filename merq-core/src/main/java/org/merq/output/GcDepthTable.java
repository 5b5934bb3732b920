package org.merq.output;

import org.merq.copies.GcBias;
import org.merq.io.TsvWriter;

/** The table of depth against GC content. */
public final class GcDepthTable {
  public static final String FILE = "gc-depth.tsv";

  private GcDepthTable() {}

  /** It has rows only if the one follows the other. */
  static void write(GcBias bias, ResultFolder folder) {
    try (TsvWriter out =
        TsvWriter.create(folder.file(FILE), "gc", "share", "expected_depth", "observed_depth")) {
      if (bias.matters()) {
        bias.levels()
            .forEach(level -> out.row(level.gc(), level.share(), level.factor(), level.observed()));
      }
    }
  }
}
