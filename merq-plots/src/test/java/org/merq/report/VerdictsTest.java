package org.merq.report;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.merq.summary.Grade;
import org.merq.summary.Summary;
import org.merq.summary.SummaryJson;

class VerdictsTest {
  private static final int ACCURACY = 0;
  private static final int COMPLETENESS = 1;
  private static final int COPY_NUMBER = 2;

  @ParameterizedTest
  @CsvSource({"55, EXCELLENT", "39.97, GOOD", "39.9, FAIR", "25, POOR"})
  void accuracyIsGradedAsItIsShown(double qv, Grade grade) {
    assertThat(verdict(ACCURACY, assembly("a", qv)).grade()).isEqualTo(grade);
  }

  @Test
  void theWorstAssemblySetsTheGradeAndIsNamed() {
    Verdict verdict = verdict(ACCURACY, assembly("a", 60), assembly("b", 33));

    assertThat(verdict.grade()).isEqualTo(Grade.FAIR);
    assertThat(verdict.explanation()).startsWith("In b, about one base in 2,000 is wrong.");
  }

  @ParameterizedTest
  @CsvSource({"58, EXCELLENT", "32, UNKNOWN"})
  void aBoundCanPraiseButNotBlame(double bound, Grade grade) {
    Map<String, Object> flawless = assembly("a", bound + 1);
    flawless.remove("qv_adjusted");

    Verdict verdict = verdict(ACCURACY, flawless);

    assertThat(verdict.grade()).isEqualTo(grade);
    assertThat(verdict.scores().get(0).value()).isEqualTo("QV ≥ " + bound);
  }

  @Test
  void oneHaplotypeIsGradedAgainstWhatItCanReach() {
    Map<String, Object> haplotype = assembly("a", 50);
    haplotype.put("completeness", 79.6);
    assertThat(verdict(COMPLETENESS, haplotype).grade()).isEqualTo(Grade.UNKNOWN);

    haplotype.put("max_haplotype_completeness", 80.0);
    assertThat(verdict(COMPLETENESS, haplotype).grade()).isEqualTo(Grade.EXCELLENT);

    haplotype.put("haplotypes", 2);
    assertThat(verdict(COMPLETENESS, haplotype).grade()).isEqualTo(Grade.POOR);
  }

  @Test
  void duplicationsAndCollapsesCountTogether() {
    Map<String, Object> assembly = assembly("a", 50);
    assembly.putAll(Map.of("false_duplication_bases", 8_000, "collapsed_bases", 7_000));

    assertThat(verdict(COPY_NUMBER, assembly).scores())
        .containsExactly(new Verdict.Score("a", "1.50% wrong", Grade.FAIR));
  }

  @Test
  void theTerminalShowsTheLowerBoundOfAFlawlessAssemblyOnly() {
    Map<String, Object> flawless = Map.of("name", "a", "qv_lower_bound", 54.2);

    assertThat(TextSummary.lines(summary(flawless)))
        .anyMatch(line -> line.matches("QV at least +54.2"));
    assertThat(TextSummary.lines(summary(assembly("a", 40))))
        .noneMatch(line -> line.contains("at least"));
  }

  private static Verdict verdict(int topic, Map<?, ?>... assemblies) {
    return Chapter.of(summary(assemblies)).get(topic).verdict();
  }

  /** As 1.0.0 wrote it, without the QV to quote. Each has the metrics that say its topic ran. */
  private static Summary summary(Map<?, ?>... assemblies) {
    JsonObject json =
        new Gson()
            .toJsonTree(Map.of("assemblies", List.of(assemblies), "profile", Map.of("ploidy", 2)))
            .getAsJsonObject();
    for (JsonElement row : json.getAsJsonArray("assemblies")) {
      for (String key : List.of("completeness", "collapsed_bases")) {
        row.getAsJsonObject().asMap().putIfAbsent(key, JsonNull.INSTANCE);
      }
    }
    return SummaryJson.of(json);
  }

  private static Map<String, Object> assembly(String name, double qv) {
    return new HashMap<>(
        Map.of(
            "name",
            name,
            "qv_adjusted",
            qv,
            "qv_lower_bound",
            qv - 1,
            "qv_upper_bound",
            qv + 1,
            "qv_resolution",
            70.0,
            "total_kmers",
            1_000_000,
            "haplotypes",
            1));
  }
}
