package org.merq.summary;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonParser;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.Collectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.merq.contiguity.Contiguity;
import org.merq.contiguity.ContiguityOptions;
import org.merq.contiguity.Lengths;
import org.merq.contiguity.Telomeres;
import org.merq.kmer.Histogram;

class ChecklistTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          CONTIG_N50        | contiguity: {contig_n50: 1000000}                          | MET
          CONTIG_N50        | contiguity: {contig_n50: 999999}                           | NOT_MET
          CONTIG_NG50       | contiguity: {contig_ng50: null}                            | NOT_MET
          GAPS_PER_GB       | contiguity: {gaps: 199, total_length: 1e9}                 | MET
          GAPS_PER_GB       | contiguity: {gaps: 200, total_length: 1e9}                 | NOT_MET
          CHROMOSOME_SHARE  | contiguity: {chromosome_share: null}                       | NOT_MEASURED
          QV                | qv_quoted: 45                                              | MET NOT_MET
          QV                | qv_quoted: 45, qv_quoted_is_bound: true                    | MET NOT_MEASURED
          COMPLETENESS      | completeness: 92, max_haplotype_completeness: 80, haplotypes: 2 | MET NOT_MET
          COMPLETENESS      | completeness: 74, max_haplotype_completeness: 80, haplotypes: 1 | NOT_MEASURED NOT_MET
          COMPLETENESS      | completeness: 92                                           | MET NOT_MEASURED
          FALSE_DUPLICATION | false_duplication_rate: 0.01, haplotypes: 1                | MET NOT_MET
          FALSE_DUPLICATION | false_duplication_rate: 0.9, haplotypes: 2                 | NOT_MEASURED
          PHASE_BLOCK_NG50  | phasing: {block_ng50: 2e6}                                 | MET
          PHASE_BLOCK_NG50  | completeness: 92                                           | NOT_MEASURED
          """)
  void aFigureThatCannotDecideIsNotMeasured(Criterion criterion, String row, String statuses) {
    String json =
        "{options: {genome_size: 1e9}, profile: {ploidy: 2, kmer_coverage: 20}, assemblies: [{%s}]}";
    Summary summary =
        SummaryJson.of(JsonParser.parseString(json.replace("%s", row)).getAsJsonObject());

    assertThat(
            new Checklist(summary)
                .of(summary.whole()).stream()
                    .filter(check -> check.criterion() == criterion)
                    .map(check -> check.status().name())
                    .distinct()
                    .collect(Collectors.joining(" ")))
        .isEqualTo(statuses);
  }

  @ParameterizedTest
  @CsvSource({"0, 39.99, 6.7.Q39", "2, 40, 6.7.Q40", "3, 51.5, 6.C.Q51"})
  void theCodeHasACOnceTheChromosomesHoldNineTenths(int chromosomes, double qv, String code) {
    Lengths scaffolds =
        new Lengths(new Histogram.Builder().add(10_000_000, 3).add(3_000_000).build());
    Lengths contigs = new Lengths(new Histogram.Builder().add(9_999_999, 3).build());
    Contiguity contiguity =
        new Contiguity(
            scaffolds,
            contigs,
            contigs,
            new Contiguity.BaseCounts(0, 0, 0, 0, 0),
            new Telomeres(Optional.empty(), List.of(), 0, 0));
    ContiguityOptions options =
        ContiguityOptions.of(chromosomes == 0 ? null : chromosomes, null, List.of(), 1);

    assertThat(options.statsOf(0, contiguity, OptionalLong.empty()).ebpCode(qv)).hasValue(code);
  }
}
