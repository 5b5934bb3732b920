package org.merq.cli.eval;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.merq.cli.common.Sizes;
import org.merq.cli.stats.ContiguityFlags;
import org.merq.eval.RequestBuilder;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options of {@code merq eval} that change its numbers. */
final class EvalOptions {

  @Option(
      names = "--label",
      paramLabel = "NAME",
      description = "An assembly's name in the results; give it once for each, in their order.")
  private List<String> labels = new ArrayList<>();

  @Option(
      names = "--check-with",
      paramLabel = "FILE",
      description =
          "Reads to place on the assemblies; repeat it for each file. Long reads show"
              + " misassemblies and haplotype switches.")
  private List<Path> checkWith = new ArrayList<>();

  @Option(
      names = "--min-count",
      paramLabel = "N",
      description = "The least count of a reliable k-mer (default: from the histogram's valley).")
  private @Nullable Long minCount;

  @Option(
      names = "--genome-size",
      paramLabel = "SIZE",
      converter = Sizes.Bases.class,
      description = "Haploid genome size for NG figures, such as 3.1g (default: the fitted one).")
  private @Nullable Long genomeSize;

  @Option(
      names = {"-p", "--ploidy"},
      paramLabel = "P",
      description = "Ploidy for the genome fit, 1 to 6 (default: 2).")
  private @Nullable Integer ploidy;

  @Option(
      names = "--haplotypes",
      paramLabel = "N",
      description =
          "How many haplotypes each assembly is meant to hold; with 1, any second copy is a false"
              + " duplication (default: 1, unless it has nearly all of the genome several times).")
  private @Nullable Integer haplotypes;

  @Option(
      names = "--max-copies",
      paramLabel = "N",
      description = "Copy numbers that the spectra tell apart (default: 4, or the ploidy).")
  private @Nullable Integer maxCopies;

  @Option(
      names = "--relation",
      paramLabel = "KIND",
      description =
          "How the assemblies relate: haplotypes, primary-alternate, or versions, which judges each"
              + " as if given alone (default: inferred).")
  private @Nullable String relation;

  @Mixin private ContiguityFlags contiguity = new ContiguityFlags();

  @Option(
      names = "--busco",
      paramLabel = "FILE",
      description =
          "A summary of BUSCO or compleasm; give it once for each assembly, in their order.")
  private List<Path> busco = new ArrayList<>();

  void fill(RequestBuilder request) {
    request.label = labels;
    request.checkWith = checkWith;
    request.minCount = minCount;
    request.genomeSize = genomeSize;
    request.ploidy = ploidy;
    request.haplotypes = haplotypes;
    request.maxCopies = maxCopies;
    request.relation = relation;
    request.busco = busco;
    contiguity.fill(request);
  }
}
