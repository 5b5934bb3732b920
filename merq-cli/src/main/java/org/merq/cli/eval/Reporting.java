package org.merq.cli.eval;

import com.google.gson.JsonObject;
import java.util.List;
import java.util.stream.Stream;
import org.merq.cli.Console;
import org.merq.cli.ResultFolder;
import org.merq.io.TextOutput;
import org.merq.plot.Figure;
import org.merq.plot.FigureWriter;
import org.merq.plot.PlotOptions;
import org.merq.plot.SpectraFigures;
import org.merq.plot.profile.ProfileFigures;
import org.merq.profile.GenomeProfile;

/** Presents finished numbers to people. */
final class Reporting {
  private Reporting() {}

  /** Adds the warnings that need every part's numbers. It runs before the summary is written. */
  static void warn(Findings findings, Summary summary) {
    GenomeProfile profile = findings.profile();
    if (profile.status() == GenomeProfile.Status.FAILED) {
      findings.job().warn("profile-failed", "The genome fit failed. " + profile.reason());
    }
  }

  /** Writes what is made from the tables and the summary, which are in the staging folder. */
  static void write(Findings findings, Summary summary) {
    ResultFolder folder = findings.folder();
    List<Figure> figures =
        Stream.of(new SpectraFigures(), new ProfileFigures())
            .flatMap(source -> source.figures(folder.staged(), PlotOptions.DEFAULT).stream())
            .toList();
    FigureWriter.write(figures, PlotOptions.DEFAULT, folder::file, findings.job());
  }

  /** Prints a short summary, once the results are in place. */
  static void print(Summary summary, ResultFolder folder, Console console) {
    try (TextOutput out = console.text()) {
      for (int row = 0; row < summary.rows(); row++) {
        JsonObject figures = summary.row(row);
        out.text(figures.get("name").getAsString());
        out.text(": QV " + figures.get("qv") + ", completeness " + figures.get("completeness"));
        out.newline();
      }
      out.text("Results are in " + folder.path()).newline();
    }
  }
}
