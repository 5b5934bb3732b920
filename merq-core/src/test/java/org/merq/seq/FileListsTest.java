package org.merq.seq;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FileListsTest {
  @TempDir Path folder;

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  private static List<Path> expand(Path... paths) {
    return SequenceInput.of(List.of(paths)).expanded().files();
  }

  @Test
  void aFolderStandsForItsSequenceFiles() throws IOException {
    Path unnamed = write("a lane", "@r\nA\n+\nI\n");
    Path broken = write("b.fq.gz", "<html>");
    write("md5.txt", "d41d8cd9  b.fq.gz\n");
    write(".hidden.fa", ">r\nA\n");
    Path inner = Files.createDirectory(folder.resolve("inner.fa"));

    assertThat(expand(folder)).containsExactly(unnamed, broken);
    assertThatThrownBy(() -> expand(inner)).hasMessageContaining("holds no sequence file");
  }

  @Test
  void aListStandsForItsLines() throws IOException {
    Path first = write("lane 1.fa", ">r\nA\n");
    Path second = write("lane2.fa", ">r\nA\n");
    Path list = folder.resolve("list");
    Path argument = Path.of("@" + list);

    Files.writeString(list, "# lanes\r\n\"" + first + "\"\r\n\r\nlane2.fa \r\n", UTF_16);
    assertThat(expand(argument)).containsExactly(first, second);

    Files.writeString(list, "lane2.fa\nlane3.fa\n");
    assertThatThrownBy(() -> expand(argument))
        .hasMessageContaining("line 2: there is no file lane3.fa");
    for (Charset unmarked : List.of(StandardCharsets.UTF_16LE, StandardCharsets.UTF_16BE)) {
      for (String start : List.of("", "\n", "# lanes\n")) {
        Files.writeString(list, start + "lane2.fa\n", unmarked);
        assertThatThrownBy(() -> expand(argument))
            .hasMessageContainingAll("UTF-16 without a byte-order mark", "save it as UTF-8");
      }
    }
    Files.writeString(list, "größe.fa\n", ISO_8859_1);
    assertThatThrownBy(() -> expand(argument)).hasMessageContaining("save the list as UTF-8");
    Files.writeString(list, "\n");
    assertThatThrownBy(() -> expand(argument)).hasMessageContaining("names no file");
  }

  @Test
  void pathsAreCheckedBeforeAnythingIsRead() {
    ByteArrayInputStream stdin = new ByteArrayInputStream(">r\nA\n".getBytes(UTF_8));
    SequenceInput input =
        new SequenceInput(List.of(Path.of("-"), folder.resolve("gone")), null, stdin);

    assertThatThrownBy(() -> Inputs.scan(input, Inputs.SPEC, 1))
        .hasMessageContaining("gone: no such file");
    assertThat(stdin.available()).isEqualTo(5);
    assertThatThrownBy(() -> expand(Path.of("-"), Path.of("-"))).hasMessageContaining("only once");
  }

  @Test
  void subfoldersAreReadButForLoopsFailedReadsAndResults() throws IOException {
    for (String name : List.of("run/fastq_pass/a", "run/fastq_fail", "run/.trash", "run/bins")) {
      Files.createDirectories(folder.resolve(name));
      write(name + "/r.fa", ">r\nA\n");
    }
    write("beside.fa", ">r\nA\n");
    write("run/bins/.merq-bin.files", "///inputs\n/0a/r.fa\n");
    Path own = write("run/bins/own.fa", ">r\nA\n");
    Path run = folder.resolve("run");
    Files.createSymbolicLink(run.resolve("up"), Path.of(".."));
    Files.createSymbolicLink(run.resolve("fastq_pass/a/loop"), Path.of(".."));

    SequenceInput input = SequenceInput.of(run).expanded();

    assertThat(input.files()).containsExactly(own, run.resolve("fastq_pass/a/r.fa"));
    assertThat(String.join("\n", input.folders().get(0).notes()))
        .contains("own results", "fastq_fail");
    assertThat(expand(run.resolve("fastq_fail"), run.resolve("bins"))).hasSize(3);
  }

  @Test
  void theSubfoldersOfSeveralBarcodesAreRefused() throws IOException {
    for (String name : List.of("barcode01", "barcode02")) {
      Files.createDirectory(folder.resolve(name));
      write(name + "/r.fa", ">r\nA\n");
    }
    assertThatThrownBy(() -> expand(folder)).hasMessageContaining("barcode01 and barcode02");
  }

  @Test
  void aListedNameThatMayMeanTwoFilesIsRefused() throws IOException {
    // The tests run in their module's folder.
    Path list = Path.of("@" + write("list", "pom.xml\n"));
    Path beside =
        Files.createSymbolicLink(folder.resolve("pom.xml"), Path.of("pom.xml").toAbsolutePath());
    assertThat(expand(list)).hasSize(1);

    Files.delete(beside);
    write("pom.xml", ">r\nA\n");
    assertThatThrownBy(() -> expand(list)).hasMessageContaining("line 1: pom.xml exists both");
  }

  @Test
  void sequenceFilesAreToldByTheirBytes() throws IOException {
    Path packed = Files.write(folder.resolve("x.kdb"), Inputs.gzip(">r\nA\n".getBytes(UTF_8)));
    assertThat(SequenceFiles.looksLikeSequence(packed)).isTrue();
    assertThat(
            List.of(write("x.fa", "1\t20\n"), write("empty", ""), folder, folder.resolve("gone")))
        .noneMatch(SequenceFiles::looksLikeSequence);
  }
}
