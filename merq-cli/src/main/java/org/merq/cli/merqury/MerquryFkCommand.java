package org.merq.cli.merqury;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.merq.eval.Layout;
import org.merq.eval.RequestBuilder;
import org.merq.evidence.EvalContext;
import org.merq.output.merqury.MerquryFkLayout;
import org.merq.output.merqury.MerquryNames;
import org.merq.plot.merqury.SpectrumLook;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code merq merquryfk}. */
@Command(
    name = "merquryfk",
    header = "Stand in for MerquryFK: its flags, file names and headers.",
    customSynopsis = "merq merquryfk [OPTIONS] " + DropInCommand.ARGUMENTS,
    description =
        "Writes into the working folder, or into OUT's folder if it names one. As in MerquryFK, MAT"
            + " stands for MAT.hap.ktab, a file's ending may be left out, and -h is the plots' height.",
    footer = {"", "Example:", "  merq merquryfk -T4 -lfs reads.ktab hap1.fa hap2.fa out"})
public final class MerquryFkCommand extends DropInCommand {

  private static final List<String> SEQUENCE_ENDINGS =
      List.of(".fasta", ".fa", ".fastq", ".fq", ".fasta.gz", ".fa.gz", ".fastq.gz", ".fq.gz");

  @Mixin private MerquryFkPlotFlags plotFlags = new MerquryFkPlotFlags();

  @Option(names = "-k", description = "Keep the plots' data as .cni, .asmi and .hpi files.")
  private boolean keepPlotData;

  @SuppressWarnings("UnusedVariable")
  @Option(names = "-v", description = "No effect: progress is shown unless -q is given.")
  private boolean verbose;

  /** Gives -h to the plots, and MerquryFK's letters to merq's common options. */
  @Override
  public void renameOptions() {
    rename("--help", "--help");
    rename("--height", "-h");
    rename("--threads", "-T", "-t", "--threads");
    rename("--tmp", "-P", "--tmp");
  }

  @Override
  void fill(RequestBuilder request) {
    request.hapmers = request.hapmers.stream().map(MerquryFkCommand::hapmers).toList();
    request.assemblies = request.assemblies.stream().map(MerquryFkCommand::assembly).toList();
    // MerquryFK's blocks lie within contigs.
    request.breakAtGaps = true;
  }

  /** MerquryFK names neither the blocks' tolerance nor a set's {@code .hap}. */
  @Override
  MerquryNames ownNames(MerquryNames names) {
    List<String> roots =
        names.parents().stream()
            .map(set -> set.replaceFirst("(?<=.)\\.hap$", ""))
            .distinct()
            .toList();
    List<String> parents = roots.size() == names.parents().size() ? roots : names.parents();
    return new MerquryNames(names.folder(), names.prefix(), names.reads(), parents, "");
  }

  @Override
  Layout layout(MerquryNames names, EvalContext context) {
    return new MerquryFkLayout(names, context, keepPlotData);
  }

  @Override
  SpectrumLook look() {
    return plotFlags.look();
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
}
