package org.merq.cli.trio;

import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import org.merq.run.UsageException;
import org.merq.trio.HapmerCutoffs;
import picocli.CommandLine.Option;

/** The options on how hap-mers are made. */
public final class ParentOptions {
  @Option(
      names = "--stand-in",
      paramLabel = "PARENT",
      order = 59,
      description = "mother, father or both: given as a relative, or as another of the same breed.")
  private @Nullable String standIn;

  @Option(
      names = "--parents-assembled",
      order = 60,
      description = "Keep all the parents' k-mers (default: only those of assemblies).")
  private boolean assembled;

  @Option(
      names = "--maternal-min-count",
      paramLabel = "N",
      order = 61,
      description = "The least count in the mother of a hap-mer (default: from the valley).")
  private @Nullable Long maternal;

  @Option(
      names = "--paternal-min-count",
      paramLabel = "N",
      order = 62,
      description = "Likewise in the father.")
  private @Nullable Long paternal;

  @Option(
      names = "--child-min-count",
      paramLabel = "N",
      order = 63,
      description = "Likewise in the child.")
  private @Nullable Long child;

  public @Nullable String standIn() {
    return standIn;
  }

  public HapmerCutoffs cutoffs() {
    OptionalLong parents = assembled ? OptionalLong.of(0) : OptionalLong.empty();
    return new HapmerCutoffs(
        cutoff("--maternal-min-count", maternal, parents),
        cutoff("--paternal-min-count", paternal, parents),
        cutoff("--child-min-count", child, OptionalLong.empty()));
  }

  private static OptionalLong cutoff(String option, @Nullable Long least, OptionalLong otherwise) {
    UsageException.requireRange(option, least, 1, Long.MAX_VALUE);
    return least == null ? otherwise : OptionalLong.of(least - 1);
  }
}
