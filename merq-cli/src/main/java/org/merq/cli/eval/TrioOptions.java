package org.merq.cli.eval;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.merq.cli.trio.ParentOptions;
import org.merq.eval.RequestBuilder;
import org.merq.run.UsageException;
import org.merq.trio.HapmerCutoffs;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options of trio mode. */
final class TrioOptions {
  @Option(
      names = "--maternal",
      paramLabel = "DB",
      order = 50,
      description = "The mother's database, or one of her read files (then repeat it).")
  private List<Path> maternal = new ArrayList<>();

  @Option(
      names = "--paternal",
      paramLabel = "DB",
      order = 51,
      description = "Likewise the father's.")
  private List<Path> paternal = new ArrayList<>();

  @Option(
      names = "--hapmers",
      paramLabel = "MAT PAT",
      arity = "2",
      hideParamSyntax = true,
      order = 52,
      description = "Ready maternal and paternal marker sets, in place of the parents.")
  private List<Path> hapmers = new ArrayList<>();

  @Option(
      names = "--max-switches",
      paramLabel = "N",
      order = 53,
      description = "A run of N markers of the other parent starts a new block (default: 100).")
  private @Nullable Long maxSwitches;

  @Option(
      names = "--switch-range",
      paramLabel = "BASES",
      order = 54,
      description = "So does a run that spans more than this (default: 20000).")
  private @Nullable Long switchRange;

  @Option(names = "--break-at-gaps", order = 55, description = "End phase blocks at runs of N.")
  private boolean breakAtGaps;

  @Mixin private ParentOptions parents = new ParentOptions();

  void fill(RequestBuilder request) {
    if (maternal.isEmpty() != paternal.isEmpty()) {
      throw new UsageException("trio mode needs both --maternal and --paternal");
    }
    if (hapmers.size() > 2 || (!hapmers.isEmpty() && !maternal.isEmpty())) {
      throw new UsageException("give either --hapmers once, or --maternal and --paternal");
    }
    if (maternal.isEmpty() && !parents.cutoffs().equals(HapmerCutoffs.AUTOMATIC)) {
      throw new UsageException(
          "--parents-assembled and the hap-mers' cutoffs need --maternal and --paternal");
    }
    if (maternal.isEmpty()
        && hapmers.isEmpty()
        && (maxSwitches != null
            || switchRange != null
            || breakAtGaps
            || parents.standIn() != null)) {
      throw new UsageException(
          "--stand-in and the options for phase blocks need --maternal and --paternal, or --hapmers");
    }
    request.maternal = maternal;
    request.paternal = paternal;
    request.hapmers = hapmers;
    request.cutoffs(parents.cutoffs());
    request.standIn = parents.standIn();
    request.maxSwitches = maxSwitches;
    request.switchRange = switchRange;
    request.breakAtGaps = breakAtGaps;
  }
}
