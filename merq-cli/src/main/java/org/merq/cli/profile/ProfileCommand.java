package org.merq.cli.profile;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.merq.cli.common.Console;
import org.merq.cli.common.MerqCommand;
import org.merq.cli.common.Plots;
import org.merq.cli.db.DatabaseOptions;
import org.merq.io.Json;
import org.merq.output.GceOutput;
import org.merq.output.ProfileTables;
import org.merq.output.ResultFolder;
import org.merq.plot.profile.ProfileFigures;
import org.merq.profile.GceModel;
import org.merq.profile.GenomeProfile;
import org.merq.profile.ProfileOptions;
import org.merq.run.Job;
import org.merq.run.UsageException;
import org.merq.summary.ProfileJson;
import org.merq.summary.Values;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code merq profile}. */
@Command(
    name = "profile",
    header = "Estimate genome size, heterozygosity, repeats and coverage from reads.",
    description =
        "Writes profile.json, tables in spectra/ and plots in plots/. The status is 'uncertain'"
            + " when two readings of the peaks fit about equally, or the coverage is low. A figure that the input cannot give is null. A fit"
            + " that fails still plots the spectrum, and exits with 1. A histogram that does not state its k needs -k.",
    footer = {
      "",
      "Examples:",
      "  merq profile reads.kdb -o profile",
      "  merq profile reads.histo -k 21 -p 4 -o tetraploid"
    })
public final class ProfileCommand extends MerqCommand {
  private enum Model {
    GENOMESCOPE,
    GCE
  }

  @Parameters(
      arity = "1..*",
      paramLabel = "DB|HIST",
      description =
          "A database, read files, or the histogram of meryl, Jellyfish, KMC, FastK, KAT or kmerfreq.")
  private List<Path> inputs = List.of();

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "DIR",
      description = "The result folder.")
  private Path output = Path.of("");

  @Option(
      names = {"-p", "--ploidy"},
      paramLabel = "P",
      description =
          "Chromosome sets, 1 to 6 (default: from the data; 2 with --topology or --model gce).")
  private @Nullable Integer ploidy;

  @Option(names = "--model", paramLabel = "NAME", description = "genomescope (default) or gce.")
  private Model model = Model.GENOMESCOPE;

  @Option(
      names = "--gce-model",
      paramLabel = "NAME",
      description = "With --model gce: basic, standard, heterozygous (default) or continuous.")
  private @Nullable GceModel gceModel;

  @Option(
      names = "--topology",
      paramLabel = "N",
      description =
          "For ploidy 4 to 6, GenomeScope's number for the order in which the haplotypes diverged (default: 0, all forms).")
  private int topology;

  @Option(
      names = "--coverage",
      paramLabel = "X",
      description = "A hint at the k-mer coverage of one haplotype, to choose between readings.")
  private @Nullable Double coverage;

  @Option(
      names = "--max-multiplicity",
      paramLabel = "N",
      description = "Ignore more frequent k-mers, such as organelles' (GenomeScope 1 used 1000).")
  private @Nullable Long maxMultiplicity;

  @Mixin private DatabaseOptions databases = new DatabaseOptions();

  @Override
  protected void run(Job job, Console console) throws IOException {
    if (gceModel != null && model != Model.GCE) {
      throw new UsageException("--gce-model needs --model gce");
    }
    ProfileOptions options =
        ProfileOutcome.options(ploidy == null ? 2 : ploidy, topology, maxMultiplicity, coverage);
    try (ResultFolder folder =
        ResultFolder.open(output, "profile", databases.andReference(inputs))) {
      boolean findPloidy = ploidy == null && topology == 0 && model != Model.GCE;
      GenomeProfile profile =
          new SpectrumInput(databases, options, findPloidy, job, console).fit(inputs);
      JsonObject json;
      if (model == Model.GCE) {
        json =
            GceOutput.write(
                profile, gceModel == null ? GceModel.HETEROZYGOUS : gceModel, folder, job);
      } else {
        json = ProfileJson.of(profile, job);
        ProfileTables.write(profile, json, folder::file);
      }
      json.add("warnings", Json.warnings(job.warnings()));
      Json.write(json, folder.file("profile.json"));
      Plots.drawTables(folder, job, new ProfileFigures());
      ProfileOutcome.requireFit(profile, output);
      console.print(ProfileSummary.lines(new Values(json)));
    }
  }
}
