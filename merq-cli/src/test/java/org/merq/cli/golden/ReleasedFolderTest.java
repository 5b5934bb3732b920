package org.merq.cli.golden;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.merq.cli.MerqRun;

class ReleasedFolderTest {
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
