package org.merq.contiguity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GeneContentTest {
  private static final String LINE = "C:95.0%[S:90.0%,D:5.0%],F:1.5%,M:3.5%,n:200";

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "# The lineage dataset is:\u00a0 aves_odb10 (Creation date: 2021-02-19)\n\n\t"
            + LINE
            + "\t \n",
        "{\"lineage_dataset\": {\"name\": \"aves_odb10\"}, \"one_line_summary\": \""
            + LINE
            + ",E:2.0%\"}",
        """
        \uFEFF## lineage: fungi_odb10
        S:10.00%, 1
        N:10
        ## lineage: aves_odb10\r
        S:90.00%, 180\r
        D:5.00%, 10\r
        F:1.00%, 2\r
        I:0.50%, 1\r
        M:3.50%, 7\r
        N:200\r
        """
      })
  void readsEachFormOfSummary(String text) throws IOException {
    assertThat(GeneContent.read(Files.writeString(folder.resolve("summary"), text)))
        .isEqualTo(new GeneContent(Optional.of("aves_odb10"), 200, 0.9, 0.05, 0.015, 0.035));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"", ">a\nACGT\n", "S:90.00%, 180\n", LINE + "\nC:1%[S:1%,D:0%],F:0%,M:99%,n:9"})
  void refusesAnythingButOneWholeSummary(String text) throws IOException {
    Path file = Files.writeString(folder.resolve("summary"), text);
    assertThatThrownBy(() -> GeneContent.read(file))
        .hasMessageContainingAll(file.toString(), "short_summary");
  }
}
