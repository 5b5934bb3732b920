package org.merq.cli.eval;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.merq.cli.MerqRun;
import org.merq.plot.Spectrum;
import org.merq.plot.Theme;
import org.merq.testkit.OptIn;

class ReportBrowserTest {
  private static final String SEQUENCE = "<script>document.title='run'</script>";
  private static final String LABEL = "\"><img src=x onerror=alert(1)>";
  private static final String GRAPH = "#spectra figure:first-child ";
  private static final String PLOT = GRAPH + ".u-over";
  private static final String SEQUENCES = "[aria-label=Sequences] ";
  private static final String SHIFT = "\uE008";
  private static final String RIGHT = "\uE014";
  private static final int MISSING = Theme.GREY.getRGB() & 0xffffff;
  private static final int ONE_COPY = Theme.RED.getRGB() & 0xffffff;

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
    browser.click("#sequences summary");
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
  void theFirstZoomFitsTheHeightToWhatItShows() {
    browser.drag(PLOT, -175, -100);

    assertThat(reach(ONE_COPY)).isBetween(0.75, 0.95);
  }

  @Test
  void hidingASeriesLeavesTheNextAndResetBringsItBack() {
    browser.hover(GRAPH + "h3", 0);
    String whole = pixels();

    browser.click(GRAPH + ".u-series:nth-child(2) th");
    assertThat(reach(MISSING)).isZero();
    assertThat(reach(ONE_COPY)).isGreaterThan(0.75);

    browser.click(GRAPH + ".reset");
    assertThat(pixels()).isEqualTo(whole);
  }

  @Test
  void theKeyboardReadsValuesAndPans() {
    browser.type(GRAPH + ".canvas", "++" + RIGHT);
    long first = multiplicity();
    browser.type(GRAPH + ".canvas", RIGHT + RIGHT);
    assertThat(multiplicity()).isEqualTo(first + 2);

    long middle = multiplicityAt(0);
    browser.type(GRAPH + ".canvas", SHIFT + RIGHT);
    assertThat(multiplicityAt(1)).isGreaterThan(middle + 2);
  }

  @Test
  void aFingerReadsValuesAndPans() {
    long middle = multiplicityAt(0);
    browser.hover(GRAPH + "h3", 0);
    browser.swipe(PLOT, 0, 0);
    assertThat(multiplicity()).isEqualTo(middle);

    browser.swipe(PLOT, 100, -100);
    assertThat(multiplicityAt(0)).isGreaterThan(middle + 10);
  }

  @Test
  void aPlotIsSavedForPrintAndTheCommandIsShown(@TempDir Path downloads) throws Exception {
    browser.saveDownloadsIn(downloads);
    browser.click(GRAPH + "[data-save=svg]");
    browser.click(GRAPH + "[data-save=png]");

    assertThat(saved(downloads.resolve("Copies-in-first.svg")))
        .content(UTF_8)
        .contains(">Distinct k-mers<", ">1 copy<", ">2n<")
        .doesNotContain("NaN");
    BufferedImage image = ImageIO.read(saved(downloads.resolve("Copies-in-first.png")).toFile());
    assertThat(image.getWidth()).isEqualTo(4200);
    assertThat(image.getRGB(1700, 2000) & 0xffffff).isEqualTo(ONE_COPY);
    assertThat(browser.texts(".command").get(0)).startsWith("merq eval ").contains("--label first");
  }

  @Test
  void aCardOpensItsSection() {
    double closed = browser.height("#accuracy");
    browser.click(".card a[href='#accuracy']");

    assertThat(closed).isLessThan(60);
    assertThat(browser.height("#accuracy")).isGreaterThan(300);
  }

  @Test
  void withoutScriptsThereAreStillSpectra() {
    browser.allowScripts(false);
    try {
      open();
      assertThat(browser.height(GRAPH + "polygon")).isGreaterThan(100);
    } finally {
      browser.allowScripts(true);
    }
  }

  @Test
  void thePageFitsAPhone() {
    browser.open(results.resolve("report.html"), 360);
    browser.evaluate("document.querySelectorAll('details').forEach(part => part.open = true)");

    assertThat(browser.evaluate("document.documentElement.scrollWidth").getAsInt())
        .isLessThanOrEqualTo(360);
  }

  private static long multiplicityAt(int right) {
    browser.hover(PLOT, right);
    return multiplicity();
  }

  private static long multiplicity() {
    return numbers(GRAPH + ".u-value").get(0);
  }

  /** How far up the plot a colour reaches, from 0 to 1. */
  private static double reach(int colour) {
    String script =
        """
        ((canvas, colour) => {
          const { width, height } = canvas;
          const copy = new OffscreenCanvas(width, height).getContext('2d');
          copy.drawImage(canvas, 0, 0);
          const pixels = new DataView(copy.getImageData(0, 0, width, height).data.buffer);
          const { offsetTop, offsetHeight } = canvas.parentElement.querySelector('.u-over');
          for (let i = 0; i < width * height; i++) {
            if (pixels.getUint32(4 * i) === colour * 256 + 255) return 1 - (i / width - offsetTop) / offsetHeight;
          }
          return 0;
        })(document.querySelector(arguments[0]), arguments[1])""";
    return browser.evaluate(script, GRAPH + "canvas", colour).getAsDouble();
  }

  /** The browser gives a download its name when it is complete. */
  private static Path saved(Path file) throws InterruptedException {
    for (int tries = 0; tries < 1200 && file.toFile().length() == 0; tries++) {
      Thread.sleep(50);
    }
    return file;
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
