package org.merq.cli.launch;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** When {@code ./merq} builds, seen through stand-ins for Maven and for the built program. */
class CheckoutLauncherIT {
  private static final String PATH = "PATH=$PWD/tools:$PATH; ";

  @TempDir Path folder;

  @BeforeEach
  void layOutACheckout() throws Exception {
    Shell.program(
        folder.resolve("tools/mvn"),
        """
        echo 'noise from Maven'
        echo build >>"$HOME/builds"
        sleep 0.2
        [ ! -e "$HOME/broken" ] && mkdir -p merq-cli/target/lib && touch merq-cli/target/lib/merq-cli.jar
        """);
    Shell.program(folder.resolve("my merq/bin/merq"), "echo \"$PWD $* $(cat)\"");
    Shell.program(folder.resolve("my merq/libexec/share-classes"), "echo 'more noise'; exit 1");
    Shell.ok(
        folder,
        """
        mkdir -p 'my merq/merq-cli/src/main'
        touch 'my merq'/{pom.xml,merq-cli/pom.xml,merq-cli/src/main/A.java}
        cp "$CHECKOUT/merq" 'my merq'
        ln -s 'my merq/merq' link
        """);
  }

  @Test
  void buildsOnceAndKeepsFolderInputAndOutputForTheCommand() throws Exception {
    Shell shell = Shell.ok(folder, PATH + "echo in | ./link dump x; echo in | ./link hist");
    Path here = folder.toRealPath();
    assertThat(shell.out().lines()).containsExactly(here + " dump x in", here + " hist in");
    assertThat(builds()).isEqualTo(1);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"touch pom.xml", "touch merq-cli/src/main/A.java", "rm merq-cli/src/main/A.java"})
  void buildsAgainAfterAChange(String change) throws Exception {
    Shell.ok(folder, PATH + "./link </dev/null; (cd 'my merq'; " + change + "); ./link </dev/null");
    assertThat(builds()).isEqualTo(2);
  }

  @Test
  void jobsThatStartTogetherShareOneBuild() throws Exception {
    Shell shell =
        Shell.ok(folder, PATH + "for job in 1 2 3 4; do ./link $job </dev/null & done | cat");
    assertThat(shell.out().lines()).hasSize(4);
    assertThat(builds()).isEqualTo(1);
  }

  @Test
  void aFailedBuildRunsNothingAndIsTriedAgain() throws Exception {
    Shell failed = Shell.run(folder, PATH + "touch broken; ./link </dev/null");
    assertThat(failed.code()).isEqualTo(1);
    assertThat(failed.out()).isEmpty();
    assertThat(failed.err()).contains("the build failed");

    Shell.ok(folder, PATH + "rm broken; ./link </dev/null");
    assertThat(builds()).isEqualTo(2);
  }

  /** Debian's Maven resets the terminal's colours as it exits, even in batch mode. */
  @Test
  void theRealMavenAddsNothingToTheBuildsOneLine() throws Exception {
    Path checkout = folder.resolve("my merq");
    String project =
        """
        <project><modelVersion>4.0.0</modelVersion><groupId>org.example</groupId>
        <artifactId>%s</artifactId><version>1</version><packaging>pom</packaging>%s</project>
        """;
    Files.writeString(
        checkout.resolve("pom.xml"),
        project.formatted("parent", "<modules><module>merq-cli</module></modules>"));
    Files.writeString(checkout.resolve("merq-cli/pom.xml"), project.formatted("merq-cli", ""));
    Shell.program(checkout.resolve("libexec/share-classes"), "true");

    Shell shell = Shell.ok(folder, "cp -r \"$CHECKOUT/.mvn\" 'my merq'; ./link </dev/null");

    assertThat(shell.err()).isEqualTo("merq: building (first use, or the sources have changed)\n");
  }

  private int builds() throws IOException {
    return Files.readAllLines(folder.resolve("builds")).size();
  }
}
