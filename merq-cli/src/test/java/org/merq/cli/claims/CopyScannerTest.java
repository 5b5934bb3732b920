package org.merq.cli.claims;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.merq.cli.MerqRun;
import org.merq.cli.Results;
import org.merq.kmer.KmerSpec;
import org.merq.testkit.NaiveKmers;
import org.merq.testkit.Sequencer;

/**
 * A genome of blocks, in which a capital letter is a block and R is there twice. An assembly is
 * spelled in the same letters, so that what it has too often or too seldom is known.
 */
class CopyScannerTest {
  private static final int BLOCK = 10_000;
  private static final String GENOME = "ABRCDEFGHIRJKLMN";

  /** One copy of R is lost, and E is there twice. */
  private static final String FLAWED = "ABRCDEFGHIJKLMNE";

  private final Random random = new Random(5);
  private final List<Map<Character, String>> haplotypes = new ArrayList<>();

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({"1,30,1,1", "2,20,1,1", "2,8,1,1", "2,20,2,1", "2,20,1,2", "4,15,4,1", "4,15,1,4"})
  void findsThePlantedFaultsWhateverTheAssemblyHolds(
      int ploidy, int depth, int assemblies, int haplotypesInEach) throws IOException {
    evolve(ploidy, 0.01);
    Path reads = sequence(Sequencer.SHORT, depth, Collections.nCopies(ploidy, GENOME));
    Path[] files = new Path[assemblies];
    for (int i = 0; i < assemblies; i++) {
      files[i] =
          fasta(IntStream.range(i, i + haplotypesInEach).mapToObj(h -> spell(h, FLAWED)).toList());
    }
    for (Outcome outcome : Outcome.of(reads, ploidy, files)) {
      assertFlags(outcome.duplications(), haplotypesInEach, FLAWED, 'E');
      assertFlags(outcome.collapses(), haplotypesInEach, FLAWED, 'R');
    }
  }

  @Test
  void unevenDepthAndLongReadsHideNeitherFault() throws IOException {
    evolve(2, 0.005);
    for (Sequencer sequencer : List.of(new Sequencer(150, 0.002, 0, 6), Sequencer.LONG)) {
      Path reads = sequence(sequencer, 25, List.of(GENOME, GENOME));
      Outcome outcome = Outcome.of(reads, 2, fasta(List.of(spell(0, FLAWED)))).get(0);
      assertFlags(outcome.duplications(), 1, FLAWED, 'E');
      assertFlags(outcome.collapses(), 1, FLAWED, 'R');
    }
  }

  @Test
  void aRetainedHaplotigIsAFalseDuplication() throws IOException {
    evolve(2, 0.02);
    Path reads = sequence(Sequencer.SHORT, 20, List.of(GENOME, GENOME));
    Outcome outcome = Outcome.of(reads, 2, fasta(List.of(spell(0, GENOME) + spell(1, "E")))).get(0);
    assertFlags(outcome.duplications(), 1, GENOME + "E", 'E');
    assertThat(outcome.collapses()).isEmpty();
  }

  @Test
  void aPairMayTrulyDifferInItsCopies() throws IOException {
    evolve(2, 0.005);
    // The first has E once more, and alone has both copies of R.
    List<String> genome = List.of(GENOME + "E", GENOME.replace("R", ""));
    Path reads = sequence(Sequencer.SHORT, 20, genome);
    Path first = fasta(List.of(spell(0, genome.get(0))));
    // One is a fifth shorter, which alone would make it an alternate.
    Path second = fasta(List.of(spell(1, genome.get(1))));
    for (Outcome outcome :
        Outcome.evaluate(List.of("--relation=haplotypes"), reads, 2, first, second)) {
      assertThat(outcome.duplications()).isEmpty();
      assertThat(outcome.collapses()).isEmpty();
    }
  }

