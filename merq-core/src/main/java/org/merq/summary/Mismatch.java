package org.merq.summary;

import com.google.common.collect.ImmutableMap;
import com.google.errorprone.annotations.FormatMethod;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.merq.run.Claim;
import org.merq.run.Warning;
import org.merq.run.WarningCode;
import org.merq.trio.Parent;

/**
 * A difference between two evaluations other than in their assemblies.
 *
 * @param moves the figures that it can change by itself
 */
record Mismatch(Warning warning, Predicate<Metric> moves) {
  private static final Predicate<Metric> OF_READS =
      metric -> !(metric instanceof ContiguityMetric || metric instanceof StandardsMetric);

  /** Merqury's figures have a fixed definition; the others rest on merq's models. */
  private static final Predicate<Metric> MODELLED =
      OF_READS.and(
          metric -> !(metric instanceof KmerMetric) || metric == KmerMetric.COMPLETENESS_ADJUSTED);

  private static final Predicate<Metric> OF_PARENTS = PhasingMetric.class::isInstance;

  /** By their keys in the saved request. */
  private static final ImmutableMap<String, Predicate<Metric>> OPTIONS =
      ImmutableMap.of(
          "chromosomes",
          ContiguityMetric.CHROMOSOME_SHARE::equals,
          "telomere",
          Mismatch::isOfTelomeres,
          "haplotypes",
          metric -> metric instanceof CopyMetric || metric instanceof PurgeMetric);

  /** Those of two runs. Each warning starts with {@code both}, their names. */
  static List<Mismatch> between(Summary one, Summary other, String both) {
    List<Mismatch> found = new ArrayList<>();
    boolean sameKmers = kmers(one).equals(kmers(other));
    if (!sameKmers) {
      found.add(
          of(
              WarningCode.DIFFERENT_K,
              OF_READS,
              "%s differ in k: %s and %s. A longer k finds more errors and more that is missing, so only contiguity is compared. Count with one k.",
              both,
              kmers(one),
              kmers(other)));
    }
    boolean sameReads =
        sameKmers
            ? !differ(one, other, Fact.TOTAL_KMERS) && !differ(one, other, Fact.DISTINCT_KMERS)
            : one.texts(Fact.READS).equals(other.texts(Fact.READS));
    if (!sameReads) {
      found.add(
          of(
              WarningCode.DIFFERENT_READS,
              OF_READS,
              "%s were evaluated against different reads, so only contiguity is compared. Use one database to compare the rest.",
              both));
    } else if (one.has(Fact.TRIO) && other.has(Fact.TRIO) && !markers(one).equals(markers(other))) {
      found.add(
          of(
              WarningCode.DIFFERENT_READS,
              OF_PARENTS,
              "%s differ in the parents' markers. Give both the same to compare phasing.",
              both));
    }
    if (!one.texts(Fact.CHECK_WITH).equals(other.texts(Fact.CHECK_WITH))) {
      found.add(
          of(
              WarningCode.DIFFERENT_READS,
              metric -> metric instanceof AccuracyMetric || metric instanceof StructureMetric,
              "%s differ in the reads given to --check-with, which find errors that k-mers miss. Give both the same to compare accuracy and structure.",
              both));
    }
    if (differ(one, other, Fact.VERSION)) {
      found.add(
          of(
              WarningCode.DIFFERENT_RELEASE,
              MODELLED.or(Mismatch::isOfTelomeres),
              "%s come from different releases of merq, whose adjusted figures and located faults may differ for one assembly. Evaluate both with one release to compare those.",
              both));
    }
    if (one.cutoff() != other.cutoff()) {
      found.add(
          of(
              WarningCode.DIFFERENT_CUTOFF,
              metric ->
                  metric.claim() == Claim.COMPLETENESS
                      || (metric.claim() == Claim.REACHABLE_COMPLETENESS
                          && differ(one, other, Fact.ADJUSTED_CUTOFF)),
              "%s differ in their cutoff: k-mers are reliable from a count of %d and of %d. With the same reads, give both the same --min-count to compare completeness.",
              both,
              one.cutoff() + 1,
              other.cutoff() + 1));
    }
    // Other reads may well show another ploidy.
    if (sameReads && differ(one, other, Fact.PLOIDY)) {
      found.add(ofOption(both, Fact.PLOIDY.key(), MODELLED));
    }
    for (Fact tolerance : List.of(Fact.MAX_SWITCHES, Fact.SWITCH_RANGE, Fact.BREAK_AT_GAPS)) {
      if (one.has(tolerance) && other.has(tolerance) && differ(one, other, tolerance)) {
        found.add(ofOption(both, tolerance.key(), OF_PARENTS));
      }
    }
    OPTIONS.forEach(
        (option, moves) -> {
          if (!one.group(Fact.REQUEST)
              .text(option)
              .equals(other.group(Fact.REQUEST).text(option))) {
            found.add(ofOption(both, option, moves));
          }
        });
    return found;
  }

  private static Mismatch ofOption(String both, String option, Predicate<Metric> moves) {
    return of(
        WarningCode.DIFFERENT_OPTIONS,
        moves,
        "%s differ in --%s. Give both the same to compare the figures that rest on it.",
        both,
        option.replace('_', '-'));
  }

  @FormatMethod
  private static Mismatch of(
      WarningCode code, Predicate<Metric> moves, String format, Object... values) {
    return new Mismatch(code.saying(String.format(Locale.ROOT, format, values)), moves);
  }

  private static boolean differ(Summary one, Summary other, Fact fact) {
    return !one.text(fact).equals(other.text(fact));
  }

  private static String kmers(Summary summary) {
    return summary.text(Fact.K) + (summary.is(Fact.COMPRESS) ? " (compressed)" : "");
  }

  private static List<String> markers(Summary summary) {
    return Stream.of(Parent.values())
        .map(parent -> summary.group(Fact.TRIO).group(parent.label()).text("hapmers"))
        .toList();
  }

  private static boolean isOfTelomeres(Metric metric) {
    return metric.key().contains("telomere") || metric.key().contains("t2t");
  }
}
