package org.merq.cli.claims;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.assertj.core.api.SoftAssertions;

/**
 * A row of the table of measurements in docs/accuracy.md, which is read so that it cannot drift.
 */
record ManualRow(
    String genome,
    String counted,
    List<String> placed,
    double plainMiss,
    double meanMiss,
    double worstMiss,
    int uncovered,
    double located,
    double falseCalls,
    double fixed,
    double wrongEdits) {

  static List<ManualRow> inManual() throws IOException {
    Path page = Path.of("../docs/accuracy.md");
    List<ManualRow> claims =
        Files.readAllLines(page).stream()
            .filter(line -> line.matches("\\| (Human|Plasmodium).*"))
            .map(ManualRow::parse)
            .toList();
    assertThat(claims).isNotEmpty();
    return claims;
  }

  /** Each figure may be worse than the manual's by no more than its rounding. */
  void check(List<GenomeTrial> trials) {
    SoftAssertions.assertSoftly(
        softly -> {
          softly
              .assertThat(
                  GenomeTrial.sum(
                          trials, trial -> Math.abs(trial.found().support().qv() - trial.trueQv()))
                      / trials.size())
              .as("mean miss of the plain QV")
              .isCloseTo(plainMiss, within(0.05));
          softly
              .assertThat(GenomeTrial.meanMiss(trials))
              .as("mean miss")
              .isLessThan(meanMiss + 0.005);
          softly
              .assertThat(
                  trials.stream().mapToDouble(trial -> Math.abs(trial.miss())).max().orElseThrow())
              .as("worst miss")
              .isLessThan(worstMiss + 0.005);
          softly
              .assertThat(trials.stream().filter(trial -> !trial.isCovered()).count())
              .as("intervals that miss")
              .isLessThanOrEqualTo(uncovered);
          softly
              .assertThat(GenomeTrial.shareOf(trials, GenomeTrial::located))
              .as("located")
              .isGreaterThan(located - 0.005);
          softly
              .assertThat(GenomeTrial.shareOf(trials, GenomeTrial::fixed))
              .as("fixed")
              .isGreaterThan(fixed - 0.005);
          softly
              .assertThat(GenomeTrial.falseShare(trials))
              .as("false calls")
              .isLessThan(falseCalls + 0.0005);
          softly
              .assertThat(GenomeTrial.wrongEditShare(trials))
              .as("wrong edits")
              .isLessThan(wrongEdits + 0.0005);
        });
  }

  @Override
  public String toString() {
    return String.join(" ", genome, counted, String.join("+", placed)).strip();
  }

  private static ManualRow parse(String line) {
    List<String> cells = Stream.of(line.substring(1).split("\\|", -1)).map(String::strip).toList();
    String placed = cells.get(2).toLowerCase(Locale.ROOT);
    String[] covered = cells.get(6).split(" of ", -1);
    return new ManualRow(
        cells.get(0),
        cells.get(1).toLowerCase(Locale.ROOT),
        placed.isEmpty() ? List.of() : List.of(placed.split(", ", -1)),
        Double.parseDouble(cells.get(3)),
        Double.parseDouble(cells.get(4)),
        Double.parseDouble(cells.get(5)),
        Integer.parseInt(covered[1]) - Integer.parseInt(covered[0]),
        share(cells.get(7)),
        share(cells.get(8)),
        share(cells.get(9)),
        share(cells.get(10)));
  }

  private static double share(String percent) {
    return Double.parseDouble(percent.replace("%", "")) / 100;
  }
}
