package org.merq.cli.eval;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.merq.cli.MerqRun;
import org.merq.testkit.RandomSample;
import org.merq.testkit.Sequencer;

class ClassReportTest {
  @TempDir Path folder;

  @Test
  void aMaleWithBiasedReadsHasNoFaultAndTheReportShowsWhy() throws IOException {
    RandomSample sample = new RandomSample(folder, 1);
    String first = isochores(sample, 60);
    String x = isochores(sample, 12);
    Stream<String> molecules = Stream.of(first, sample.mutate(first, 0.004), x);
    new Sequencer(150, 0.002, 0, 7)
        .write(sample.file("reads.fa"), molecules.map(m -> m.getBytes(US_ASCII)).toList(), 25, 1);
    Path assembly = Files.writeString(sample.file("asm.fa"), ">chr1\n" + first + "\n>chr<X>\n" + x);
    Path out = folder.resolve("out");

    MerqRun.ok("eval", sample.file("reads.fa"), assembly, "-o", out);

    assertThat(out.resolve("tracks/asm.collapse.bed")).isEmptyFile();
    assertThat(out.resolve("tracks/asm.false-dup.bed")).isEmptyFile();
    assertThat(Files.readString(out.resolve("report.html")))
        .contains("Depth follows GC content", "Sequences that stand out in asm")
        .containsPattern("(?s)>one-copy<.{0,400}>chr&lt;X&gt;<");
  }

  private static String isochores(RandomSample sample, int count) {
    return IntStream.range(0, count)
        .mapToObj(unused -> sample.dna(3000, sample.random().nextDouble(0.18, 0.45)))
        .collect(Collectors.joining());
  }
}
