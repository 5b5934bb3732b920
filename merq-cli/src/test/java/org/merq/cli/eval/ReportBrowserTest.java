package org.merq.cli.eval;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.merq.cli.MerqRun;
import org.merq.plot.Spectrum;
import org.merq.testkit.OptIn;

class ReportBrowserTest {
  private static final String SEQUENCE = "<script>document.title='run'</script>";
  private static final String LABEL = "\"><img src=x onerror=alert(1)>";
  private static final String GRAPH = "#spectra figure:first-child ";
  private static final String PLOT = GRAPH + ".u-over";
  private static final String SEQUENCES = "[aria-label=Sequences] ";

  @TempDir static Path folder;
  private static Browser browser;
  private static Path results;

  @BeforeAll
  static void evaluate() throws IOException {
    OptIn.clients();
    Path assembly = folder.resolve("odd.fa");
    Files.writeString(
        assembly, Files.readString(ReportSample.file("hap1.fa")).replace("hap1_chr1", SEQUENCE));
    results = folder.resolve("results");
    MerqRun.ok(
        "eval",
        ReportSample.file("child.kdb"),
        assembly,
        ReportSample.file("hap2.fa"),
        "--label",
        "first",
        "--label",
        LABEL,
        "-o",
        results);
    browser = new Browser(folder.resolve("profile"));
  }

  @AfterAll
  static void quit() {
    if (browser != null) {
      browser.close();
    }
  }

  @BeforeEach
  void open() {
    browser.open(results.resolve("report.html"), 1200);
  }

  @AfterEach
  void nothingIsLoggedOrFetched() {
    assertThat(browser.console()).isEmpty();
    assertThat(browser.requests())
        .filteredOn(address -> !address.startsWith("data:"))
        .containsExactly(results.resolve("report.html").toUri().toString());
  }

  @Test
  void namesStayText() {
    assertThat(browser.texts(SEQUENCES + "td")).contains(SEQUENCE, LABEL);
    assertThat(browser.texts(".u-label")).contains(LABEL + "-only");
    assertThat(browser.evaluate("document.title").getAsString()).startsWith("first, " + LABEL);
    assertThat(browser.texts("img[src=x], main script")).isEmpty();
  }

  @Test
  void aHeadingSortsByNumberAndThenTheOtherWay() {
    browser.click(SEQUENCES + "th:nth-child(3) button");
    assertThat(lengths()).hasSize(12).isSortedAccordingTo(Comparator.reverseOrder());

    browser.click(SEQUENCES + "th:nth-child(3) button");
    assertThat(lengths()).startsWith(12L).isSorted();
  }

  @Test
  void hoverShowsTheTablesValuesStackedOrNot() {
    Spectrum table = Spectrum.read(results.resolve("spectra/first.spectra-cn.tsv"));
    for (int style = 0; style < 2; style++) {
      long multiplicity = multiplicityAt(-100);
      List<Long> expected =
          table.classes().stream()
              .map(name -> table.rows(name).getOrDefault(multiplicity, 0L))
              .toList();

      assertThat(expected.subList(0, 2)).allMatch(kmers -> kmers > 100);
      assertThat(numbers(GRAPH + ".u-value").stream().skip(1)).containsExactlyElementsOf(expected);
      browser.click(GRAPH + "[role=switch]");
    }
  }

  @Test
  void theSwitchRedrawsThePlotAndBringsItBack() {
    String stacked = pixels();

    browser.click(GRAPH + "[role=switch]");
    assertThat(pixels()).isNotEqualTo(stacked);

    browser.click(GRAPH + "[role=switch]");
    assertThat(pixels()).isEqualTo(stacked);
  }

  @Test
  void draggingAndTheButtonsZoom() {
    long left = multiplicityAt(-200);
    long from = multiplicityAt(-50);

    browser.drag(PLOT, -50, 50);
    assertThat(multiplicityAt(-200)).isGreaterThanOrEqualTo(from);

    browser.click(GRAPH + ".reset");
    assertThat(multiplicityAt(-200)).isEqualTo(left);

    browser.click(GRAPH + "[aria-label='Zoom in']");
    assertThat(multiplicityAt(-200)).isGreaterThan(left);
  }

  @Test
  void thePageFitsAPhone() {
    browser.open(results.resolve("report.html"), 360);

    assertThat(browser.evaluate("document.documentElement.scrollWidth").getAsInt())
        .isLessThanOrEqualTo(360);
  }

  private static long multiplicityAt(int right) {
    browser.hover(PLOT, right);
    return numbers(GRAPH + ".u-value").get(0);
  }

  private static String pixels() {
    return browser
        .evaluate("document.querySelector(arguments[0]).toDataURL()", GRAPH + "canvas")
        .getAsString();
  }

  private static List<Long> lengths() {
    return numbers(SEQUENCES + "td:nth-child(3)");
  }

  private static List<Long> numbers(String selector) {
    return browser.texts(selector).stream()
        .map(text -> Long.valueOf(text.replaceAll("\\D", "")))
        .toList();
  }
}
