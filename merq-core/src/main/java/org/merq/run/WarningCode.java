package org.merq.run;

import static org.merq.run.Claim.BASE_ERRORS;
import static org.merq.run.Claim.BREAKS;
import static org.merq.run.Claim.COLLAPSES;
import static org.merq.run.Claim.COMPLETENESS;
import static org.merq.run.Claim.CONTIGUITY;
import static org.merq.run.Claim.COPY_NUMBER;
import static org.merq.run.Claim.COUNTS;
import static org.merq.run.Claim.DUPLICATED_KMERS;
import static org.merq.run.Claim.EDITS;
import static org.merq.run.Claim.GENOME_SIZE;
import static org.merq.run.Claim.HETEROZYGOSITY;
import static org.merq.run.Claim.PARENTAL_SWITCHES;
import static org.merq.run.Claim.PHASING;
import static org.merq.run.Claim.PLAIN_QV;
import static org.merq.run.Claim.PURGE;
import static org.merq.run.Claim.QV;
import static org.merq.run.Claim.REACHABLE_COMPLETENESS;
import static org.merq.run.Claim.STRUCTURE;

import com.google.common.collect.Sets;
import com.google.errorprone.annotations.FormatMethod;
import java.util.Collection;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Every warning, with the figures and repairs that it withholds. Nothing else decides that. The
 * check that raises a warning words its cause and remedy. A cause comes before its symptoms.
 */
@SuppressWarnings("ImmutableEnumChecker") // The map is filled by the constructor alone.
public enum WarningCode implements Labelled {
  READS_AS_ASSEMBLY(withholdsAll()),
  ASSEMBLY_AS_READS(withholdsAll()),
  K_TOO_SMALL(withholdsAll()),
  NOT_WHOLE_GENOME(withholdsAll()),
  CONVERTED_READS(withholdsAll()),
  UNRELATED_READS(withholdsAll()),
  REPEATS_DROPPED(withholds(GENOME_SIZE, PLAIN_QV, QV, BASE_ERRORS, COLLAPSES, EDITS)),
  HI_C_READS(withholdsDepth(), withholdsBases(), withholds(PLAIN_QV, COMPLETENESS)),
  OTHER_INDIVIDUAL(
      withholdsBases(),
      withholdsCopies(),
      withholds(PLAIN_QV, COMPLETENESS, PHASING, PARENTAL_SWITCHES, STRUCTURE, BREAKS)),
  COUNTS_CAPPED(withholds(GENOME_SIZE), withholdsCopies()),
  SINGLETONS_DROPPED(withholdsBases(), withholdsCopies(), withholds(PLAIN_QV, COMPLETENESS)),
  DERIVED_DATABASE(withholdsDepth(), withholdsBases(), ungrades(PLAIN_QV, COMPLETENESS)),
  HARD_MASKED(withholds(CONTIGUITY, COMPLETENESS, REACHABLE_COMPLETENESS)),
  LOW_COVERAGE(lowers(PLAIN_QV)),
  NOISY_READS(withholdsBases(), withholdsCopies(), lowers(PLAIN_QV, COMPLETENESS)),
  DIVERGENT_READS(withholds(EDITS)),
  POLISHED_WITH_THESE_READS(withholds(QV), ungrades(PLAIN_QV)),
  POOLED_READS(withholdsDepth(), withholdsBases(), lowers(PLAIN_QV, COMPLETENESS)),
  REPEATED_READS(withholds(QV, EDITS), ungrades(PLAIN_QV), lowers(COMPLETENESS)),
  STRANDS_DISAGREE(withholds(QV)),
  UNSUPPORTED_SEQUENCES(lowers(PLAIN_QV, QV)),
  QV_UNRESOLVED,
  IMPLAUSIBLE_CUTOFF(withholds(COMPLETENESS, REACHABLE_COMPLETENESS)),
  NO_VALLEY(withholdsDepth(), withholds(COMPLETENESS, EDITS)),
  /** Only in folders of 1.1.0. */
  VERY_DEEP(withholdsBases(), ungrades(PLAIN_QV)),
  FOREIGN_KMERS,
  PROFILE_FAILED,
  // The depth of one copy is checked against the assembly, so a loose fit does not stop a purge.
  PROFILE_UNCERTAIN(
      ungrades(GENOME_SIZE, HETEROZYGOSITY, COPY_NUMBER, COLLAPSES, DUPLICATED_KMERS)),
  CONTAMINANTS,
  UNEVEN_DEPTH(withholdsDepth(), lowers(COMPLETENESS)),
  FRAGMENTED_ASSEMBLY(withholds(COPY_NUMBER, COLLAPSES)),
  BIGWIG_TRUNCATED,
  CHECK_READS_SHORT(withholds(STRUCTURE, BREAKS)),
  CHECK_READS_NOISY(withholds(STRUCTURE, BREAKS)),
  CHECK_READS_FEW(withholds(STRUCTURE, BREAKS)),

