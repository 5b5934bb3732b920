package org.merq.cli.merqury;

import java.nio.file.Path;
import java.util.List;
import org.merq.cli.common.Console;
import org.merq.cli.common.MerqCommand;
import org.merq.cli.common.Plots;
import org.merq.cli.db.DatabaseOptions;
import org.merq.eval.EvalRequest;
import org.merq.eval.EvalResult;
import org.merq.eval.Evaluator;
import org.merq.eval.RequestBuilder;
import org.merq.output.ResultFolder;
import org.merq.output.merqury.MerquryLayout;
import org.merq.output.merqury.MerquryNames;
import org.merq.plot.FigureWriter;
import org.merq.plot.merqury.MerquryFigures;
import org.merq.plot.merqury.SpectrumLook;
import org.merq.run.Background;
import org.merq.run.Job;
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
      paramLabel = DropInArguments.LABEL,
      arity = "3..6",
      hideParamSyntax = true,
      description = DropInArguments.DESCRIPTION)
  private List<Path> words = List.of();

  @Option(names = "-c", description = "The databases are homopolymer-compressed.")
  private boolean compressed;

  @Mixin private DatabaseOptions databases = new DatabaseOptions();

  @Override
  protected int defaultThreads() {
    return environmentCount("OMP_NUM_THREADS").orElseGet(super::defaultThreads);
  }

  @Override
  protected void run(Job job, Console console) {
    DropInArguments arguments = DropInArguments.of(words);

    RequestBuilder options = arguments.request();
    databases.fill(options);
    options.compress |= compressed;
    EvalRequest request = options.build(commandAsTyped(), console.in());
    try (ResultFolder folder = arguments.open("merqury", request)) {
      Background.warmUp(FigureWriter::warmUp);
      MerquryNames names = arguments.names(folder, arguments.parents());
      EvalResult result = Evaluator.run(request, context -> new MerquryLayout(names, context), job);
      Plots.draw(
          () -> MerquryFigures.of(names, result, SpectrumLook.DEFAULT, MerquryNames::blockStem),
          folder,
          job);
    }
  }
}
