package org.merq.cli.trio;

import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.merq.binning.BinTotals;
import org.merq.binning.ReadBin;
import org.merq.binning.TrioBinner;
import org.merq.cli.common.Console;
import org.merq.io.Json;
import org.merq.io.TextOutput;
import org.merq.io.TsvWriter;
import org.merq.output.ResultFolder;

/** The totals of a finished binning, as a table, as JSON and for the terminal. */
record BinSummary(TrioBinner binner) {
  private static final List<String> COLUMNS =
      List.of(
          "bin",
          "reads",
          "bases",
          "base_fraction",
          "maternal_markers",
          "paternal_markers",
          "reads_with_both");

  /** Writes bins.tsv, and bins.json with the same rows added to {@code run}. */
  void write(JsonObject run, ResultFolder folder) {
    List<JsonObject> rows = new ArrayList<>();
    try (TsvWriter table = new TsvWriter(TextOutput.create(folder.file("bins.tsv")), COLUMNS)) {
      for (ReadBin bin : ReadBin.values()) {
        BinTotals totals = binner.totals(bin);
        Object[] cells = {
          bin.label(),
          totals.reads(),
          totals.bases(),
          baseFraction(bin),
          totals.maternalMarkers(),
          totals.paternalMarkers(),
          totals.readsWithBoth()
        };
        table.row(cells);
        rows.add(Json.row(COLUMNS, cells));
      }
    }
    Json.put(run, "bins", rows);
    Json.write(run, folder.file("bins.json"));
  }

  void print(ResultFolder folder, Console console) {
    try (TextOutput out = console.text()) {
      for (ReadBin bin : ReadBin.values()) {
        BinTotals totals = binner.totals(bin);
        out.text(
            String.format(
                Locale.ROOT,
                "%-10s %,15d reads %,18d bases %6.1f%%\n",
                bin.label(),
                totals.reads(),
                totals.bases(),
                100 * baseFraction(bin)));
      }
      out.text("Results are in " + folder.path()).newline();
    }
  }

  private double baseFraction(ReadBin bin) {
    return (double) binner.totals(bin).bases() / (double) Math.max(1, binner.totals().bases());
  }
}
