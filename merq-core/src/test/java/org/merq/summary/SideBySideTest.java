package org.merq.summary;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonParser;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.merq.evidence.Support;
import org.merq.run.Warning;
import org.merq.summary.SideBySide.Entry;

class SideBySideTest {
  @ParameterizedTest
  @CsvSource({
    "a b, b a, a>a b>b",
    "a b, x y, a>x b>y",
    "a b, a y, a>a b>y",
    "a,   x y, a>x a>y",
    "a,   a b, a>a",
    "a b, x,   ''"
  })
  void anAssemblyIsHeldAgainstItsNamesakeOrElseByItsPlace(
      String first, String second, String pairs) {
    SideBySide comparison = new SideBySide(List.of(run("1.0.0", first), run("1.0.0", second)));

    assertThat(
            comparison.entries().stream()
                .flatMap(
                    entry ->
                        entry.baseline().stream()
                            .map(before -> before.row().name() + ">" + entry.row().name()))
                .collect(Collectors.joining(" ")))
        .isEqualTo(pairs);
    assertThat(comparison.warnings()).isEmpty();
  }

  @Test
  void warnsOfAnotherRelease() {
    assertThat(new SideBySide(List.of(run("1.0.0", "a"), run("1.1.0", "a"))).warnings())
        .extracting(Warning::code)
        .containsExactly("different-release");
  }

  private static SideBySide.Run run(String release, String assemblies) {
    String json =
        "{version: '%s', assemblies: [%s]}"
            .formatted(release, assemblies.replace(' ', ',').replaceAll("\\w+", "{name: $0}"));
    return new SideBySide.Run(
        "run", SummaryJson.of(JsonParser.parseString(json).getAsJsonObject()));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      k: 31                                            | NA     | NA     | NA     | better
      options: {compress: true}                        | NA     | NA     | NA     | better
      reads: {total_kmers: 5}                          | NA     | NA     | NA     | better
      reads: {reliable_cutoff: 9}                      | better | NA     | better | better
      version: '9'                                     | better | better | NA     | better
      inputs: {check_with: [hifi]}                     | better | better | NA     | better
      options: {ploidy: 4}                             | better | better | NA     | better
      warnings: [{code: low-coverage, subject: ''}]    | NA     | better | better | better
      warnings: [{code: hard-masked, subject: a}]      | better | NA     | better | NA
      command: other                                   | better | better | better | better
      """)
  void aDifferenceInTheEvidenceLeavesOnlyWhatItCannotMove(
      String difference, String qv, String completeness, String errors, String contigs) {
    Entry after =
        later(figures(2100, 90.5, 100, 1000), difference + ", " + figures(210, 95, 10, 2000));

    assertThat(
            Stream.of(
                    KmerMetric.QV,
                    KmerMetric.COMPLETENESS,
                    AccuracyMetric.LOCATED_ERRORS,
                    ContiguityMetric.CONTIG_N50)
                .map(metric -> after.trend(metric).toString().replace("not judged", "NA")))
        .containsExactly(qv, completeness, errors, contigs);
  }

  @Test
  void aChangeWithinTheNoiseIsNeitherBetterNorWorse() {
    Entry after = later(figures(2100, 90.67, 1000, 1004), figures(2400, 90.65, 1005, 1006));

    assertThat(Metrics.ALL.stream().map(after::trend)).containsOnly(Trend.SAME, Trend.NOT_JUDGED);
    assertThat(List.of(after.trend(KmerMetric.QV), after.trend(KmerMetric.COMPLETENESS)))
        .containsOnly(Trend.SAME);
  }

  private static String figures(long unsupported, double completeness, int errors, int contigN50) {
    return "assemblies: [{name: a, assembly_only_kmers: %s, total_kmers: 1000000, qv: %s, completeness: %s, located_errors: %s, contiguity: {contig_n50: %s}}]"
        .formatted(
            unsupported,
            new Support(21, unsupported, 1_000_000).qv(),
            completeness,
            errors,
            contigN50);
  }

  /** A later key replaces the default k. */
  private static Entry later(String before, String after) {
    return new SideBySide(
            Stream.of(before, after)
                .map(
                    json ->
                        SummaryJson.of(
                            JsonParser.parseString("{k: 21, " + json + "}").getAsJsonObject()))
                .map(summary -> new SideBySide.Run("run", summary))
                .toList())
        .entries()
        .get(1);
  }
}
