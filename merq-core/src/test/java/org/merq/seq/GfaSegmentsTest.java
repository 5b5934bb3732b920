package org.merq.seq;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.merq.testkit.NaiveKmers;

class GfaSegmentsTest {
  private static final List<String> SEGMENTS =
      List.of(NaiveKmers.randomBases(new Random(1), 300_000), "ACGTNNacgt", "GATTACA");

  @ParameterizedTest
  @ValueSource(strings = {"", "H\tVN:Z:1.0\n", "\uFEFF# made by hand\n\n", "L\tx\t+\ty\t-\t0M\n"})
  void readsAsTheFastaOfItsSegments(String start) throws IOException {
    String graph =
        start
            + "S\ts0\t%s\tLN:i:300000\trd:i:30\nA\ts0\t0\t+\tSRR1.5\t0\t9\nS\ts1\t%s\nP\tp\ts0+\t*\nS\ts2\t%s"
                .formatted(SEGMENTS.toArray());
    String fasta = ">s0\n%s\n>s1\n%s\n>s2\n%s\n".formatted(SEGMENTS.toArray());
    List<String> expected = Inputs.read(Inputs.piped(fasta.getBytes(UTF_8)));
    byte[] windows = graph.replace("\n", "\r\n").getBytes(UTF_8);

    assertThat(expected).hasSize(3);
    assertThat(Inputs.read(Inputs.piped(Inputs.gzip(graph.getBytes(UTF_8))))).isEqualTo(expected);
    assertThat(Inputs.read(Inputs.piped(Inputs.trickle(windows)))).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "S a ACGT;S b * LN:i:9;|line 2|no sequence for the segment 'b'",
        "H VN:Z:2.0;S a 4 ACGT;|line 2|GFA 2",
        "S a ACGT;;S b|line 3|ends before its sequence",
        "S a ACGT;S b AC!T;|line 2|no nucleotide code",
        "H VN:Z:1.0;|standard input|no segments"
      })
  void refusesAGraphWithoutSequence(String graph, String place, String cause) {
    byte[] bytes = graph.replace(' ', '\t').replace(";", "\r\n").getBytes(UTF_8);
    Inputs.assertRefused(() -> Inputs.piped(bytes), place, cause);
  }

  @Test
  void aGraphIsNotTakenForReadsInAFolder() {
    assertThat(FormatSniffer.recognise("S\ta\tACGT\n".getBytes(UTF_8))).isEmpty();
  }
}
