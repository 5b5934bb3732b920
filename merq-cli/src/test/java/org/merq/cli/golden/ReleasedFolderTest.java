package org.merq.cli.golden;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.merq.cli.MerqRun;
import org.merq.cli.Results;
import org.merq.summary.Unit;

class ReleasedFolderTest {
  @Test
  void reportRedrawsEveryPlotAndQuotesTheQv(@TempDir Path parent) throws IOException {
    Path folder = ReleasedFolder.unpack(parent);
    List<String> plots = ReleasedFolder.plots(folder);
    String summary = Files.readString(folder.resolve("summary.json"));

    MerqRun.ok("report", folder);

    assertThat(plots).allSatisfy(plot -> assertThat(folder.resolve(plot)).isRegularFile());
    assertThat(folder.resolve("summary.json")).hasContent(summary);
    double qv = Results.assembly(folder, 0).get("qv_adjusted").getAsDouble();
    assertThat(folder.resolve("report.html")).content(UTF_8).contains("QV " + Unit.QV.show(qv));
  }

  @Test
  void plotRedrawsEveryPlot(@TempDir Path parent) throws IOException {
    Path folder = ReleasedFolder.unpack(parent);
    List<String> plots = ReleasedFolder.plots(folder);
    assertThat(plots).hasSize(36);

    MerqRun.ok("plot", folder, "--dpi", 50);

    for (String plot : plots) {
      assertThat(folder.resolve(plot)).isRegularFile();
      assertThat(ImageIO.read(folder.resolve(plot).toFile()).getWidth()).as(plot).isEqualTo(350);
    }
  }

  @Test
  void aFolderWithLongReadsRedrawsAndIsFixedIfItsReadsAreThere(@TempDir Path parent)
      throws IOException {
    Path folder = ReleasedFolder.unpackWithLongReads(parent);
    List<String> plots = ReleasedFolder.plots(folder);
    Path in = parent.resolve("in");
    GoldenInputs.write(in);
    Path one = in.resolve("joined1.fa");
    Path two = in.resolve("joined2.fa");

    MerqRun.ok("report", folder);
    MerqRun withoutReads =
        MerqRun.ok(
            "fix", folder, "--assembly", one, "--assembly", two, "-o", parent.resolve("unchecked"));
    Path summary = folder.resolve("summary.json");
    Files.writeString(
        summary,
        Files.readString(summary).replaceFirst("(\"directory\": \")[^\"]*", "$1" + parent));
    MerqRun fixed =
        MerqRun.ok(
            "fix", folder, "--assembly", one, "--assembly", two, "-o", parent.resolve("old-fixed"));

    assertThat(plots)
        .hasSize(21)
        .allSatisfy(plot -> assertThat(folder.resolve(plot)).isRegularFile());
    assertThat(folder.resolve("report.html"))
        .content(UTF_8)
        .contains("QV 39.2", ">Misjoin<", ">Switch<");
    assertThat(withoutReads.err())
        .contains("[changes-unchecked]", "joined1: 0 edits, 0 removals of 0 bases, 1 break");
    assertThat(fixed.err()).contains("joined1: 22 edits, 0 removals of 0 bases, 1 break");
    assertThat(fixed.out()).contains("diploid.fa --check-with ");
    assertThat(fixed.err()).contains("joined2: 10 edits").doesNotContain("warning");
  }
}
