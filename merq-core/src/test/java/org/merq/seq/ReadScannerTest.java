package org.merq.seq;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.merq.kmer.KmerSpec;
import org.merq.testkit.NaiveKmers;

class ReadScannerTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({"1,false,1", "1,true,3", "2,true,2", "21,false,4", "31,true,32", "64,false,2"})
  void everyKmerArrivesOnce(int k, boolean compressed, int threads) throws IOException {
    Random random = new Random(k);
    List<String> reads = Inputs.randomReads(random, 3000, 300);
    List<String> contigs =
        List.of(
            NaiveKmers.randomBases(random, 600_000),
            "",
            "CGT" + "aA".repeat(300_000) + NaiveKmers.randomBases(random, 100));
    Path fastq = Files.write(folder.resolve("r"), Inputs.gzip(Inputs.fastq(reads).getBytes(UTF_8)));
    Path fasta =
        Files.writeString(
            folder.resolve("c"), NaiveKmers.fasta(contigs).replaceAll("(.{70})", "$1\n"));
    List<String> expected =
        Stream.concat(reads.stream(), contigs.stream())
            .map(bases -> compressed ? NaiveKmers.compress(bases) : bases)
            .toList();

    List<String> pieces =
        Inputs.scan(SequenceInput.of(List.of(fastq, fasta)), new KmerSpec(k, compressed), threads);

    assertThat(Inputs.digest(pieces, k)).isEqualTo(Inputs.digest(expected, k));
    assertThat(Inputs.read(SequenceInput.of(fastq))).isEqualTo(Inputs.named(reads));
    assertThat(Inputs.read(SequenceInput.of(fasta))).isEqualTo(Inputs.named(contigs));
  }
}
