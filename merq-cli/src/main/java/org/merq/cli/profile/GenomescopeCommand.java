package org.merq.cli.profile;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.merq.cli.common.Console;
import org.merq.cli.common.MerqCommand;
import org.merq.cli.common.Plots;
import org.merq.output.ProfileTables;
import org.merq.output.ResultFolder;
import org.merq.output.genomescope.GenomescopeFiles;
import org.merq.output.genomescope.GenomescopeRequest;
import org.merq.output.genomescope.GenomescopeRequest.Switch;
import org.merq.plot.Figure;
import org.merq.plot.PlotOptions;
import org.merq.plot.profile.CopyNumberFigure;
import org.merq.plot.profile.ProfileFigures;
import org.merq.profile.GenomeProfile;
import org.merq.profile.HistogramFile;
import org.merq.profile.Mixture;
import org.merq.profile.ProfileOptions;
import org.merq.profile.Profiler;
import org.merq.run.Job;
import org.merq.run.Version;
import org.merq.source.ReadsProfile;
import org.merq.summary.ProfileJson;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code merq genomescope}: GenomeScope 2's flags and files, with merq's fit. */
@Command(
    name = "genomescope",
    header = "Stand in for genomescope.R: its flags and files, with merq's fit.",
    description =
        "As in GenomeScope, -m is the highest multiplicity and -t the topology. Its flags that"
            + " steer the optimiser are accepted and have no effect. A fit that fails exits with 1.",
    footer = {"", "Example:", "  merq genomescope -i reads.histo -o out -k 21 -p 2"})
public final class GenomescopeCommand extends MerqCommand {
  @Mixin private GenomescopeFlags flags = new GenomescopeFlags();

  /** Moves -m and -t from merq's common options to GenomeScope's. */
  @Override
  public void renameOptions() {
    rename("--memory", "--memory");
    rename("--threads", "--threads");
    rename("--max_kmercov", "-m", "--max_kmercov");
    rename("--topology", "-t", "--topology");
  }

  @Override
  protected void run(Job job, Console console) throws IOException {
    if (flags.version) {
      console.print(List.of(GenomescopeFiles.VERSION + " (merq " + Version.number() + ")"));
      return;
    }
    ProfileOptions options = flags.options();
    GenomescopeRequest request = flags.request();
    Path input = Path.of(request.input());
    Path output = Path.of(request.output());
    String owner =
        request.namePrefix().isEmpty() ? "genomescope" : "genomescope-" + request.namePrefix();
    try (ResultFolder folder = ResultFolder.open(output, owner, List.of(input))) {
      HistogramFile histogram = HistogramFile.read(input, console.in());
      int k =
          SpectrumInput.settle(
              histogram, request.input(), flags.k(), options.maxMultiplicity(), job);
      GenomeProfile profile = Profiler.fit(histogram.histogram(), k, options).withoutCaveats();
      ReadsProfile.warn(profile, job);
      GenomescopeFiles files = new GenomescopeFiles(profile, request);
      files.write(folder);
      List<Figure> figures = figures(profile, request, job);
      Plots.draw(() -> figures, PlotOptions.DEFAULT, folder, job);
      ProfileOutcome.requireFit(profile, output);
      console.print(List.of(files.closingLine(profile.reading().orElseThrow())));
    }
  }

  /**
   * The plots' tables go to a temporary folder, since GenomeScope's layout has no place for them.
   */
  private static List<Figure> figures(GenomeProfile profile, GenomescopeRequest request, Job job)
      throws IOException {
    Path tables = job.scratch().newPath("-tables");
    Files.createDirectories(tables.resolve("spectra"));
    ProfileTables.write(profile, ProfileJson.of(profile), tables::resolve);
    Function<ProfileFigures.View, String> names = view -> request.prefixed(view.label() + "_plot");
    boolean unique = !request.has(Switch.NO_UNIQUE_SEQUENCE);
    List<Figure> figures =
        new ArrayList<>(ProfileFigures.figures(tables, PlotOptions.DEFAULT, names, unique));
    if (request.has(Switch.FITTED_HIST) && profile.reading().isPresent()) {
      Mixture mixture = profile.reading().get().mixture();
      int rows = GenomescopeFiles.lookupRows(mixture);
      figures.add(
          new Figure(
              "fitted_hist", () -> CopyNumberFigure.chart(profile.spectrum(), mixture, rows)));
    }
    return figures;
  }
}
