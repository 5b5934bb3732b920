package org.merq.cli.eval;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.merq.cli.trio.CutoffOptions;
import org.merq.run.UsageException;
import org.merq.trio.HapmerCutoffs;
import org.merq.trio.Parents;
import org.merq.trio.Tolerance;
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
  private long maxSwitches = Tolerance.DEFAULT.maxSwitches();

  @Option(
      names = "--switch-range",
      paramLabel = "BASES",
      order = 54,
      description = "So does a run that spans more than this (default: 20000).")
  private long switchRange = Tolerance.DEFAULT.switchRange();

  @Option(names = "--break-at-gaps", order = 55, description = "End phase blocks at runs of N.")
  private boolean breakAtGaps;

  @Mixin private CutoffOptions cutoffs = new CutoffOptions();

  /** Absent outside trio mode. */
  Optional<Parents> parents() {
    UsageException.requireRange("--max-switches", maxSwitches, 1, Long.MAX_VALUE);
    UsageException.requireRange("--switch-range", switchRange, 0, Long.MAX_VALUE);
    if (maternal.isEmpty() != paternal.isEmpty()) {
      throw new UsageException("trio mode needs both --maternal and --paternal");
    }
    if (hapmers.size() > 2 || (isReady() && !maternal.isEmpty())) {
      throw new UsageException("give either --hapmers once, or --maternal and --paternal");
    }
    if (maternal.isEmpty() && !cutoffs().equals(HapmerCutoffs.AUTOMATIC)) {
      throw new UsageException(
          "--parents-assembled and the hap-mers' cutoffs need --maternal and --paternal");
    }
    if (maternal.isEmpty() && !isReady() && !tolerance().equals(Tolerance.DEFAULT)) {
      throw new UsageException(
          "the options for phase blocks need --maternal and --paternal, or --hapmers");
    }
    List<Path> mother = isReady() ? hapmers.subList(0, 1) : maternal;
    List<Path> father = isReady() ? hapmers.subList(1, 2) : paternal;
    return mother.isEmpty()
        ? Optional.empty()
        : Optional.of(new Parents(mother, father, isReady(), cutoffs(), tolerance(), false));
  }

  private boolean isReady() {
    return !hapmers.isEmpty();
  }

  private HapmerCutoffs cutoffs() {
    return cutoffs.cutoffs();
  }

  private Tolerance tolerance() {
    return new Tolerance(maxSwitches, switchRange, breakAtGaps);
  }
}
