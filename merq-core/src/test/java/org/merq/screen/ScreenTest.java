package org.merq.screen;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.merq.evidence.Assemblies;
import org.merq.evidence.Support;
import org.merq.kmer.KmerSpec;
import org.merq.run.Job;
import org.merq.run.Monitor;
import org.merq.seq.SequenceInput;
import org.merq.testkit.NaiveKmers;

class ScreenTest {
  private static final KmerSpec SPEC = new KmerSpec(21, false);

  @TempDir Path folder;

  private final Random random = new Random(4);
  private final String genome = NaiveKmers.randomBases(random, 40_000);
  private final List<String> warnings = new ArrayList<>();

  @ParameterizedTest
  @CsvSource({"21,false", "50,false", "15,true"})
  void aWholeSampleGivesTheExactQvWithRepeatsWeighed(int k, boolean compressed) throws IOException {
    String repeat = NaiveKmers.randomBases(random, 100);
    List<String> assembly = List.of(mutate(genome, 500) + "NNN" + repeat.repeat(5), "ACG", genome);
    UnaryOperator<String> stored = compressed ? NaiveKmers::compress : bases -> bases;
    Map<String, Long> inReads = NaiveKmers.count(List.of(stored.apply(genome)), k);
    Map<String, Long> own = NaiveKmers.count(assembly.stream().map(stored).toList(), k);
    long total = own.values().stream().mapToLong(Long::longValue).sum();
    own.keySet().removeAll(inReads.keySet());
    Support exact = new Support(k, own.values().stream().mapToLong(Long::longValue).sum(), total);

    ScreenResult result =
        screen(new KmerSpec(k, compressed), assembly, copies(5), 1 << 20, 64 << 20);

    assertThat(result).isEqualTo(new ScreenResult("asm", exact, total));
    assertThat(List.of(result.qvLowerBound(), result.qvUpperBound())).containsOnly(exact.qv());
    assertThat(warnings).isEmpty();
  }

  @Test
  void theIntervalHoldsTheExactQvNineteenTimesInTwenty() throws IOException {
    int held = 0;
    for (int trial = 0; trial < 40; trial++) {
      List<String> assembly = List.of(mutate(genome, 200));
      double exact = screen(SPEC, assembly, copies(1), 1 << 20, 16 << 20).sample().qv();
      ScreenResult rough = screen(SPEC, assembly, copies(1), 400, 16 << 20);
      held += rough.qvLowerBound() <= exact && exact <= rough.qvUpperBound() ? 1 : 0;
      assertThat(rough.qvUpperBound() - rough.qvLowerBound()).isBetween(1.5, 4.5);
    }
    assertThat(held).isGreaterThanOrEqualTo(36);
    assertThat(warnings).contains("small-sample");
  }

  @Test
  void aSampleBeyondMemoryTakesMorePassesToTheSameResult() throws IOException {
    List<String> assembly = List.of(mutate(genome, 300));

    assertThat(screen(SPEC, assembly, copies(4), 30_000, 100_000))
        .isEqualTo(screen(SPEC, assembly, copies(4), 30_000, 64 << 20));
  }

  @ParameterizedTest
  @CsvSource({"2,true", "7,true", "30,false"})
  void warnsWhenHolesInCoverageLookLikeErrors(int depth, boolean warned) throws IOException {
    List<String> reads =
        random
            .ints(depth * genome.length() / 100, -99, genome.length())
            .mapToObj(at -> genome.substring(Math.max(0, at), Math.min(genome.length(), at + 100)))
            .toList();

    screen(SPEC, List.of(mutate(genome, 5000)), reads, 1 << 20, 64 << 20);

    assertThat(warnings.contains("low-coverage")).isEqualTo(warned);
  }

  @Test
  void warnsOfChanceMatches() throws IOException {
    screen(new KmerSpec(9, false), List.of(genome), copies(5), 1 << 20, 64 << 20);

    assertThat(warnings).containsExactly("k-too-small");
  }

  private ScreenResult screen(
      KmerSpec spec, List<String> assembly, List<String> reads, long sample, long memory)
      throws IOException {
    Path file = Files.writeString(folder.resolve("asm.fa"), NaiveKmers.fasta(assembly));
    Path readFile = Files.writeString(folder.resolve("reads.fa"), NaiveKmers.fasta(reads));
    try (Job job = new Job(2, memory, folder, Monitor.SILENT);
        Assemblies loaded = Assemblies.load(SequenceInput.of(file), List.of("asm"), spec, job)) {
      List<ScreenResult> results = Screen.run(loaded, SequenceInput.of(readFile), sample, job);
      job.warnings().forEach(warning -> warnings.add(warning.code()));
      return results.get(0);
    }
  }

  private List<String> copies(int depth) {
    return Collections.nCopies(depth, genome);
  }

  private String mutate(String bases, int meanDistance) {
    char[] letters = bases.toCharArray();
    random
        .ints(letters.length / meanDistance, 0, letters.length)
        .forEach(at -> letters[at] = letters[at] == 'A' ? 'C' : 'A');
    return new String(letters);
  }
}
