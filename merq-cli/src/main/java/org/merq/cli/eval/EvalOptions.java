package org.merq.cli.eval;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.merq.cli.common.Sizes;
import org.merq.evidence.AssemblyNames;
import org.merq.evidence.EvidenceJoin;
import org.merq.profile.ProfileOptions;
import org.merq.run.UsageException;
import picocli.CommandLine.Option;

/** The options of {@code merq eval} that change its numbers. */
final class EvalOptions {
  private static final int MOST_COPIES = 100;

  @Option(
      names = "--label",
      paramLabel = "NAME",
      description = "An assembly's name in the results; give it once for each, in their order.")
  private List<String> labels = new ArrayList<>();

  @Option(
      names = "--min-count",
      paramLabel = "N",
      description = "The least count of a reliable k-mer (default: from the histogram's valley).")
  @Nullable Long minCount;

  @Option(
      names = "--genome-size",
      paramLabel = "SIZE",
      converter = Sizes.Bases.class,
      description = "Haploid genome size for NG figures, such as 3.1g (default: the fitted one).")
  @Nullable Long genomeSize;

  @Option(
      names = {"-p", "--ploidy"},
      paramLabel = "P",
      description = "Ploidy for the genome fit, 1 to 6 (default: 2).")
  private @Nullable Integer ploidy;

  @Option(
      names = "--max-copies",
      paramLabel = "N",
      description = "Copy numbers that the spectra tell apart (default: 4, or the ploidy).")
  private @Nullable Integer maxCopies;

  void validate() {
    UsageException.requireRange("--min-count", minCount, 1, Long.MAX_VALUE);
    UsageException.requireRange("--ploidy", ploidy, 1, ProfileOptions.MAX_PLOIDY);
    UsageException.requireRange("--max-copies", maxCopies, 1, MOST_COPIES);
  }

  int ploidy() {
    return ploidy != null ? ploidy : ProfileOptions.DEFAULT.ploidy();
  }

  int maxCopies(int assemblies) {
    int expected = Math.min(MOST_COPIES, Math.max(ploidy(), assemblies));
    return maxCopies != null ? maxCopies : Math.max(EvidenceJoin.DEFAULT_MAX_COPIES, expected);
  }

  List<String> names(List<Path> assemblies) {
    if (labels.isEmpty()) {
      return AssemblyNames.of(assemblies);
    }
    if (labels.size() != assemblies.size()) {
      throw new UsageException(
          "--label is given "
              + labels.size()
              + " times for "
              + assemblies.size()
              + " assemblies; give it once for each");
    }
    for (String label : labels) {
      if (!label.matches("[^/\\\\\\p{Cntrl}]{1,100}")) {
        throw new UsageException(
            "the label '"
                + label
                + "' cannot be part of a file name; use 1 to 100 characters and no slash");
      }
      if (AssemblyNames.clashes(label, labels)) {
        throw new UsageException("the label '" + label + "' is taken; choose another");
      }
    }
    return labels;
  }
}
