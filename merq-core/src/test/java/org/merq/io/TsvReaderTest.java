package org.merq.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.merq.run.InputException;

class TsvReaderTest {
  @TempDir Path folder;

  @Test
  void readsWhatTheWriterWrote() {
    Path file = folder.resolve("t.tsv");
    try (TsvWriter out = TsvWriter.create(file, "name", "kmers", "qv", "note")) {
      out.row("é \"x\"", Long.MAX_VALUE, 40.3657, "");
      out.row("b", 0, null, "last");
    }
    try (TsvReader in = TsvReader.open(file, "qv", "name")) {
      assertThat(in.header()).containsExactly("name", "kmers", "qv", "note");
      assertThat(in.next()).isTrue();
      assertThat(in.text("name")).isEqualTo("é \"x\"");
      assertThat(in.count("kmers")).isEqualTo(Long.MAX_VALUE);
      assertThat(in.number("qv")).isEqualTo(40.3657);
      assertThat(in.text("note")).isEmpty();
      assertThat(in.next()).isTrue();
      assertThat(in.number("qv")).isNaN();
      assertThat(in.next()).isFalse();
    }
  }

  @Test
  void acceptsWhatAnEditorAdds() throws IOException {
    assertThat(sum("\uFEFFa\tb\r\n\r\n1\t2.5 \r\n3\t1e1")).isEqualTo(16.5);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "''|the table is empty",
        "a,c;|the header has no column 'b'",
        "a,b;1,2;3|line 3: 1 cells under 2 columns",
        "a,b;;-1,2|line 3: '-1' in column 'a' is not a count",
        "a,b;1.5,2|line 2: '1.5' in column 'a' is not a count",
        "a,b;1,2d|line 2: '2d' in column 'b' is not a number",
        "a,b;1,1e999|line 2: '1e999' in column 'b' is not a finite number"
      })
  void namesTheFileAndPlaceOfAFault(String table, String message) {
    assertThatThrownBy(() -> sum(table.replace(',', '\t').replace(';', '\n')))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("t.tsv", message);
  }

  private double sum(String table) throws IOException {
    double sum = 0;
    try (TsvReader in =
        TsvReader.open(Files.writeString(folder.resolve("t.tsv"), table), "a", "b")) {
      while (in.next()) {
        sum += in.count("a") + in.number("b");
      }
    }
    return sum;
  }
}
