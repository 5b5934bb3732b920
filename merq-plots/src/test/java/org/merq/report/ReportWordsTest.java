package org.merq.report;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonParser;
import org.junit.jupiter.api.Test;
import org.merq.plot.structure.FaultFigures;
import org.merq.run.Warning;
import org.merq.summary.AccuracyMetric;
import org.merq.summary.Summary;
import org.merq.summary.SummaryJson;

class ReportWordsTest {
  private static final String THIN =
      "{code: 'low-coverage', message: 'The depth is 5.1. Add reads.'}";

  @Test
  void oneSentenceNamesTheQvToQuoteAndABarThatItsIntervalCrosses() {
    assertThat(new AccuracyChapter(summary(qv(40.1), "")).quote())
        .contains("adjusted QV 40.1", "39.1 to 41.1", "crosses 40, the bar between fair and good");
    assertThat(new AccuracyChapter(summary(qv(45), "")).quote()).doesNotContain("crosses");
    assertThat(new AccuracyChapter(summary("qv_lower_bound: 54.2", "")).quote())
        .contains("QV ≥ 54.2", "lower bound");
  }

  @Test
  void aWarningIsNamedAndMarksTheCardsThatItWeakens() {
    Summary summary = summary(qv(45) + ", contiguity: {total_length: 9}", THIN);

    assertThat(Banner.of(summary).problems())
        .containsExactly(new Warning("low-coverage", "The depth is 5.1."));
    assertThat(new AccuracyChapter(summary).verdict().doubts()).containsExactly("low-coverage");
    assertThat(new ContiguityChapter(summary).verdict().doubts()).isEmpty();
  }

  @Test
  void onlyAWantingGradeHasANextStep() {
    assertThat(new AccuracyChapter(summary(qv(25), "")).verdict().nextStep()).isNotEmpty();
    assertThat(new AccuracyChapter(summary(qv(45), "")).verdict().nextStep()).isEmpty();
  }

  @Test
  void aSpectrumsCaptionHasTheFiguresOfTheCard() {
    Summary summary =
        summary("completeness: 90.84, max_haplotype_completeness: 91, haplotypes: 1", THIN);

    assertThat(new CompletenessChapter(summary).missing(summary.whole()))
        .contains("9.16% of the reliable k-mers", "would lack 9.00%");
  }

  @Test
  void longSwitchesExplainAHammingErrorFarAboveTheSwitchError() {
    String phasing =
        "phasing: {hamming_error_rate: 0.085, switch_error_rate: %s, long_switches: 3}";

    assertThat(new PhasingChapter(summary(phasing.replace("%s", "0.0007"), "")).explanation())
        .contains("3 long switches");
    assertThat(new PhasingChapter(summary(phasing.replace("%s", "0.08"), "")).explanation())
        .doesNotContain("long switch");
  }

  private static String qv(double value) {
    return "qv_resolution: 70, qv_adjusted: %s, qv_lower_bound: %s, qv_upper_bound: %s"
        .formatted(value, value - 1, value + 1);
  }

  private static Summary summary(String row, String warnings) {
    String json =
        "{profile: {ploidy: 2, kmer_coverage: 20}, assemblies: [{name: a, %s}], warnings: [%s]}"
            .formatted(row, warnings);
    return SummaryJson.of(JsonParser.parseString(json).getAsJsonObject());
  }

  @Test
  void aWithheldFigureIsNamedAndIsNoDash() {
    Summary summary = summary(qv(45), "{code: 'pooled-reads', message: 'A pool.'}");
    assertThat(new AccuracyChapter(summary).verdict().explanation())
        .isEqualTo("The warning pooled-reads withholds the adjusted QV.");
    assertThat(Table.show(summary, summary.whole(), AccuracyMetric.QV_ADJUSTED))
        .isEqualTo("withheld");
    assertThat(FaultFigures.withheld(summary, summary.whole()))
        .isEqualTo("Withheld because of pooled-reads: purge, copy number, collapses, base errors.");
  }
}
