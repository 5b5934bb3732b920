package org.merq.cli.launch;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The release archive, installed once and run with the real Java. */
class InstallationIT {
  private static final String MERQ = "'my prefix/bin/merq' ";

  @TempDir static Path folder;

  @BeforeAll
  static void install() throws Exception {
    Shell.ok(
        folder,
        """
        "$CHECKOUT/install" --prefix 'my prefix' "$CHECKOUT"/merq-cli/target/merq-*.tar.gz
        mkdir -p résultats/spectra
        printf 'copies\\tmultiplicity\\tkmers\\n1\\t20\\t400\\n' >résultats/spectra/a.spectra-cn.tsv
        echo '<fontconfig/>' >no-fonts.conf
        """);
  }

  @Test
  void drawsSilentlyWithNoFontsAndALocaleThatIsNotInstalled() throws Exception {
    Shell shell =
        Shell.ok(
            folder,
            "LANG=xx_XX.UTF-8 FONTCONFIG_FILE=$PWD/no-fonts.conf MERQ_JAVA_OPTS=-Duser.home=/nowhere "
                + MERQ
                + "plot -q résultats --format png,svg,pdf; ls résultats/plots");
    assertThat(shell.err()).isEmpty();
    assertThat(shell.out().lines()).hasSize(9);
  }

  @Test
  void aCopyElsewhereRunsSilentlyAndCanSaveItsOwnClasses() throws Exception {
    Shell stale =
        Shell.ok(
            folder,
            "cp -RP 'my prefix' copy; touch copy/lib/merq/lib/*.jsa; copy/bin/merq plot -m 1G -V");
    assertThat(stale.out()).matches("merq \\d+\\.\\d+\\.\\d+\\S*\n");
    assertThat(stale.err()).isEmpty();

    Shell.ok(
        folder,
        """
        copy/lib/merq/libexec/share-classes
        MERQ_JAVA_OPTS=-Xlog:class+load:file=loaded copy/bin/merq plot -m 1G -V
        grep -q 'org.merq.cli.Merq source: shared objects file' loaded
        """);
  }

  @Test
  void bashCompletesCommandsAndOptions() throws Exception {
    Shell shell =
        Shell.ok(
            folder,
            """
            set +e
            source 'my prefix/share/bash-completion/completions/merq'
            try() { COMP_WORDS=("$@") COMP_CWORD=$(($# - 1)) COMP_LINE=$*; _complete_merq; echo "${COMPREPLY[@]}"; }
            try merq pl
            try merq plot --x
            """);
    assertThat(shell.out().lines()).containsExactly("plot", "--x-max");
  }

  @Test
  void manPagesHoldTheHelp() {
    Path pages = folder.resolve("my prefix/share/man/man1");
    assertThat(pages.resolve("merq.1")).content().contains("merq\\-plot(1)");
    assertThat(pages.resolve("merq-plot.1")).content().contains("\\-\\-dpi N", "(default: 200)");
  }

  @Test
  void theLibraryExampleFindsAPlantedError() throws Exception {
    StringBuilder genome = new StringBuilder();
    new Random(1).ints(1020, 0, 4).forEach(base -> genome.append("ACGT".charAt(base)));
    Files.writeString(folder.resolve("reads.fa"), (">read\n" + genome + "\n").repeat(20));
    genome.setCharAt(500, genome.charAt(500) == 'A' ? 'C' : 'A');
    Files.writeString(folder.resolve("asm.fa"), ">contig\n" + genome + "\n");
    Shell shell =
        Shell.ok(
            folder,
            """
            "$JAVA_HOME/bin/java" -cp 'my prefix/lib/merq/lib/*' \\
              "$CHECKOUT/examples/library/src/main/java/org/example/AssemblyQv.java" asm.fa reads.fa
            """);
    assertThat(shell.out()).isEqualTo("asm: QV 29.96 (21 of 1000 k-mers are not in the reads)\n");
  }

  @Test
  void aCutArchiveLeavesTheInstallationAsItWas() throws Exception {
    Shell shell =
        Shell.run(
            folder,
            """
            head -c 100000 "$CHECKOUT"/merq-cli/target/merq-*.tar.gz >cut.tar.gz
            "$CHECKOUT/install" --prefix='my prefix' cut.tar.gz
            """);
    assertThat(shell.code()).isEqualTo(1);
    assertThat(shell.err()).contains("cut.tar.gz is not a whole release archive");
    assertThat(folder.resolve("my prefix/lib").toFile().list()).containsExactly("merq");
    Shell.ok(folder, MERQ + "--version");
  }

  @Test
  void anotherProgramsFolderIsNotReplaced() throws Exception {
    Shell shell =
        Shell.run(
            folder, "mkdir -p taken/lib/merq; \"$CHECKOUT/install\" --prefix taken any.tar.gz");
    assertThat(shell.code()).isEqualTo(1);
    assertThat(shell.err()).contains("is not an installation of merq");
  }
}
