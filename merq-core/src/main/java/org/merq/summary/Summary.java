package org.merq.summary;

import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.merq.copies.Relation;
import org.merq.eval.EvalResult;
import org.merq.io.Json;
import org.merq.run.Claim;
import org.merq.run.Doubt;
import org.merq.run.Warning;
import org.merq.trio.Hapmers;

/**
 * The content of summary.json: a value for each {@link Fact}, and a row of metrics for each
 * assembly.
 */
public final class Summary {
  public static final String FILE = "summary.json";
  static final int SCHEMA = 1;

  private final Values values;

  Summary(JsonObject json) {
    values = new Values(json);
  }

  public static Summary of(EvalResult result) {
    Summary summary = new Summary(new JsonObject());
    for (Fact fact : Fact.values()) {
      fact.of(result).ifPresent(value -> summary.values.put(fact.group(), fact.key(), value));
    }
    List<JsonObject> rows = result.rows().stream().map(row -> Row.of(row).json()).toList();
    int assemblies = result.assemblies().size();
    Json.put(summary.json(), "warnings", Json.warnings(result.warnings()));
    Json.put(summary.json(), "assemblies", rows.subList(0, assemblies));
    rows.stream().skip(assemblies).forEach(combined -> summary.json().add("combined", combined));
    summary.withhold();
    Assessment assessment = new Assessment(summary);
    assessment
        .topics()
        .forEach(topic -> summary.values.put("grades", topic.key(), assessment.grade(topic)));
    return summary;
  }

  /** NaN if it does not exist. */
  public double number(Fact fact) {
    return values.group(fact.group()).number(fact.key());
  }

  public boolean has(Fact fact) {
    return values.group(fact.group()).has(fact.key());
  }

  public boolean is(Fact fact) {
    return values.group(fact.group()).is(fact.key());
  }

  /** Empty if it does not exist. */
  public String text(Fact fact) {
    return values.group(fact.group()).text(fact.key());
  }

  public List<String> texts(Fact fact) {
    return values.group(fact.group()).texts(fact.key());
  }

  /** A fact whose value is an object. */
  public Values group(Fact fact) {
    return values.group(fact.group()).group(fact.key());
  }

  /** The assemblies, and then all of them combined if there are several. */
  public List<Row> rows() {
    List<Row> rows = new ArrayList<>(assemblies());
    if (values.has("combined")) {
      rows.add(new Row(values.group("combined")));
    }
    return rows;
  }

  public List<Row> assemblies() {
    return values.groups("assemblies").stream().map(Row::new).toList();
  }

  /** No assembly may have the combined row's name. */
  public boolean isCombined(Row row) {
    return row.name().equals(values.group("combined").text("name"));
  }

  /** The row of everything that was assembled. */
  public Row whole() {
    List<Row> rows = rows();
    return rows.get(rows.size() - 1);
  }

  /** Whether any row has this figure. */
  public boolean has(Metric metric) {
    return rows().stream().anyMatch(row -> row.has(metric));
  }

  public List<Warning> warnings() {
    return values.groups("warnings").stream().map(Summary::warning).toList();
  }

  private static Warning warning(Values json) {
    List<Claim> spares =
        Stream.of(Claim.values())
            .filter(claim -> json.texts("spares").contains(claim.label()))
            .toList();
    return new Warning(json.text("code"), json.text("message"), json.text("subject"), spares);
  }

  /** The warnings that concern a row: all but those on a parent or on another assembly. */
  public Stream<Warning> warnings(Row row) {
    Set<String> others = new HashSet<>(texts(Fact.MATERNAL));
    others.addAll(texts(Fact.PATERNAL));
    others.add(Hapmers.SUBJECT);
    if (!isCombined(row)) {
      assemblies().stream()
          .map(Row::name)
          .filter(name -> !name.equals(row.name()))
          .forEach(others::add);
    }
    texts(Fact.READS).forEach(others::remove);
    return warnings().stream().filter(warning -> !others.contains(warning.subject()));
  }

  /** The gravest that any warning does to a claim of this row. */
  public Doubt doubt(Claim claim, Row row) {
    return warnings(row)
        .map(warning -> warning.doubt(claim))
        .max(Comparator.naturalOrder())
        .orElse(Doubt.NONE);
  }

  public boolean withholds(Claim claim, Row row) {
    return doubt(claim, row) == Doubt.WITHHELD;
  }

  /** The codes of the warnings that do at least so much to any of these claims of a row. */
  public List<String> causes(List<Claim> claims, Doubt least, Row row) {
    return warnings(row)
        .filter(
            warning ->
                claims.stream().anyMatch(claim -> warning.doubt(claim).compareTo(least) >= 0))
        .map(Warning::code)
        .distinct()
        .toList();
  }

  /** Nulls what the warnings withhold. Every output reads a summary, so none can show it. */
  void withhold() {
    if (withholds(Claim.GENOME_SIZE, whole())) {
      String fitted = profile().has("nuclear_length") ? "nuclear_length" : "haploid_length";
      if (number(Fact.GENOME_SIZE) == profile().number(fitted)) {
        values.put(Fact.GENOME_SIZE.group(), Fact.GENOME_SIZE.key(), Double.NaN);
        rows().forEach(row -> Metrics.OF_GENOME_SIZE.forEach(row::withhold));
      }
    }
    ProfileJson.withhold(profile().json(), claim -> withholds(claim, whole()));
    for (Row row : rows()) {
      List<Claim> claims =
          Stream.of(Claim.values()).filter(claim -> withholds(claim, row)).toList();
      Metrics.ALL.stream().filter(metric -> claims.contains(metric.claim())).forEach(row::withhold);
      if (claims.contains(Claim.CONTIGUITY)) {
        row.withhold(StandardsMetric.EBP_CODE);
      }
    }
  }

  /** The keys of {@link ProfileJson}. */
  public Values profile() {
    return group(Fact.PROFILE);
  }

  public boolean isFitted() {
    return profile().has("kmer_coverage");
  }

  /** Whether the haplotypes differ enough to show a peak of their own. */
  public boolean isHeterozygous() {
    return isFitted() && profile().number("ploidy") > 1 && !profile().is("homozygous");
  }

  /** Whether the assemblies are rivals, and no parts of one genome. */
  public boolean holdsVersions() {
    return text(Fact.RELATION).equals(Relation.VERSIONS.label());
  }

  public long cutoff() {
    return (long) number(Fact.RELIABLE_CUTOFF);
  }

  /** The cutoff of the completeness that is graded. */
  public long adjustedCutoff() {
    return has(Fact.ADJUSTED_CUTOFF) ? (long) number(Fact.ADJUSTED_CUTOFF) : cutoff();
  }

  public JsonObject json() {
    return values.json();
  }
}
