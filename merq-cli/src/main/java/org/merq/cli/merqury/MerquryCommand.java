package org.merq.cli.merqury;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.merq.cli.common.Console;
import org.merq.cli.common.MerqCommand;
import org.merq.cli.common.Plots;
import org.merq.cli.db.DatabaseOptions;
import org.merq.eval.EvalRequest;
import org.merq.eval.EvalResult;
import org.merq.eval.EvalSettings;
import org.merq.eval.Evaluator;
import org.merq.eval.Step;
import org.merq.evidence.AssemblyNames;
import org.merq.output.DatabaseNames;
import org.merq.output.ResultFolder;
import org.merq.output.merqury.MerquryLayout;
import org.merq.output.merqury.MerquryNames;
import org.merq.plot.FigureWriter;
import org.merq.plot.merqury.MerquryFigures;
import org.merq.run.Background;
import org.merq.run.Job;
import org.merq.run.UsageException;
import org.merq.trio.HapmerCutoffs;
import org.merq.trio.Parents;
import org.merq.trio.Tolerance;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code merq merqury}. */
@Command(
    name = "merqury",
    header = "Stand in for merqury.sh: its arguments, file names and columns.",
    customSynopsis = "merq merqury [OPTIONS] [-c] DB [MAT PAT] ASM1 [ASM2] OUT",
    description =
        "Writes into the working folder, or into OUT's folder if it names one. OMP_NUM_THREADS"
            + " sets the threads unless -t is given.",
    footer = {"", "Example:", "  merq merqury reads.meryl hap1.fa hap2.fa out"})
public final class MerquryCommand extends MerqCommand {
  @Parameters(
      paramLabel = "DB [MAT PAT] ASM1 [ASM2] OUT",
      arity = "3..6",
      hideParamSyntax = true,
      description =
          "The reads' database, both hap-mer sets or none, one or two assemblies, and a prefix.")
  private List<Path> arguments = List.of();

  @Option(names = "-c", description = "The databases are homopolymer-compressed.")
  private boolean compressed;

  @Mixin private DatabaseOptions databases = new DatabaseOptions();

  @Override
  protected int defaultThreads() {
    return environmentCount("OMP_NUM_THREADS").orElseGet(super::defaultThreads);
  }

  @Override
  protected void run(Job job, Console console) {
    Path out = arguments.get(arguments.size() - 1);
    if (Files.isRegularFile(out) || out.getFileName() == null) {
      throw new UsageException(
          out + " exists, but the last argument is the prefix for the outputs; add one");
    }
    List<Path> inputs = arguments.subList(0, arguments.size() - 1);
    List<Path> sets = inputs.subList(0, inputs.size() > 3 ? 3 : 1);
    List<Path> files = inputs.subList(sets.size(), inputs.size());
    if (compressed) {
      databases.requireCompression();
    }
    boolean trio = sets.size() > 1;
    EvalRequest request =
        new EvalRequest(
            commandAsTyped(),
            databases.sources(console),
            sets.subList(0, 1),
            files,
            AssemblyNames.of(files),
            trio
                ? Optional.of(
                    new Parents(
                        sets.subList(1, 2),
                        sets.subList(2, 3),
                        true,
                        HapmerCutoffs.AUTOMATIC,
                        Tolerance.DEFAULT,
                        true))
                : Optional.empty(),
            EvalSettings.DEFAULT,
            Step.thatWarn());
    String prefix = String.valueOf(out.getFileName());
    Path parent = Objects.requireNonNullElse(out.getParent(), Path.of("."));
    try (ResultFolder folder =
        ResultFolder.open(parent, "merqury-" + prefix, request.checkedInputs())) {
      Background.warmUp(FigureWriter::warmUp);
      List<String> parents = trio ? DatabaseNames.ofParents(sets.get(1), sets.get(2)) : List.of();
      MerquryNames names = new MerquryNames(folder, prefix, DatabaseNames.of(sets.get(0)), parents);
      EvalResult result =
          Evaluator.run(request, findings -> new MerquryLayout(names, findings), job);
      Plots.draw(() -> MerquryFigures.of(names, result), folder, job);
    }
  }
}
