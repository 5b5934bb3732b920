package org.merq.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class UsersNamesTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {"chr1", "chrom1", "HG002#1#chrX", "ctg1(+)", "_a", "5'utr", "-1.5", "-", "é"})
  void leavesOrdinaryNamesAlone(String name) {
    assertThat(TsvCell.escape(name)).isEqualTo(name);
    assertThat(TrackName.escape(name)).isEqualTo(name);
  }

  @Test
  void writesQuotesAndFormulasAsText() throws IOException {
    Path file = folder.resolve("t.tsv");
    try (TsvWriter out = TsvWriter.create(file, "=column", "value")) {
      out.row("\"a", -3);
      out.row("@SUM(A1)", -0.5);
      out.row("-1+\"b\"", "+x");
    }
    assertThat(Files.readAllLines(file))
        .containsExactly(
            "'=column\tvalue", "\"\"\"a\"\t-3", "'@SUM(A1)\t-0.5", "\"'-1+\"\"b\"\"\"\t'+x");
    try (TsvReader in = TsvReader.open(file, "=column")) {
      assertThat(in.next()).isTrue();
      assertThat(in.text("=column")).isEqualTo("\"a");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"#1", "track7", "Track", "browser_a", "!a", ">a", "chrom"})
  void startsNoTrackLineLikeAHeader(String name) {
    assertThat(TrackName.escape(name)).isEqualTo("_" + name);
  }

  @Test
  void givesEveryNameBack() {
    String[] pieces = {"'", "\"", "=", "-", "@", "_", "#", "track", "chrom", "1", "a"};
    Random random = new Random(1);
    for (int trial = 0; trial < 5000; trial++) {
      StringBuilder letters = new StringBuilder();
      random.ints(random.nextInt(5), 0, pieces.length).forEach(i -> letters.append(pieces[i]));
      String name = letters.toString();
      assertThat(TsvCell.unescape(TsvCell.escape(name))).isEqualTo(name);
      assertThat(TrackName.unescape(TrackName.escape(name))).isEqualTo(name);
    }
  }
}
