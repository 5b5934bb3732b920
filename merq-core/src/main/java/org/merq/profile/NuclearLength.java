package org.merq.profile;

import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import org.merq.run.Claim;
import org.merq.run.Warning;
import org.merq.run.WarningCode;

/** Puts into words why the nuclear length falls short of the haploid length. */
public final class NuclearLength {
  /**
   * Most samples hold organelles. From this share of the length, or of the k-mers, they mislead.
   */
  private static final double MUCH = 0.05;

  /** The report's banner shows only a warning's first sentence. */
  private static final String CAUSE = "Many of the reads' k-mers seem not to be nuclear. ";

  /** Hardly an organelle has fewer k-mers, and most transposons and tandem units do. */
  private static final int MIN_ORGANELLE_KMERS = 10_000;

  /** A library's adapters and poly-G have fewer k-mers than this, and most satellites more. */
  private static final int MAX_ARTEFACT_KMERS = 150;

  /** Of the length; about the width of its interval. */
  private static final double NEGLIGIBLE = 0.02;

  private NuclearLength() {}

  /** Whether a group that matters is as likely to be a repeat, and no assembly tells. */
  static boolean isAmbiguous(GenomeProfile profile) {
    GenomeModel reading = profile.reading().orElseThrow();
    return profile.options().assemblies() == null
        && profile.foreign().stream()
                .filter(group -> group.depth() > reading.kmerCoverage().value())
                .filter(
                    group ->
                        group.kmers().distinct() > MAX_ARTEFACT_KMERS
                            && group.kmers().distinct() < MIN_ORGANELLE_KMERS)
                .mapToDouble(profile::lengthOf)
                .sum()
            > NEGLIGIBLE * reading.haploidLength().value();
  }

  /** Whole sentences; empty if the two lengths are the same, or both unknown. */
  public static Optional<String> explain(GenomeProfile profile) {
    if (profile.foreign().isEmpty() || !profile.supports(Claim.GENOME_SIZE)) {
      return Optional.empty();
    }
    String parts =
        profile.foreign().stream()
            .map(
                group ->
                    String.format(
                        Locale.ROOT,
                        "%,.0f bp from %s (%s)",
                        profile.lengthOf(group),
                        group.describe(),
                        cause(group.kind(), profile.options().assemblies() != null)))
            .collect(Collectors.joining("; "));
    return Optional.of(
        String.format(
            Locale.ROOT,
            "The nuclear length is %s. The haploid length of %,.0f bp also counts %s.",
            isAmbiguous(profile)
                ? "unknown, since some k-mers may or may not be repeats"
                : String.format(Locale.ROOT, "%,.0f bp", profile.nuclearLength()),
            profile.reading().orElseThrow().haploidLength().value(),
            parts));
  }

  /** Present if the foreign k-mers change the length, or the completeness, by much. */
  public static Optional<Warning> warning(GenomeProfile profile) {
    String remedy =
        profile.options().assemblies() == null
            ? " An assembly tells them from repeats, in merq eval."
            : " Quote the nuclear length. The plain completeness counts the unassembled ones as missing.";
    return explain(profile)
        .filter(unused -> isMuch(profile))
        .map(reason -> WarningCode.FOREIGN_KMERS.saying(CAUSE + reason + remedy));
  }

  private static boolean isMuch(GenomeProfile profile) {
    GenomeModel reading = profile.reading().orElseThrow();
    return isAmbiguous(profile)
        || profile.nuclearLength() < (1 - MUCH) * reading.haploidLength().value()
        || (double) profile.nonNuclear().distinct() > MUCH * reading.modelledLength().value();
  }

  private static String cause(ForeignKmers.Kind kind, boolean assemblies) {
    return switch (kind) {
      case PEAK ->
          assemblies
              ? "an organelle or another organism, which no assembly holds"
              : "an organelle, another organism or a long tandem repeat";
      case FREQUENT ->
          assemblies
              ? "poly-G, adapters or a satellite that no assembly holds"
              : "poly-G, adapters or a short satellite";
      case ASSEMBLED -> "see composition.tsv";
    };
  }
}
