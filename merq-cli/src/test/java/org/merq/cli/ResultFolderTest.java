package org.merq.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.merq.output.Guard;
import org.merq.output.ResultFolder;
import org.merq.run.MerqException;
import org.merq.run.UsageException;

class ResultFolderTest {
  @TempDir Path root;
  private Path folder;

  @BeforeEach
  void writeAnEarlierResult() throws IOException {
    folder = root.resolve("out");
    publish("eval", "earlier", "qv.tsv", "summary.json", "tracks/a.bed");
  }

  @Test
  void aRunReplacesItsOwnOutputsAndNothingElse() throws IOException {
    Files.writeString(folder.resolve("notes.txt"), "mine");
    publish("gc", "other", "gc.tsv");
    publish("eval", "later", "qv.tsv", "plots/a.png");
    assertThat(contents())
        .isEqualTo(
            Map.of(
                "notes.txt", "mine", "gc.tsv", "other", "qv.tsv", "later", "plots/a.png", "later"));
    assertThat(folder.resolve("tracks")).doesNotExist();
  }

  @Test
  void aRunThatFailsChangesNothing() throws IOException {
    Map<String, String> before = contents();
    for (Path target : List.of(folder, root.resolve("new"))) {
      try (ResultFolder results = ResultFolder.open(target, "eval", List.of())) {
        Files.writeString(results.file("qv.tsv"), "later");
      }
    }
    assertThat(contents()).isEqualTo(before);
    assertThat(root.resolve("new")).doesNotExist();
  }

  @Test
  void aCommitThatFailsHalfWayPutsTheEarlierResultBack() throws IOException {
    Map<String, String> before = contents();
    try (ResultFolder results = ResultFolder.open(folder, "eval", List.of())) {
      for (String name : List.of("a.tsv", "qv.tsv", "summary.json", "z.tsv")) {
        Files.writeString(results.file(name), "later");
      }
      Files.createDirectory(folder.resolve("z.tsv"));
      assertThatThrownBy(results::commit).hasMessageContaining(folder.resolve("z.tsv").toString());
    }
    assertThat(contents()).isEqualTo(before);

    Files.writeString(folder.resolve("a.tsv"), "mine");
    publish("eval", "later", "qv.tsv");
    assertThat(contents()).isEqualTo(Map.of("a.tsv", "mine", "qv.tsv", "later"));
  }

  @Test
  void aSecondRunIsKeptOutWhileTheFirstLasts() throws IOException {
    Path alias = Files.createSymbolicLink(root.resolve("alias"), folder);
    try (ResultFolder first = ResultFolder.open(folder, "eval", List.of())) {
      assertThatThrownBy(() -> ResultFolder.open(alias, "eval", List.of()))
          .hasMessageContaining("another merq run");
      Files.writeString(first.file("qv.tsv"), "first");
      first.commit();
    }
    assertThat(contents()).isEqualTo(Map.of("qv.tsv", "first"));
  }

  @Test
  void aFileInPlaceOfASubfolderIsFoundOnOpening() throws IOException {
    Files.move(folder.resolve("tracks"), root.resolve("moved"));
    Files.createFile(folder.resolve("tracks"));
    assertThatThrownBy(() -> ResultFolder.open(folder, "eval", List.of()))
        .hasMessageContaining("tracks: it is not a folder");
    assertThat(contents()).containsOnlyKeys("qv.tsv", "summary.json", "tracks");
  }

  @Test
  void neitherANameNorADamagedManifestLeadsOutside() throws IOException {
    Path outside = Files.writeString(root.resolve("outside"), "mine");
    Files.writeString(
        folder.resolve(".merq-eval.files"),
        "../outside\n" + outside + "\n\n\0é\n",
        StandardCharsets.ISO_8859_1);
    try (ResultFolder results = ResultFolder.open(folder, "eval", List.of())) {
      assertThatThrownBy(() -> results.file("../outside")).isInstanceOf(MerqException.class);
      assertThatThrownBy(() -> results.file("a\nnotes.txt")).isInstanceOf(MerqException.class);
      results.commit();
    }
    assertThat(outside).hasContent("mine");
  }

  @Test
  void anEarlierOutputThatIsNowAnInputIsNeitherReplacedNorRemoved() throws IOException {
    Path input = folder.resolve("tracks/a.bed");
    try (ResultFolder results = ResultFolder.open(folder, "eval", List.of(input))) {
      assertThatThrownBy(() -> results.file("tracks/a.bed")).isInstanceOf(UsageException.class);
      results.commit();
    }
    assertThat(contents()).isEqualTo(Map.of("tracks/a.bed", "earlier"));
  }

  @Test
  void anInputIsKnownThroughLinksListsAndFolders() throws IOException {
    Path lanes = Files.createDirectory(root.resolve("lanes"));
    Path reads = Files.writeString(lanes.resolve("a.fa"), ">a\nACGT\n");
    Path list = Files.writeString(root.resolve("list"), "lanes/a.fa\n");
    Path soft = Files.createSymbolicLink(root.resolve("soft"), reads);
    Path hard = Files.createLink(root.resolve("hard"), reads);
    for (Path argument : List.of(reads, soft, hard, lanes, Path.of("@" + list))) {
      for (Path output : List.of(reads, soft, hard)) {
        assertThatThrownBy(() -> new Guard("eval", List.of(argument)).refuseInput(output))
            .hasMessageContaining("both an input and an output");
      }
      new Guard("eval", List.of(argument)).refuseInput(folder.resolve("qv.tsv"));
    }
    assertThat(MerqRun.of("count", "-k", 3, "-o", list, "@" + list).code()).isEqualTo(2);
  }

  private void publish(String owner, String text, String... names) throws IOException {
    try (ResultFolder results = ResultFolder.open(folder, owner, List.of())) {
      for (String name : names) {
        Files.writeString(results.file(name), text);
      }
      results.commit();
    }
  }

  /** Every file but the manifests, so that a lock or staged file left behind shows too. */
  private Map<String, String> contents() throws IOException {
    Map<String, String> contents = new TreeMap<>();
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        if (!file.toString().endsWith(".files")) {
          contents.put(folder.relativize(file).toString(), Files.readString(file));
        }
      }
    }
    return contents;
  }
}
