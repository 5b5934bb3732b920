package org.merq.composition;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.merq.count.KmerCounter;
import org.merq.db.KmerDatabase;
import org.merq.evidence.Assemblies;
import org.merq.kmer.KmerSpec;
import org.merq.output.CompositionTable;
import org.merq.run.Job;
import org.merq.run.Monitor;
import org.merq.seq.SequenceInput;
import org.merq.testkit.NaiveKmers;

class CompositionTest {
  @TempDir Path folder;

  private final Random random = new Random(5);
  private final List<String> sequences = new ArrayList<>();
  private final List<String> reads = new ArrayList<>();

  @Test
  void flagsWhatWasPlantedAndLeavesTheHostAlone() throws IOException {
    plant(bases(40_000, 0.41), 20);
    plant(bases(30_000, 0.44), 21);
    plant(bases(8000, 0.39), 10);
    plant(bases(5000, 0.65), 4);
    plant(bases(9000, 0.68), 120);
    plant(bases(3000, 0.33), 200);
    plant(bases(3000, 0.41), 0);
    plant(bases(3000, 0.41), 3);
    plant(bases(3000, 0.41), 60);
    plant(bases(3000, 0.62), 20);
    plant(bases(171, 0.25).repeat(20), 20);
    plant("ACGT", 1);
    // Like the rRNA operon of a bacterium, assembled once.
    plant(bases(5000, 0.52), 140);
    // A repeat of other GC whose depth is a little more than its copies explain.
    plant(bases(4500, 0.62).repeat(2), 35);

    List<Map<Flag, ClassTotals>> totals = new ArrayList<>();
    assertThat(table(new KmerSpec(21, false), totals))
        .extracting(row -> row[7])
        .containsExactly(
            "none",
            "none",
            "none",
            "contaminant",
            "contaminant",
            "organelle",
            "unsupported",
            "low-coverage",
            "high-coverage",
            "unusual-gc",
            "repeat",
            "none",
            "high-coverage",
            "unusual-gc");
    assertThat(totals.get(0))
        .containsEntry(Flag.CONTAMINANT, new ClassTotals(2, 14_000, 0, 0, 0, 0));
  }

  @ParameterizedTest
  @CsvSource({"7,false", "6,true", "40,false"})
  void measuresAsTheNaiveWayDoes(int k, boolean compressed) throws IOException {
    for (int length : new int[] {70_000, 0, 3, 900, 200}) {
      String sequence = bases(length, random.nextDouble(0.2, 0.8));
      plant(sequence + "NNnn" + sequence.substring(length / 2).toLowerCase(Locale.ROOT), 2);
    }
    UnaryOperator<String> stored = compressed ? NaiveKmers::compress : bases -> bases;
    Map<String, Long> counts = NaiveKmers.count(reads.stream().map(stored).toList(), k);

    List<String[]> rows = table(new KmerSpec(k, compressed), new ArrayList<>());

    for (int i = 0; i < sequences.size(); i++) {
      String letters = stored.apply(sequences.get(i));
      List<Long> sorted =
          IntStream.range(0, letters.length())
              .mapToObj(at -> NaiveKmers.at(letters, at, k))
              .flatMap(Optional::stream)
              .map(counts::get)
              .sorted()
              .toList();
      assertThat(rows.get(i)[4])
          .isEqualTo(sorted.isEmpty() ? "NA" : "" + sorted.get((sorted.size() - 1) / 2));
      String known = sequences.get(i).replaceAll("[Nn]", "");
      if (known.isEmpty()) {
        assertThat(rows.get(i)[3]).isEqualTo("NA");
      } else {
        assertThat(Double.parseDouble(rows.get(i)[3]))
            .isCloseTo(
                known.replaceAll("[ATat]", "").length() / (double) known.length(), within(1e-6));
      }
    }
  }

  private List<String[]> table(KmerSpec spec, List<Map<Flag, ClassTotals>> totals)
      throws IOException {
    Path assembly = Files.writeString(folder.resolve("asm.fa"), NaiveKmers.fasta(sequences));
    Path readFile = Files.writeString(folder.resolve("reads.fa"), NaiveKmers.fasta(reads));
    Path table = folder.resolve(CompositionTable.FILE);
    try (Job job = new Job(2, 64 << 20, folder, Monitor.SILENT)) {
      KmerCounter.count(SequenceInput.of(readFile), spec, folder.resolve("reads.kdb"), job);
      try (KmerDatabase database = KmerDatabase.open(folder.resolve("reads.kdb"));
          Assemblies loaded =
              Assemblies.load(SequenceInput.of(assembly), List.of("asm"), spec, job)) {
        SequenceClasses flags =
            SequenceClasses.flagsOnly(Composition.measure(database, loaded, job).get(0));
        CompositionTable.write(List.of(flags), false, table);
        totals.add(flags.flagged());
      }
    }
    return Files.readAllLines(table).stream().skip(1).map(line -> line.split("\t")).toList();
  }

  private void plant(String sequence, int depth) {
    sequences.add(sequence);
    reads.addAll(Collections.nCopies(depth, sequence));
  }

  private String bases(int length, double gc) {
    StringBuilder bases = new StringBuilder();
    for (int i = 0; i < length; i++) {
      bases.append((random.nextDouble() < gc ? "GC" : "AT").charAt(random.nextInt(2)));
    }
    return bases.toString();
  }
}
