package org.merq.report;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.merq.summary.Fact;
import org.merq.summary.Summary;
import org.merq.summary.Unit;
import org.merq.summary.Values;

/** Puts the genome fit into words and a table. */
final class Genome {
  private static final String BETWEEN_HAPLOTYPES = "haplotype_heterozygosity";
  private static final String NOT_NUCLEAR = "non_nuclear_reason";

  private record Estimate(String title, String key, Unit unit) {
    String interval(Values profile) {
      List<Double> ends = profile.group("intervals").numbers(key);
      return ends.isEmpty() ? Unit.NONE : unit.show(ends.get(0)) + " to " + unit.show(ends.get(1));
    }
  }

  private Genome() {}

  /** Size, heterozygosity and depth of a fitted genome. */
  static String inBrief(Summary summary) {
    Values profile = summary.profile();
    boolean sure = profile.text("status").equals("ok");
    String size = profile.has(NOT_NUCLEAR) ? "nuclear_length" : "haploid_length";
    // Whatever blurs the spectrum leaves the comparison of two haplotypes sound.
    String rate = !sure && profile.has(BETWEEN_HAPLOTYPES) ? BETWEEN_HAPLOTYPES : "heterozygosity";
    List<String> parts = new ArrayList<>();
    parts.add(!profile.has(size) ? "size withheld" : Unit.BASES.show(profile.number(size)));
    if (profile.has(rate)) {
      parts.add(
          summary.isHeterozygous() || rate.equals(BETWEEN_HAPLOTYPES)
              ? Unit.SHARE.show(profile.number(rate)) + " heterozygous"
              : "haploid or inbred");
    }
    parts.add(
        "k-mer depth "
            + Unit.DEPTH.show(profile.number("ploidy") * profile.number("kmer_coverage")));
    return String.join(", ", parts) + (sure ? "" : " (uncertain)");
  }

  /**
   * How several assemblies were taken to relate; empty unless the summary names a relation of
   * several.
   */
  static String relation(Summary summary) {
    String source = summary.is(Fact.RELATION_INFERRED) ? " (inferred; --relation sets it)." : ".";
    boolean several = summary.has(Fact.RELATION) && summary.assemblies().size() > 1;
    return several ? "Relation: " + summary.text(Fact.RELATION) + source : "";
  }

  /** What changes how the table reads, in paragraphs. */
  static List<String> notes(Summary summary) {
    List<String> notes = new ArrayList<>();
    if (summary.profile().has(NOT_NUCLEAR)) {
      notes.add(summary.profile().text(NOT_NUCLEAR));
    }
    if (summary.profile().has("haploid_length")) {
      notes.add(
          "Another organism that was read as deeply as the genome, and is in no assembly, counts"
              + " towards the size and as missing sequence.");
    }
    if (summary.profile().has(BETWEEN_HAPLOTYPES)) {
      notes.add(
          "The heterozygosity between the two assemblies comes from the k-mers that they do not"
              + " share. Uneven depth does not affect it, but it misses some variants in repeats.");
    }
    if (summary.is(Fact.COMPRESS)) {
      notes.add(
          "Each run of one base counts as a single base, so there is no size or heterozygosity, and no error in a run's length is seen.");
    }
    return notes;
  }

  /** The estimates that stand, with their intervals. */
  static Table table(Summary summary) {
    Values profile = summary.profile();
    List<Estimate> estimates = new ArrayList<>();
    String size = "Size of one chromosome set";
    if (profile.has(NOT_NUCLEAR)) {
      estimates.add(
          new Estimate("Nuclear size of one chromosome set", "nuclear_length", Unit.BASES));
      size = "Size with all other k-mers";
    }
    Collections.addAll(
        estimates,
        new Estimate(size, "haploid_length", Unit.BASES),
        new Estimate("Repeats within it", "repeat_length", Unit.BASES),
        new Estimate("Heterozygosity", "heterozygosity", Unit.SHARE),
        new Estimate("Heterozygosity between the two assemblies", BETWEEN_HAPLOTYPES, Unit.SHARE),
        new Estimate("k-mer depth of one haplotype (1n)", "kmer_coverage", Unit.DEPTH),
        new Estimate("Wrong bases in the reads", "read_error_rate", Unit.SHARE));
    estimates.removeIf(estimate -> !profile.has(estimate.key()));
    return new Table.Builder<>(estimates)
        .text("Estimate", "", Estimate::title)
        .text("Value", "number", estimate -> estimate.unit().show(profile.number(estimate.key())))
        .text("95% interval", "number", estimate -> estimate.interval(profile))
        .build("Genome estimates", "");
  }
}
