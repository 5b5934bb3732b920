package org.merq.cli.trio;

import com.google.common.collect.Lists;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.merq.binning.BinFiles;
import org.merq.binning.BinRule;
import org.merq.binning.TrioBinner;
import org.merq.cli.common.Console;
import org.merq.cli.common.MerqCommand;
import org.merq.cli.db.DatabaseOptions;
import org.merq.cli.tools.ReadOptions;
import org.merq.db.KmerDatabase;
import org.merq.io.Json;
import org.merq.io.TextOutput;
import org.merq.kmer.KmerSpec;
import org.merq.output.ResultFolder;
import org.merq.run.Job;
import org.merq.run.UsageException;
import org.merq.run.Version;
import org.merq.seq.ReadLibrary;
import org.merq.seq.SequenceInput;
import org.merq.source.OpenDatabases;
import org.merq.source.Sources;
import org.merq.trio.MarkerSets;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code merq bin}. */
@Command(
    name = "bin",
    header = "Sort a child's reads into maternal, paternal and unassigned.",
    customSynopsis = "merq bin [OPTIONS] --hapmers MAT PAT READS... -o DIR",
    description =
        "A read goes to the parent with more markers in it, relative to the size of each marker"
            + " set, unless its errors can explain them. Records are unchanged and in their "
            + "order, and mates stay together. bins.tsv"
            + " and bins.json sum up the result.",
    footer = {
      "",
      "Example:",
      "  merq hapmers mother.kdb father.kdb child.kdb -o hapmers",
      "  merq bin --hapmers hapmers/mother.hapmer.kdb hapmers/father.hapmer.kdb \\",
      "      hifi.fq.gz -o bins"
    })
public final class BinCommand extends MerqCommand {
  @Parameters(arity = "1..*", paramLabel = "READS", description = "The child's read files.")
  private List<Path> readFiles = List.of();

  @Option(
      names = "--hapmers",
      arity = "2",
      required = true,
      paramLabel = "MAT PAT",
      hideParamSyntax = true,
      description = "The maternal and the paternal markers, as from merq hapmers.")
  private List<Path> markerFiles = new ArrayList<>();

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "DIR",
      description = "The result folder.")
  private Path output = Path.of("");

  @Option(
      names = "--min-markers",
      paramLabel = "N",
      description = "The markers of a parent that a read or pair needs (default: 1).")
  private long minMarkers = BinRule.DEFAULT.minMarkers();

  @Option(
      names = "--min-ratio",
      paramLabel = "R",
      description = "A parent's score must exceed R times the other's (default: 1).")
  private double minRatio = BinRule.DEFAULT.minRatio();

  @Option(names = "--per-read", description = "Also write reads.tsv, with each read's markers.")
  private boolean perRead;

  @Option(names = "--no-gzip", description = "Write the reads uncompressed.")
  private boolean plain;

  @Mixin private ReadOptions pairing = new ReadOptions();
  @Mixin private DatabaseOptions options = new DatabaseOptions();

  @Override
  protected void run(Job job, Console console) throws IOException {
    validate();
    SequenceInput reads = options.sequences(readFiles, console).expanded();
    List<Path> inputs = Stream.concat(markerFiles.stream(), reads.files().stream()).toList();
    Sources.requireReadable(inputs);
    List<ReadLibrary> libraries = pairing.libraries(reads, job);
    try (ResultFolder folder = ResultFolder.open(output, "bin", options.andReference(inputs));
        OpenDatabases opened =
            options.sources(console).openQuietly(Lists.partition(markerFiles, 1), job)) {
      List<KmerDatabase> markers = List.of(opened.get(0), opened.get(1));
      MarkerSets.check(markers, Set.of(), job);
      TrioBinner binner = bin(markers, reads, libraries, folder, job);
      BinSummary summary = new BinSummary(binner);
      summary.write(describe(markers, reads, job), folder);
      folder.commit();
      if (!quiet()) {
        summary.print(folder, console);
      }
    }
  }

  private TrioBinner bin(
      List<KmerDatabase> markers,
      SequenceInput reads,
      List<ReadLibrary> libraries,
      ResultFolder folder,
      Job job)
      throws IOException {
    try (KmerDatabase maternal = MarkerSets.withoutHomozygous(markers.get(0), job);
        KmerDatabase paternal = MarkerSets.withoutHomozygous(markers.get(1), job);
        BinFiles files = new BinFiles(folder::file, !plain);
        TextOutput table = perRead ? TextOutput.create(folder.file("reads.tsv")) : null) {
      TrioBinner binner =
          new TrioBinner(maternal, paternal, new BinRule(minMarkers, minRatio), reads, job);
      binner.bin(libraries, files, table);
      return binner;
    }
  }

  private void validate() {
    if (markerFiles.size() != 2) {
      throw new UsageException("give --hapmers once, with the maternal and the paternal markers");
    }
    ReadOptions.refuseDatabases(readFiles, "give the child's read files");
    UsageException.requireRange("--min-markers", minMarkers, 1, Long.MAX_VALUE);
    if (!Double.isFinite(minRatio) || minRatio < 1) {
      throw new UsageException("--min-ratio is " + minRatio + ", but must be at least 1");
    }
  }

  private JsonObject describe(List<KmerDatabase> markers, SequenceInput reads, Job job) {
    KmerSpec spec = markers.get(0).spec();
    return Json.object(
        "version", Version.number(),
        "k", spec.k(),
        "inputs", Json.object("hapmers", markerFiles, "reads", reads.files()),
        "options",
            Json.object(
                "compress", spec.compressed(), "min_markers", minMarkers, "min_ratio", minRatio),
        "maternal_hapmers", markers.get(0).histogram().distinct(),
        "paternal_hapmers", markers.get(1).histogram().distinct(),
        "warnings", Json.warnings(job.warnings()));
  }
}
