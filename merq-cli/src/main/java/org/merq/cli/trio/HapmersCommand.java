package org.merq.cli.trio;

import com.google.common.collect.Lists;
import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.merq.cli.common.Console;
import org.merq.cli.common.MerqCommand;
import org.merq.cli.common.Plots;
import org.merq.cli.db.DatabaseOptions;
import org.merq.db.KmerDatabase;
import org.merq.db.foreign.ExportFormat;
import org.merq.io.Json;
import org.merq.io.TextOutput;
import org.merq.output.DatabaseNames;
import org.merq.output.ResultFolder;
import org.merq.output.merqury.MerquryText;
import org.merq.plot.trio.HapmerSetFigures;
import org.merq.run.Job;
import org.merq.run.MerqException;
import org.merq.source.LostCounts;
import org.merq.source.OpenDatabases;
import org.merq.summary.HapmerFigures;
import org.merq.trio.HapmerCutoffs;
import org.merq.trio.Hapmers;
import org.merq.trio.Inheritance;
import org.merq.trio.MarkerOrigin;
import org.merq.trio.MarkerSets;
import org.merq.trio.Parent;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code merq hapmers}. */
@Command(
    name = "hapmers",
    header = "Find the k-mers that mark each parent's haplotype.",
    description =
        "Writes <mat>.hapmer.kdb, <pat>.hapmer.kdb, cutoffs.txt, and inherited_hapmers.hist with"
            + " its plots. With the child's reads, only the markers that it inherited are "
            + "kept, and a wrong parent is refused.",
    footer = {"", "Example:", "  merq hapmers mother.kdb father.kdb child.kdb -o hapmers"})
public final class HapmersCommand extends MerqCommand {
  private static final List<String> RESERVED = List.of(Inheritance.SHARED, Inheritance.CHILD_ONLY);

  @Parameters(
      paramLabel = "MAT PAT [CHILD]",
      arity = "2..3",
      hideParamSyntax = true,
      description = "The databases or sequence files of mother, father and child.")
  private List<Path> files = List.of();

  @Option(
      names = {"-o", "--output"},
      paramLabel = "DIR",
      required = true,
      description = "The result folder.")
  private Path output = Path.of("");

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description =
          "Write the sets for meryl, fastk or yak too, under hapmers.sh's names: <mat>.hapmer.meryl,"
              + " or <mat>.only.meryl without the child. fastk adds <mat>.hap.ktab, for MerquryFK.")
  private @Nullable ExportFormat format;

  @Mixin private ParentOptions parentOptions = new ParentOptions();
  @Mixin private DatabaseOptions databases = new DatabaseOptions();

  @Override
  protected void run(Job job, Console console) {
    HapmerCutoffs cutoffs = parentOptions.cutoffs();
    Set<Parent> standIns = Parent.standIns(parentOptions.standIn());
    if (format != null) {
      databases.k().ifPresent(format::requireK);
    }
    List<String> names = DatabaseNames.ofParents(files.get(0), files.get(1));
    try (ResultFolder folder = ResultFolder.open(output, "hapmers", databases.andReference(files));
        OpenDatabases opened =
            // The counts that a parent has lost are allowed for.
            databases.sources(console).openQuietly(Lists.partition(files, 1), job)) {
      if (files.size() > 2) {
        LostCounts.warn(files.get(2).toString(), opened.get(2).provenance(), job);
      }
      if (format != null) {
        format.requireK(opened.get(0).spec().k());
      }
      List<Path> targets = names.stream().map(name -> folder.file(name + ".hapmer.kdb")).toList();
      Optional<KmerDatabase> child =
          files.size() > 2 ? Optional.of(opened.get(2)) : Optional.empty();
      Inheritance inheritance =
          Hapmers.derive(
              List.of(opened.get(0), opened.get(1)), child, cutoffs, standIns, targets, job);
      if (inheritance.doubt().isPresent()) {
        throw new MerqException(inheritance.doubt().get());
      }
      MarkerOrigin origin;
      try (KmerDatabase maternal = KmerDatabase.open(targets.get(0));
          KmerDatabase paternal = KmerDatabase.open(targets.get(1))) {
        origin = MarkerOrigin.of(List.of(maternal, paternal), standIns, Optional.of(inheritance));
        MarkerSets.requireUsable(origin.bases());
        if (format != null) {
          export(maternal, names.get(0), format, folder, job);
          export(paternal, names.get(1), format, folder, job);
        }
      }
      List<String> classes =
          Collections.disjoint(names, RESERVED) ? names : List.of("maternal", "paternal");
      writeSpectrum(inheritance, classes, folder);

      HapmerFigures.write(origin, folder.file("hapmers.tsv"));
      JsonObject json = HapmerFigures.json(origin);
      Json.put(json, "warnings", Json.warnings(job.warnings()));
      Json.write(json, folder.file("hapmers.json"));
      Plots.drawTables(folder, job, new HapmerSetFigures());
      HapmerFigures.describe(origin, job.monitor());
    }
  }

  private void export(
      KmerDatabase markers, String parent, ExportFormat as, ResultFolder folder, Job job) {
    String kind = files.size() > 2 ? ".hapmer" : ".only";
    as.write(markers, parent + kind + as.ending(), folder::file, job);
    if (as == ExportFormat.FASTK) {
      // MerquryFK opens no other name.
      as.write(markers, parent + ".hap" + as.ending(), folder::file, job);
    }
  }

  private static void writeSpectrum(
      Inheritance inheritance, List<String> names, ResultFolder folder) {
    Optional<Inheritance.Child> child = inheritance.child();
    Map<String, Long> cutoffs = new LinkedHashMap<>();
    for (int parent = 0; parent < 2; parent++) {
      cutoffs.put(
          names.get(parent),
          child.map(Inheritance.Child::cutoffs).orElse(inheritance.parentCutoffs()).get(parent));
    }

    child.ifPresent(
        known -> cutoffs.put(Inheritance.SHARED, known.shared().reliableCutoff().orElse(0)));
    try (TextOutput out = TextOutput.create(folder.file(HapmerSetFigures.CUTOFFS))) {
      cutoffs.forEach((name, cutoff) -> MerquryText.row(out, name, cutoff));
    }
    MerquryText.writeSpectrum(
        folder.file(HapmerSetFigures.SPECTRUM), "k-mer", inheritance.spectrum(names));
  }
}
