package org.merq.eval;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.stream.Stream;
import org.merq.contiguity.ContiguityOptions;
import org.merq.copies.Relation;
import org.merq.evidence.EvidenceJoin;
import org.merq.placement.ReadPlacer;
import org.merq.profile.ProfileOptions;
import org.merq.seq.StrayAssemblies;
import org.merq.source.AssemblyFiles;
import org.merq.source.Sources;
import org.merq.trio.Parents;

/**
 * What to evaluate, and how: a {@link RequestBuilder} once it is checked. What is absent is found
 * from the data.
 *
 * @param json the options as they were given
 * @param reads one database of any format, or read files
 * @param names one for each assembly
 * @param checkWith reads to place on the assemblies
 * @param genomeSize haploid
 * @param haplotypes how many each assembly is meant to hold
 * @param maxCopies the copy numbers that the spectra tell apart
 */
public record EvalRequest(
    String command,
    JsonObject json,
    Sources sources,
    List<Path> reads,
    List<Path> assemblies,
    List<String> names,
    List<Path> checkWith,
    Optional<Parents> parents,
    OptionalLong minCount,
    OptionalLong genomeSize,
    Optional<Integer> ploidy,
    Optional<Integer> haplotypes,
    Optional<Integer> maxCopies,
    Optional<Relation> relation,
    ContiguityOptions contiguity,
    Set<Step> steps) {

  static final int MAX_COPIES = 100;

  /** The copy numbers that the spectra show. */
  public int shownCopies(int foundPloidy) {
    return maxCopies.orElse(neededCopies(foundPloidy));
  }

  /** The figures rest on more copy numbers than may be shown. */
  int talliedCopies() {
    int most = Math.max(haplotypes.orElse(1), ploidy.orElse(ProfileOptions.MAX_PLOIDY));
    return Math.max(neededCopies(most), shownCopies(most));
  }

  /** The reads' files, and in trio mode the mother's and the father's. */
  List<List<Path>> databases() {
    return Stream.concat(Stream.of(reads), parents.stream().flatMap(both -> both.files().stream()))
        .toList();
  }

  /**
   * Checks the inputs before any takes hours to count, and returns all: no output may replace one.
   */
  public List<Path> checkedInputs() {
    List<Path> inputs = new ArrayList<>();
    Stream.concat(databases().stream(), Stream.of(assemblies, checkWith)).forEach(inputs::addAll);
    Sources.requireReadable(inputs);
    AssemblyFiles.check(assemblies);
    StrayAssemblies.refuseAmong(reads, assemblies);
    StrayAssemblies.refuseAmong(checkWith, assemblies);
    ReadPlacer.checkFiles(sources.sequences(checkWith));
    inputs.addAll(RequestBuilder.of(json).busco);
    Optional.ofNullable(sources.reference()).ifPresent(inputs::add);
    return inputs;
  }

  private int neededCopies(int sets) {
    int expected = Math.min(MAX_COPIES, Math.max(sets, assemblies.size()));
    return Math.max(EvidenceJoin.DEFAULT_MAX_COPIES, expected);
  }
}
