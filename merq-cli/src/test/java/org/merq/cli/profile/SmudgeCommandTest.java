package org.merq.cli.profile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.merq.cli.MerqRun;
import org.merq.cli.TrioDatabases;
import org.merq.testkit.NaiveKmers;
import org.merq.testkit.OptIn;

class SmudgeCommandTest {
  private static final int GENOME = 30_000;
  private static final int READ = 100;
  private static final int DEPTH = 25;

  /** A read holds 80 of the 21-mers, and an error in one base of 500 spoils some. */
  private static final double COVERAGE = DEPTH * 0.8 * Math.pow(0.998, 21);

  @TempDir Path folder;

  private final Random random = new Random(3);

  private String mutate(String bases, double rate) {
    char[] letters = bases.toCharArray();
    for (int i = 0; i < letters.length; i++) {
      if (random.nextDouble() < rate) {
        letters[i] = "ACGT".charAt(("ACGT".indexOf(letters[i]) + 1 + random.nextInt(3)) % 4);
      }
    }
    return new String(letters);
  }

  /** Reads of a genome in which each subgenome has some haplotypes. */
  private Path reads(int subgenomes, int haplotypes, double divergence) throws IOException {
    String ancestor = NaiveKmers.randomBases(random, GENOME);
    List<String> reads = new ArrayList<>();
    for (int i = 0; i < subgenomes; i++) {
      String subgenome = mutate(ancestor, 0.008);
      for (int j = 0; j < haplotypes; j++) {
        String haplotype = mutate(subgenome, divergence);
        random
            .ints(GENOME * DEPTH / READ, 0, GENOME - READ)
            .forEach(at -> reads.add(mutate(haplotype.substring(at, at + READ), 0.002)));
      }
    }
    return Files.writeString(folder.resolve("reads.fa"), NaiveKmers.fasta(reads));
  }

  private JsonObject smudge(Path reads) throws IOException {
    MerqRun.ok("smudge", reads, "-o", folder.resolve("out"));
    return JsonParser.parseString(Files.readString(folder.resolve("out/smudge.json")))
        .getAsJsonObject();
  }

  @ParameterizedTest
  @CsvSource({"1, 2, AB", "1, 3, AAB", "1, 4, AAAB", "2, 2, AABB", "1, 5, AAAAB", "3, 2, AAAABB"})
  void tellsThePloidyOfSimulatedGenomes(int subgenomes, int haplotypes, String structure)
      throws IOException {
    JsonObject result = smudge(reads(subgenomes, haplotypes, 0.002));

    assertThat(result.get("status").getAsString()).as(result.toString()).isEqualTo("ok");
    assertThat(result.get("ploidy").getAsInt()).isEqualTo(subgenomes * haplotypes);
    assertThat(result.get("kmer_coverage").getAsDouble()).isCloseTo(COVERAGE, withinPercentage(5));
    assertThat(result.getAsJsonArray("smudges").get(0).getAsJsonObject().get("structure"))
        .hasToString('"' + structure + '"');
  }

  @Test
  void aHomozygousGenomeHasNoPloidyButStillItsFiles() throws IOException {
    JsonObject result = smudge(reads(1, 2, 0));

    assertThat(result.get("status").getAsString()).isEqualTo("undetermined");
    assertThat(result.get("ploidy").isJsonNull()).isTrue();
    assertThat(folder.resolve("out/plots/smudge-log.png")).isNotEmptyFile();
    MerqRun.ok("plot", folder.resolve("out"), "--format", "svg");
    assertThat(folder.resolve("out/plots/smudge.svg")).isNotEmptyFile();
  }

  @Test
  void pairsAreThoseThatSmudgeplotFound() throws IOException {
    Path expected = OptIn.reference("trio/child.min6.smu");
    Path child = TrioDatabases.of("child");

    MerqRun.ok("smudge", child, "--min-count", 6, "-o", folder);

    assertThat(folder.resolve("pairs.smu")).hasSameBinaryContentAs(expected);
  }

  @Test
  void refusesSettingsThatLeaveNoPairs() throws IOException {
    Path reads = Files.writeString(folder.resolve("a.fa"), ">a\nACGTTGCATGCATGCAAC\n");

    assertThat(MerqRun.of("smudge", reads, "-o", folder, "--min-count", 0).code()).isEqualTo(2);
    assertThat(MerqRun.of("smudge", reads, "-o", folder, "--max-sum", 9999).code()).isEqualTo(2);
    assertThat(MerqRun.of("smudge", reads, "-o", folder, "-k", 9).err()).contains("-k 21");
  }
}
