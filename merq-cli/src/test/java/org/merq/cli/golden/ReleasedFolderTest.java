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
}
