package org.merq.cli.plot;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.merq.cli.MerqRun;
import org.merq.cli.TrioDatabases;
import org.merq.plot.FigureSource;

class PlotCommandTest {
  @TempDir Path folder;

  @BeforeEach
  void writeTables() throws IOException {
    Path spectra = Files.createDirectory(folder.resolve("spectra"));
    Files.writeString(
        spectra.resolve("my asm.spectra-cn.tsv"),
        "copies\tmultiplicity\tkmers\nread-only\t1\t9000\n1\t0\t12\n1\t20\t400\n");
    Files.writeString(
        spectra.resolve("landmarks.tsv"), "label\tmultiplicity\ncutoff\t4\n1n\t19.75\n");
  }

  @Test
  void drawsEachStyleAtTheSizeAskedFor() throws IOException {
    MerqRun.ok("plot", folder, "--width", 5, "--height", 3, "--dpi", 60);
    for (String style : List.of("stacked", "filled", "line")) {
      var image =
          ImageIO.read(folder.resolve("plots/my asm.spectra-cn." + style + ".png").toFile());
      assertThat(List.of(image.getWidth(), image.getHeight())).containsExactly(300, 180);
    }
  }

  @Test
  void anotherFormatTakesTheLimitsAndLeavesEarlierPlots() {
    MerqRun.ok("plot", folder, "--dpi", 30);
    MerqRun.ok("plot", folder, "--format", "SVG", "--x-max", 700, "--y-max", "1.2e6");
    assertThat(folder.resolve("plots/my asm.spectra-cn.line.png")).exists();
    assertThat(folder.resolve("plots/my asm.spectra-cn.line.svg"))
        .content()
        .contains(">700<", ">1.2M<", ">cutoff 4<", ">1n = 19.8", "Bar at 0: 12 ");
  }

  @Test
  void anotherOutputFolderLeavesTheResultsAlone(@TempDir Path other) {
    MerqRun.ok("plot", folder, "--dpi", 30, "-o", other);
    assertThat(other.resolve("plots/my asm.spectra-cn.line.png")).exists();
    assertThat(folder.toFile().list()).containsExactly("spectra");
  }

  @Test
  void theFolderOfHapmersIsDrawnAgain(@TempDir Path hapmers) throws IOException {
    MerqRun.ok("hapmers", TrioDatabases.of("mother"), TrioDatabases.of("father"), "-o", hapmers);
    MerqRun.ok("plot", hapmers, "--format", "svg", "--x-max", 700);

    assertThat(hapmers.resolve("inherited_hapmers.ln.svg"))
        .content()
        .contains(">700<", ">mother<", ">father<");
  }

  @Test
  void everySourceOfFiguresIsDrawn() {
    List<String> sources =
        new ClassFileImporter()
            .importPackages("org.merq.plot").get(FigureSource.class).getAllSubclasses().stream()
                .map(JavaClass::getName)
                .toList();
    assertThat(PlotCommand.SOURCES.stream().map(source -> source.getClass().getName()))
        .containsExactlyInAnyOrderElementsOf(sources);
  }

  @Test
  void aDamagedTableIsNamedAndNothingIsWritten() throws IOException {
    Files.writeString(
        folder.resolve("spectra/spectra-asm.tsv"), "group\tmultiplicity\tkmers\nshared\t3\n");
    MerqRun run = MerqRun.of("plot", folder);
    assertThat(run.code()).isEqualTo(1);
    assertThat(run.err()).contains("spectra-asm.tsv, line 2");
    assertThat(folder.resolve("plots")).doesNotExist();
  }

  @Test
  void aFolderWithoutTablesIsRefused(@TempDir Path empty) {
    MerqRun run = MerqRun.of("plot", empty);
    assertThat(run.code()).isEqualTo(1);
    assertThat(run.err()).contains("no table that merq can plot");
  }

  @ParameterizedTest
  @ValueSource(strings = {"--x-max=0", "--y-max=NaN", "--width=1400", "--dpi=0", "--format=gif"})
  void impossibleOptionsAreWrongUsage(String option) {
    assertThat(MerqRun.of("plot", folder, option).code()).isEqualTo(2);
  }
}
