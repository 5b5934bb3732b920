package org.merq.copies;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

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
import org.merq.accuracy.Interval;
import org.merq.accuracy.Outcome;
import org.merq.db.KmerDatabase;
import org.merq.evidence.CopySpectrum;
import org.merq.evidence.KmerTotals;
import org.merq.evidence.Totals;
import org.merq.kmer.Histogram;
import org.merq.kmer.KmerSpec;
import org.merq.profile.GenomeProfile;
import org.merq.profile.ProfileOptions;
import org.merq.profile.Profiler;
import org.merq.run.Job;
import org.merq.run.Monitor;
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
    for (Outcome outcome : Outcome.of(reads, 2, first, fasta(List.of(spell(1, genome.get(1)))))) {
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
    try (var job = new Job(1, 1 << 26, folder, Monitor.SILENT);
        var reads = KmerDatabase.open(sequence(Sequencer.SHORT, 25, List.of(unique, unique)))) {
      KmerTotals truth = Totals.of(reads, List.of(fasta(List.of(spell(0, unique)))), job);
      long cutoff = reads.histogram().reliableCutoff().orElseThrow();
      GenomeProfile profile = Profiler.fit(reads.histogram(), 21, ProfileOptions.DEFAULT);
      assertThat(
              ReachableCompleteness.of(
                      profile, cutoff, truth.combined().spectrum(), List.of(), List.of())
                  .ofHaplotype())
          .isCloseTo(truth.combined().spectrum().completeness(cutoff), within(0.5));
    }
  }

  @Test
  void merqurysDuplicatesLieBelowOneAndAHalfTimesTheSingleCopyPeak() {
    Histogram lacking = new Histogram.Builder().add(10, 999).build();
    Histogram once = new Histogram.Builder().add(0, 900).add(5, 20).add(11, 70).add(17, 9).build();
    Histogram twice = new Histogram.Builder().add(0, 5).add(16, 7).add(17, 50).build();
    Histogram more = new Histogram.Builder().add(1, 3).build();
    assertThat(DuplicatedKmers.of(new CopySpectrum(List.of(lacking, once, twice, more))))
        .isEqualTo(new DuplicatedKmers(10, 100));
  }

  /** At least 90% of a block's copies are flagged, and under 1% of the rest. */
  private static void assertFlags(
      List<Interval> flagged, int sequences, String layout, char block) {
    List<Interval> planted = new ArrayList<>();
    for (int sequence = 0; sequence < sequences; sequence++) {
      for (int at = layout.indexOf(block); at >= 0; at = layout.indexOf(block, at + 1)) {
        planted.add(new Interval("s" + sequence, (long) at * BLOCK, (at + 1L) * BLOCK));
      }
    }
    long hit = Interval.shared(flagged, planted);
    long rest = (long) sequences * layout.length() * BLOCK - Interval.bases(planted);
    assertThat(hit).as("%c in %s", block, flagged).isGreaterThan(Interval.bases(planted) * 9 / 10);
    assertThat(Interval.bases(flagged) - hit).as("rest in %s", flagged).isLessThan(rest / 100);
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
