package org.merq.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.merq.run.MerqException;
import org.merq.run.Warning;
import org.merq.testkit.NaiveKmers;
import org.merq.testkit.SharedTrio;

/** Calls every method of the promised API, so that a change which would break a program fails. */
class EngineTest {
  @TempDir Path folder;
  private Engine engine;
  private Path database;

  @BeforeEach
  void open() {
    engine = new Engine(2, 64 << 20, folder);
    database = folder.resolve("reads.kdb");
  }

  @AfterEach
  void close() {
    engine.close();
  }

  @Test
  void countsAsTheNaiveCounterDoes() throws IOException {
    String bases = NaiveKmers.randomBases(new Random(1), 3000);
    List<String> reads = List.of(bases, bases.substring(0, 500));
    engine.count(List.of(fasta("reads.fa", reads)), 40, database);

    StringBuilder dump = new StringBuilder();
    engine.forEachKmer(database, (kmer, count) -> dump.append(kmer + "\t" + count + "\n"));
    assertThat(dump).hasToString(NaiveKmers.dump(NaiveKmers.count(reads, 40)));
    assertThat(engine.histogram(database)).isEqualTo(Map.of(1L, 2500L, 2L, 461L));
  }

  @Test
  void evaluatesAPlantedErrorAndAMissingHalf() throws IOException {
    String bases = NaiveKmers.randomBases(new Random(2), 2020);
    engine.count(List.of(fasta("reads.fa", Collections.nCopies(20, bases))), 21, database);
    StringBuilder flawed = new StringBuilder(bases.substring(0, 1020));
    flawed.setCharAt(500, flawed.charAt(500) == 'A' ? 'C' : 'A');

    List<AssemblyQuality> results =
        engine.evaluate(
            database,
            List.of(fasta("a.fa", List.of(flawed.toString())), fasta("b.fa", List.of(bases))));

    assertThat(results).map(AssemblyQuality::name).containsExactly("a", "b", "combined");
    assertThat(results).map(AssemblyQuality::assemblyOnlyKmers).containsExactly(21L, 0L, 21L);
    assertThat(results).map(AssemblyQuality::totalKmers).containsExactly(1000L, 2000L, 3000L);
    assertThat(results).map(AssemblyQuality::completeness).containsExactly(48.95, 100.0, 100.0);
    assertThat(results.get(0).errorRate()).isCloseTo(0.00101, within(1e-5));
    assertThat(results.get(0).qv()).isCloseTo(29.96, within(0.01));
    assertThat(results.get(1).qv()).isInfinite();
    assertThat(engine.warnings()).map(Warning::code).contains("profile-failed");
  }

  @Test
  void profilesTheSimulatedGenome() throws IOException {
    engine.count(
        List.of(SharedTrio.file("child_1.fq.gz"), SharedTrio.file("child_2.fq.gz")), 21, database);

    GenomeEstimate genome = engine.profile(database, 2);
    assertThat(genome.status()).isEqualTo("ok");
    assertThat(genome.haploidLength()).isCloseTo(1e6, withinPercentage(3));
    assertThat(genome.heterozygosity()).isCloseTo(0.005, withinPercentage(25));
    assertThat(genome.kmerCoverage()).isCloseTo(16.6, withinPercentage(5));
    assertThat(genome.readErrorRate()).isCloseTo(0.002, withinPercentage(15));
  }

  @Test
  void aFailedFitHasAReasonAndNoNumbers() throws IOException {
    engine.count(
        List.of(fasta("a.fa", List.of(NaiveKmers.randomBases(new Random(3), 100)))), 21, database);

    GenomeEstimate genome = engine.profile(database, 2);
    assertThat(genome.status()).isEqualTo("failed");
    assertThat(genome.reason()).contains("no peak");
    assertThat(genome.haploidLength()).isNaN();
  }

  @Test
  void aMissingFileIsNamed() {
    assertThatThrownBy(() -> engine.count(List.of(folder.resolve("gone.fq")), 21, database))
        .isInstanceOf(MerqException.class)
        .hasMessageContaining("gone.fq");
    assertThat(database).doesNotExist();
  }

  private Path fasta(String name, List<String> sequences) throws IOException {
    return Files.writeString(folder.resolve(name), NaiveKmers.fasta(sequences));
  }
}
