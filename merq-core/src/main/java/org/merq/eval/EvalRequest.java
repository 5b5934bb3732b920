package org.merq.eval;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.merq.placement.ReadPass;
import org.merq.source.AssemblyFiles;
import org.merq.source.Sources;
import org.merq.trio.Parents;

/**
 * What to evaluate, and how.
 *
 * @param command as it was typed; empty for a call of the library
 * @param reads one database of any format, or read files
 * @param names one for each assembly
 */
public record EvalRequest(
    String command,
    Sources sources,
    List<Path> reads,
    List<Path> assemblies,
    List<String> names,
    Optional<Parents> parents,
    EvalSettings settings,
    Set<Step> steps) {

  /** The reads' files, and in trio mode the mother's and the father's. */
  List<List<Path>> databases() {
    return Stream.concat(Stream.of(reads), parents.stream().flatMap(both -> both.files().stream()))
        .toList();
  }

  /**
   * Checks the inputs before any takes hours to count, and returns all: no output may replace one.
   */
  public List<Path> checkedInputs() {
    List<Path> inputs =
        Stream.concat(databases().stream(), Stream.of(assemblies, settings.checkWith()))
            .flatMap(List::stream)
            .toList();
    Sources.requireReadable(inputs);
    AssemblyFiles.check(assemblies);
    ReadPass.checkFiles(sources.sequences(settings.checkWith()));
    return Stream.concat(inputs.stream(), Stream.ofNullable(sources.reference())).toList();
  }
}