  @Test
  void faultsOfOneHaplotypeAreNotBlamedOnTheOther() throws IOException {
    evolve(2, 0.005);
    Path reads = sequence(Sequencer.SHORT, 20, List.of(GENOME, GENOME));
    List<Outcome> pair =
        Outcome.of(reads, 2, fasta(List.of(spell(0, FLAWED))), fasta(List.of(spell(1, GENOME))));
    assertFlags(pair.get(0).duplications(), 1, FLAWED, 'E');
    assertFlags(pair.get(0).collapses(), 1, FLAWED, 'R');
    assertThat(pair.get(1).duplications()).isEmpty();
    assertThat(pair.get(1).collapses()).isEmpty();
  }

  @Test
  void oneHaplotypeCanReachTheCompletenessOfATrueOne() throws IOException {
    evolve(2, 0.01);
    String unique = GENOME.replace("R", "");
    Path reads = sequence(Sequencer.SHORT, 25, List.of(unique, unique));
    MerqRun.ok(
        "eval",
        reads,
        fasta(List.of(spell(0, unique))),
        "--skip=plots",
        "-o",
        folder.resolve("out"));
    JsonObject found = Results.assembly(folder.resolve("out"), 0);
    assertThat(found.get("max_haplotype_completeness").getAsDouble())
        .isCloseTo(found.get("completeness").getAsDouble(), within(0.5));
  }

  /** At least 90% of a block's copies are flagged, and under 1% of the rest. */
  private static void assertFlags(
      List<BedInterval> flagged, int sequences, String layout, char block) {
    List<BedInterval> planted = new ArrayList<>();
    for (int sequence = 0; sequence < sequences; sequence++) {
      for (int at = layout.indexOf(block); at >= 0; at = layout.indexOf(block, at + 1)) {
        planted.add(new BedInterval("s" + sequence, (long) at * BLOCK, (at + 1L) * BLOCK));
      }
    }
    long hit = BedInterval.shared(flagged, planted);
    long rest = (long) sequences * layout.length() * BLOCK - BedInterval.bases(planted);
    assertThat(hit)
        .as("%c in %s", block, flagged)
        .isGreaterThan(BedInterval.bases(planted) * 9 / 10);
    assertThat(BedInterval.bases(flagged) - hit).as("rest in %s", flagged).isLessThan(rest / 100);
  }

  /** Each haplotype differs from the others by about {@code het}. */
  private void evolve(int ploidy, double het) {
    IntStream.range(0, ploidy).forEach(unused -> haplotypes.add(new HashMap<>()));
    for (char block = 'A'; block <= 'R'; block++) {
      String ancestor = NaiveKmers.randomBases(random, BLOCK);
      for (Map<Character, String> haplotype : haplotypes) {
        char[] bases = ancestor.toCharArray();
        random
            .ints(Math.round(BLOCK * het / 2), 0, BLOCK)
            .forEach(at -> bases[at] = bases[at] == 'A' ? 'C' : 'A');
        haplotype.put(block, new String(bases));
      }
    }
  }

  private String spell(int haplotype, String layout) {
    return layout
        .chars()
        .mapToObj(block -> haplotypes.get(haplotype).get((char) block))
        .collect(Collectors.joining());
  }

  private Path sequence(Sequencer sequencer, int depth, List<String> layouts) throws IOException {
    List<byte[]> molecules =
        IntStream.range(0, layouts.size())
            .mapToObj(h -> spell(h, layouts.get(h)).getBytes(US_ASCII))
            .toList();
    Path reads = folder.resolve("reads.fa");
    sequencer.write(reads, molecules, depth, 1);
    return Outcome.count(reads, new KmerSpec(21, false));
  }

  private Path fasta(List<String> sequences) throws IOException {
    return Files.write(
        Files.createTempFile(folder, "assembly", ".fa"),
        IntStream.range(0, sequences.size())
            .mapToObj(i -> ">s" + i + "\n" + sequences.get(i))
            .toList());
  }
}
