package org.merq.screen;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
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

class SampledScreenTest {
  @TempDir Path folder;

  private final Random random = new Random(4);
  private final String genome = NaiveKmers.randomBases(random, 40_000);

  @ParameterizedTest
  @CsvSource({"21,false", "50,false", "15,true"})
  void aWholeSampleGivesTheExactQvWithRepeatsWeighed(int k, boolean compressed) throws IOException {
    String repeat = NaiveKmers.randomBases(random, 100);
    List<String> assembly = List.of(mutated() + "NNN" + repeat.repeat(5), "ACG", genome);
    UnaryOperator<String> stored = compressed ? NaiveKmers::compress : bases -> bases;
    Map<String, Long> own = NaiveKmers.count(assembly.stream().map(stored).toList(), k);
    long total = own.values().stream().mapToLong(Long::longValue).sum();
    own.keySet().removeAll(NaiveKmers.count(List.of(stored.apply(genome)), k).keySet());

    ScreenResult result = screen(new KmerSpec(k, compressed), assembly, 1 << 20, 64 << 20);
    assertThat(result.totalKmers()).isEqualTo(total);
    assertThat(result.sample())
        .isEqualTo(new Support(k, own.values().stream().mapToLong(Long::longValue).sum(), total));
  }

  @Test
  void aSampleBeyondMemoryTakesMorePassesToTheSameResult() throws IOException {
    KmerSpec spec = new KmerSpec(21, false);
    List<String> assembly = List.of(mutated());

    assertThat(screen(spec, assembly, 30_000, 200_000))
        .isEqualTo(screen(spec, assembly, 30_000, 64 << 20));
  }

  private ScreenResult screen(KmerSpec spec, List<String> assembly, long sample, long memory)
      throws IOException {
    Path file = Files.writeString(folder.resolve("asm.fa"), NaiveKmers.fasta(assembly));
    Path reads =
        Files.writeString(
            folder.resolve("reads.fa"), NaiveKmers.fasta(Collections.nCopies(5, genome)));
    try (Job job = new Job(2, memory, folder, Monitor.SILENT);
        Assemblies loaded = Assemblies.load(SequenceInput.of(file), List.of("asm"), spec, job)) {
      return SampledScreen.run(loaded, SequenceInput.of(reads), sample, job).get(0);
    }
  }

  private String mutated() {
    char[] letters = genome.toCharArray();
    random.ints(100, 0, letters.length).forEach(at -> letters[at] = letters[at] == 'A' ? 'C' : 'A');
    return new String(letters);
  }
}
