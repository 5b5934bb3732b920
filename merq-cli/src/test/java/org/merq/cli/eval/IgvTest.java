package org.merq.cli.eval;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.merq.cli.MerqRun;
import org.merq.cli.TrioDatabases;
import org.merq.testkit.OptIn;
import org.merq.testkit.Programs;
import org.merq.testkit.SharedTrio;

/** The real IGV and igvtools, on a trio evaluation. */
class IgvTest {
  @TempDir Path folder;

  @Test
  void igvOpensTheSessionWithEveryTrackAndIgvtoolsReadsTheWigs() throws Exception {
    OptIn.clients();
    Path assembly = Files.copy(SharedTrio.file("hap1.fa"), folder.resolve("hap1.fa"));
    Path out = folder.resolve("out");
    MerqRun.ok(
        "eval",
        TrioDatabases.of("child"),
        assembly,
        "-o",
        out,
        "--hapmers",
        TrioDatabases.hapmers("mother.hapmer.kdb"),
        TrioDatabases.hapmers("father.hapmer.kdb"));
    Path home = Files.createDirectory(folder.resolve("home"));
    Files.writeString(
        home.resolve("prefs.properties"),
        "PORT_ENABLED=false\nDEFAULT_GENOME_KEY=" + assembly + "\n");
    Files.write(
        folder.resolve("batch.txt"),
        List.of(
            "load " + out.resolve("hap1.igv.xml"),
            "goto hap1_chr1:135000-140000",
            "snapshotDirectory " + folder,
            "snapshot view.png",
            "saveSession " + folder.resolve("saved.xml"),
            "exit"));
    // Without a network IGV gives up on its servers at once.
    Programs.run(
        folder,
        "unshare",
        "-rn",
        "xvfb-run",
        "-a",
        "igv",
        "--igvDirectory",
        home,
        "-g",
        assembly,
        "-b",
        "batch.txt");
    assertThat(folder.resolve("view.png")).isNotEmptyFile();
    String saved = Files.readString(folder.resolve("saved.xml"));
    assertThat(out.resolve("tracks").toFile().list())
        .hasSizeGreaterThan(10)
        .filteredOn(file -> !file.endsWith(".tbi"))
        .allSatisfy(
            track ->
                assertThat(saved)
                    .containsPattern("<Track [^>]*id=\"[^\"]*" + Pattern.quote(track)));
    for (String wig : List.of("asm-only", "maternal", "paternal")) {
      Programs.run(
          folder,
          "java",
          "-Djava.awt.headless=true",
          "-Duser.home=" + home,
          "-cp",
          "/usr/share/java/igv.jar",
          "org.broad.igv.tools.IgvTools",
          "toTDF",
          out.resolve("tracks/hap1." + wig + ".wig"),
          wig + ".tdf",
          assembly);
      assertThat(Files.size(folder.resolve(wig + ".tdf"))).isGreaterThan(5000);
    }
  }
}
