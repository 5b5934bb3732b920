package org.merq.cli.eval;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Lists;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.merq.cli.MerqRun;
import org.merq.testkit.AwkwardSample;

/** Trios whose figures are partly withheld, through the commands and with the report drawn. */
class TrioReportTest {
  @TempDir static Path folder;
  private static Path in;

  @BeforeAll
  static void evaluate() throws IOException {
    in = AwkwardSample.THIN_FATHER.folder(1);
    for (String name : List.of("reads", "mother", "father8")) {
      MerqRun.ok("count", in.resolve(name + ".fa"), "-o", database(name));
    }
    eval("direct", "--maternal", database("mother"), "--paternal", database("father8"));
  }

  @Test
  void aThinFatherGetsAReportThatNamesHimAndGradesNoPhasing() throws IOException {
    assertThat(page("direct"))
        .contains("thin-parent", "Phasing not graded", "The parents along hap2")
        .contains("Withheld because of thin-parent: parental switches.")
        .doesNotContain("No fault was located", "NaN");
  }

  @Test
  void soDoHisHapmersAndTheTwoTriosCanBeCompared() throws IOException {
    Path sets = folder.resolve("hapmers");
    MerqRun.ok("hapmers", database("mother"), database("father8"), database("reads"), "-o", sets);
    eval(
        "ready",
        "--skip=plots",
        "--hapmers",
        sets.resolve("mother.hapmer.kdb"),
        sets.resolve("father8.hapmer.kdb"));
    MerqRun.ok(
        "report", folder.resolve("direct"), folder.resolve("ready"), "-o", folder.resolve("both"));

    assertThat(page("ready"))
        .contains("thin-parent", "Adjusted Hamming error")
        .doesNotContain("NaN");
    assertThat(page("both"))
        .contains("direct: hap2", "ready: hap2", "thin-parent", "Adjusted Hamming error")
        .doesNotContain("NaN");
  }

  @Test
  void aTriosAssembliesCanBeComparedAsVersions() throws IOException {
    eval(
        "versions",
        "--skip=plots",
        "--relation=versions",
        "--maternal",
        database("mother"),
        "--paternal",
        database("father8"));

    assertThat(page("versions"))
        .contains("hap2 against hap1", "Every figure, side by side", "Adjusted Hamming error")
        .doesNotContain("NaN");
  }

  private static Path database(String name) {
    return folder.resolve(name + ".kdb");
  }

  private static void eval(String name, Object... options) {
    List<Object> words =
        Lists.newArrayList("eval", database("reads"), in.resolve("hap1.fa"), in.resolve("hap2.fa"));
    Collections.addAll(words, "--skip=wig,bigwig", "-o", folder.resolve(name));
    Collections.addAll(words, options);
    MerqRun.ok(words.toArray());
  }

  private static String page(String name) throws IOException {
    String html = Files.readString(folder.resolve(name).resolve("report.html"));
    return html.replaceAll("(?s)<(script|style).*?</\\1>|<[^>]*>", " ").replaceAll("\\s+", " ");
  }
}
