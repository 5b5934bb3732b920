package org.merq.cli.eval;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.merq.api.Engine;
import org.merq.cli.MerqRun;
import org.merq.cli.Results;
import org.merq.testkit.NaiveKmers;

class ContigN50Test {
  @Test
  void oneMetricReachesTheJsonItsTableTheReportAndTheLibrary(@TempDir Path folder)
      throws IOException {
    Random random = new Random(1);
    String scaffold =
        Stream.of(900, 700, 300, 200)
            .map(length -> NaiveKmers.randomBases(random, length))
            .collect(Collectors.joining("NNN"));
    Path assembly = Files.writeString(folder.resolve("asm.fa"), ">a\n" + scaffold + "\n");
    Path out = folder.resolve("out");

    MerqRun.ok("eval", assembly, assembly, "-o", out);

    assertThat(Results.assembly(out, 0).getAsJsonObject("contiguity").get("contig_n50").getAsLong())
        .isEqualTo(700);
    List<List<String>> table = Results.rows(out.resolve("contiguity.tsv"));
    assertThat(table.get(1).get(table.get(0).indexOf("contig_n50"))).isEqualTo("700");
    assertThat(out.resolve("report.html")).content(UTF_8).contains("Contig N50", "700 bp");
    try (Engine engine = new Engine(1, 64 << 20, folder)) {
      assertThat(engine.evaluate(assembly, List.of(assembly)).get(0).value("contig_n50"))
          .isEqualTo(700);
    }
  }
}
