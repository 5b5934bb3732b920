package org.merq.cli.merqury;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.merq.eval.EvalRequest;
import org.merq.eval.RequestBuilder;
import org.merq.eval.Step;
import org.merq.evidence.AssemblyNames;
import org.merq.output.DatabaseNames;
import org.merq.output.ResultFolder;
import org.merq.output.merqury.MerquryNames;
import org.merq.run.UsageException;

/**
 * The arguments that merqury.sh and MerquryFK share: {@code DB [MAT PAT] ASM1 [ASM2] OUT}.
 *
 * @param hapmers both sets, or none
 */
record DropInArguments(Path reads, List<Path> hapmers, List<Path> assemblies, Path out) {
  static final String LABEL = "DB [MAT PAT] ASM1 [ASM2] OUT";
  static final String DESCRIPTION =
      "The reads' database, both hap-mer sets or none, one or two assemblies, and a prefix.";

  static DropInArguments of(List<Path> words) {
    Path out = words.get(words.size() - 1);
    if (Files.isRegularFile(out) || out.getFileName() == null) {
      throw new UsageException(
          out + " exists, but the last argument is the prefix for the outputs; add one");
    }
    int sets = words.size() > 4 ? 3 : 1;
    return new DropInArguments(
        words.get(0), words.subList(1, sets), words.subList(sets, words.size() - 1), out);
  }

  RequestBuilder request() {
    RequestBuilder request = new RequestBuilder();
    request.reads = List.of(reads);
    request.assemblies = assemblies;
    request.hapmers = hapmers;
    request.markersOwnCounts = true;
    request.skip = Step.silent();
    return request;
  }

  /** The names of the hap-mer sets. */
  List<String> parents() {
    return hapmers.isEmpty() ? List.of() : DatabaseNames.ofParents(hapmers.get(0), hapmers.get(1));
  }

  /** Claims the prefix in its folder for a command. */
  ResultFolder open(String command, EvalRequest request) {
    for (String assembly : request.names()) {
      for (String parent : parents().isEmpty() ? List.of("") : parents()) {
        AssemblyNames.requireRoom(
            prefix() + "." + assembly + "." + parent,
            "use a shorter prefix, or links with shorter names");
      }
    }
    Path folder = Objects.requireNonNullElse(out.getParent(), Path.of("."));
    return ResultFolder.open(folder, command + "-" + prefix(), request.checkedInputs());
  }

  MerquryNames names(ResultFolder folder, List<String> parents) {
    return new MerquryNames(folder, prefix(), DatabaseNames.of(reads), parents);
  }

  private String prefix() {
    return String.valueOf(out.getFileName());
  }
}
