package org.merq.cli.merqury;

import static org.merq.cli.common.OptionNames.rename;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Stack;
import java.util.stream.Stream;
import org.merq.cli.common.Console;
import org.merq.cli.common.MerqCommand;
import org.merq.cli.common.Plots;
import org.merq.eval.EvalRequest;
import org.merq.eval.EvalResult;
import org.merq.eval.Evaluator;
import org.merq.eval.RequestBuilder;
import org.merq.output.ResultFolder;
import org.merq.output.merqury.MerquryFkLayout;
import org.merq.output.merqury.MerquryNames;
import org.merq.plot.FigureWriter;
import org.merq.plot.merqury.MerquryFigures;
import org.merq.plot.merqury.SpectrumLook;
import org.merq.run.Background;
import org.merq.run.Job;
import picocli.CommandLine.Command;
import picocli.CommandLine.IParameterPreprocessor;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code merq merquryfk}. */
@Command(
    name = "merquryfk",
    header = "Stand in for MerquryFK: its flags, file names and headers.",
    customSynopsis = "merq merquryfk [OPTIONS] " + DropInArguments.LABEL,
    description =
        "Writes into the working folder, or into OUT's folder if it names one. As in MerquryFK, MAT"
            + " stands for MAT.hap.ktab, a file's ending may be left out, and -h is the plots' height.",
    footer = {"", "Example:", "  merq merquryfk -T4 -lfs reads.ktab hap1.fa hap2.fa out"},
    preprocessor = MerquryFkCommand.ShortNames.class)
public final class MerquryFkCommand extends MerqCommand {

  private static final List<String> SEQUENCE_ENDINGS =
      List.of(".fasta", ".fa", ".fastq", ".fq", ".fasta.gz", ".fa.gz", ".fastq.gz", ".fq.gz");

  @Parameters(
      paramLabel = DropInArguments.LABEL,
      arity = "3..6",
      hideParamSyntax = true,
      description = DropInArguments.DESCRIPTION)
  private List<Path> words = List.of();

  @Mixin private MerquryFkPlotFlags plotFlags = new MerquryFkPlotFlags();

  @Option(names = "-k", description = "Keep the plots' data as .cni, .asmi and .hpi files.")
  private boolean keepPlotData;

  @SuppressWarnings("UnusedVariable")
  @Option(names = "-v", description = "No effect: progress is shown unless -q is given.")
  private boolean verbose;

  /** Gives -h to the plots, and MerquryFK's letters to merq's common options. */
  static final class ShortNames implements IParameterPreprocessor {
    @Override
    public boolean preprocess(
        Stack<String> args, CommandSpec spec, ArgSpec unused, Map<String, Object> info) {
      rename(spec, "--help", "--help");
      rename(spec, "--height", "-h");
      rename(spec, "--threads", "-T", "-t", "--threads");
      rename(spec, "--tmp", "-P", "--tmp");
      return false;
    }
  }

  @Override
  protected void run(Job job, Console console) {
    SpectrumLook look = plotFlags.look();
    DropInArguments typed = DropInArguments.of(words);
    DropInArguments arguments =
        new DropInArguments(
            typed.reads(),
            typed.hapmers().stream().map(MerquryFkCommand::hapmers).toList(),
            typed.assemblies().stream().map(MerquryFkCommand::assembly).toList(),
            typed.out());
    RequestBuilder options = arguments.request();
    // MerquryFK's blocks lie within contigs.
    options.breakAtGaps = true;
    EvalRequest request = options.build(commandAsTyped(), console.in());
    try (ResultFolder folder = arguments.open("merquryfk", request)) {
      Background.warmUp(FigureWriter::warmUp);
      MerquryNames names = arguments.names(folder, withoutHap(arguments.parents()));
      EvalResult result =
          Evaluator.run(request, context -> new MerquryFkLayout(names, context, keepPlotData), job);
      Plots.draw(
          () -> MerquryFigures.of(names, result, look, assembly -> assembly),
          look.options(),
          folder,
          job);
    }
  }

  /** {@code X}, {@code X.hap} and even {@code X.ktab} all mean HAPmaker's {@code X.hap.ktab}. */
  private static Path hapmers(Path typed) {
    Path made = Path.of(typed.toString().replaceFirst("(\\.hap)?(\\.ktab)?$", ".hap.ktab"));
    return Files.exists(made) ? made : typed;
  }

  private static Path assembly(Path typed) {
    return Stream.concat(Stream.of(""), SEQUENCE_ENDINGS.stream())
        .map(ending -> Path.of(typed + ending))
        .filter(file -> Files.exists(file) && !Files.isDirectory(file))
        .findFirst()
        .orElse(typed);
  }

  private static List<String> withoutHap(List<String> parents) {
    List<String> roots =
        parents.stream().map(name -> name.replaceFirst("(?<=.)\\.hap$", "")).distinct().toList();
    return roots.size() == parents.size() ? roots : parents;
  }
}
