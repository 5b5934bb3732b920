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
import org.merq.run.Job;
import org.merq.run.Warning;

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
  void whatInflatesCountsDrawsAWarning() throws IOException {
    Path reads = write("reads.fq", "@r\nA\n+\nI\n");
    write("assembly.fa", ">r\nA\n");
    try (Job job = Inputs.job(1)) {
      ReadScanner.scan(
          SequenceInput.of(List.of(folder, reads)), Inputs.SPEC, job, () -> batch -> {});
      assertThat(job.warnings())
          .extracting(Warning::code)
          .containsExactly("repeated-input", "mixed-folder");
    }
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