  DOUBTFUL_PARENT(withholds(PHASING, PARENTAL_SWITCHES)),
  THIN_PARENT(withholds(PARENTAL_SWITCHES), ungrades(PHASING)),
  STAND_IN_PARENT(withholds(PARENTAL_SWITCHES), ungrades(PHASING)),
  FALSE_MARKERS(withholds(PARENTAL_SWITCHES)),
  UNRELIABLE_MARKERS(withholds(PHASING, PARENTAL_SWITCHES)),
  FEW_MARKERS(ungrades(PHASING, PARENTAL_SWITCHES)),
  MARKERS_OVERLAP,
  FEW_READS_ASSIGNED,
  UNEVEN_BINS,
  MIXED_READS,

  LOW_DISK,
  NAMES_ESCAPED,

  RARE_KMERS_DROPPED,
  CAPPED_HISTOGRAM,
  COMPRESSED_KMERS(withholds(GENOME_SIZE, HETEROZYGOSITY, QV), ungrades(PLAIN_QV)),
  PLOIDY_UNCERTAIN,
  PLOIDY_UNDETERMINED,
  EDITS_WITHHELD,
  PURGE_WITHHELD,
  BREAKS_WITHHELD,
  CHANGES_TAKEN_BACK,
  CHANGES_UNCHECKED,
  DIFFERENT_K,
  DIFFERENT_READS,
  DIFFERENT_RELEASE,
  DIFFERENT_CUTOFF,
  DIFFERENT_OPTIONS,
  SMALL_SAMPLE;

  private record Effect(Doubt doubt, Collection<Claim> claims) {}

  private final Map<Claim, Doubt> doubts = new EnumMap<>(Claim.class);

  WarningCode(Effect... effects) {
    for (Effect effect : effects) {
      effect.claims.forEach(claim -> doubts.put(claim, effect.doubt));
    }
  }

  /** Empty for a code of a later release. */
  public static Optional<WarningCode> named(String label) {
    return Stream.of(values()).filter(code -> code.label().equals(label)).findFirst();
  }

  public Doubt doubt(Claim claim) {
    return doubts.getOrDefault(claim, Doubt.NONE);
  }

  /** This warning on the whole run. */
  public Warning saying(String message) {
    return new Warning(label(), message);
  }

  @FormatMethod
  public Warning saying(String format, Object... values) {
    return saying(String.format(Locale.ROOT, format, values));
  }

  /** Whether the inputs do not suit an evaluation at all. */
  public boolean isFatal() {
    return Stream.of(GENOME_SIZE, QV, STRUCTURE).allMatch(claim -> doubt(claim) == Doubt.WITHHELD);
  }

  private static Effect withholds(Claim... claims) {
    return new Effect(Doubt.WITHHELD, List.of(claims));
  }

  private static Effect ungrades(Claim... claims) {
    return new Effect(Doubt.UNGRADED, List.of(claims));
  }

  private static Effect lowers(Claim... claims) {
    return new Effect(Doubt.LOWERED, List.of(claims));
  }

  /** All that weighs the assembly's copies against the reads' counts. */
  private static Effect withholdsCopies() {
    return withholds(REACHABLE_COMPLETENESS, COPY_NUMBER, COLLAPSES, DUPLICATED_KMERS, PURGE);
  }

  /** All that takes a k-mer's count for its copies. */
  private static Effect withholdsDepth() {
    return new Effect(
        Doubt.WITHHELD,
        Sets.union(Set.of(GENOME_SIZE, HETEROZYGOSITY), Set.copyOf(withholdsCopies().claims)));
  }

  /** All that takes a missing k-mer for a wrong base. */
  private static Effect withholdsBases() {
    return withholds(QV, BASE_ERRORS, EDITS);
  }

  private static Effect withholdsAll() {
    return new Effect(Doubt.WITHHELD, EnumSet.complementOf(EnumSet.of(COUNTS, CONTIGUITY)));
  }
}
