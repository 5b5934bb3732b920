package org.merq.cli.merqury;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.merq.cli.common.Console;
import org.merq.cli.common.MerqCommand;
import org.merq.cli.common.Plots;
import org.merq.eval.EvalRequest;
import org.merq.eval.EvalResult;
import org.merq.eval.Evaluator;
import org.merq.eval.Layout;
import org.merq.eval.RequestBuilder;
import org.merq.eval.Step;
import org.merq.evidence.AssemblyNames;
import org.merq.evidence.EvalContext;
import org.merq.evidence.EvidenceJoin;
import org.merq.output.DatabaseNames;
import org.merq.output.ResultFolder;
import org.merq.output.merqury.MerquryNames;
import org.merq.plot.FigureWriter;
import org.merq.plot.merqury.MerquryFigures;
import org.merq.plot.merqury.SpectrumLook;
import org.merq.run.Background;
import org.merq.run.Job;
import org.merq.run.UsageException;
import picocli.CommandLine.Parameters;

/** What merqury.sh and MerquryFK share: their arguments, the evaluation and its plots. */
abstract class DropInCommand extends MerqCommand {
  static final String ARGUMENTS = "DB [MAT PAT] ASM1 [ASM2] OUT";

  @Parameters(
      paramLabel = ARGUMENTS,
      arity = "3..6",
      hideParamSyntax = true,
      description =
          "The reads' database, both hap-mer sets or none, one or two assemblies, and a prefix.")
  private List<Path> words = List.of();

  /** Adds the program's own options and habits to a request that has the arguments as typed. */
  abstract void fill(RequestBuilder request);

  /** The program's names for its files, from those that merqury.sh would use. */
  MerquryNames ownNames(MerquryNames names) {
    return names;
  }

  abstract Layout layout(MerquryNames names, EvalContext context);

  SpectrumLook look() {
    return SpectrumLook.DEFAULT;
  }

  @Override
  protected final void run(Job job, Console console) {
    SpectrumLook look = look();
    Path out = words.get(words.size() - 1);
    if (Files.isRegularFile(out) || out.getFileName() == null) {
      throw new UsageException(
          out + " exists, but the last argument is the prefix for the outputs; add one");
    }
    int sets = words.size() > 4 ? 3 : 1;
    RequestBuilder options = new RequestBuilder();
    options.reads = words.subList(0, 1);
    options.hapmers = words.subList(1, sets);
    options.assemblies = words.subList(sets, words.size() - 1);
    options.markersOwnCounts = true;
    // The peers' spectra have these classes at any ploidy.
    options.maxCopies = EvidenceJoin.DEFAULT_MAX_COPIES;
    options.skip = Step.silent();
    fill(options);
    EvalRequest request = options.build(commandAsTyped(), console.in());
    List<String> parents =
        sets == 1
            ? List.of()
            : DatabaseNames.ofParents(options.hapmers.get(0), options.hapmers.get(1));
    String prefix = String.valueOf(out.getFileName());
    for (String assembly : request.names()) {
      for (String parent : parents.isEmpty() ? List.of("") : parents) {
        AssemblyNames.requireRoom(
            prefix + "." + assembly + "." + parent,
            "use a shorter prefix, or links with shorter names");
      }
    }
    Path path = Objects.requireNonNullElse(out.getParent(), Path.of("."));
    try (ResultFolder folder =
        ResultFolder.open(path, name() + "-" + prefix, request.checkedInputs())) {
      Background.warmUp(FigureWriter::warmUp);
      String reads = DatabaseNames.of(words.get(0));
      MerquryNames names =
          ownNames(new MerquryNames(folder, prefix, reads, parents, MerquryNames.TOLERANCE));
      EvalResult result = Evaluator.run(request, context -> layout(names, context), job);
      result.cutoffs().warn(result.totals().reads(), true, job);
      Plots.draw(() -> MerquryFigures.of(names, result, look), look.options(), folder, job);
    }
  }
}
