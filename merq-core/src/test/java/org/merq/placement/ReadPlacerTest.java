package org.merq.placement;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.merq.placement.Chain.K;
import static org.merq.testkit.NaiveKmers.reverseComplement;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.merq.run.Job;
import org.merq.run.Monitor;

class ReadPlacerTest {
  private final Random random = new Random(1);
  private final String genome = Molecules.random(random, 80_000);

  @TempDir Path folder;
  private boolean compressed;
  private int threads = 1;

  @ParameterizedTest
  @CsvSource({"false,1", "true,3"})
  void anchorsAreTheSameKmersOfReadAndSequenceOnBothStrands(boolean compress, int threadCount) {
    compressed = compress;
    threads = threadCount;
    String second = genome.substring(0, 70_000) + "NNnN" + genome.substring(70_004);
    List<String> assembly = List.of(Molecules.random(random, 99), "", second);
    String read = genome.substring(60_000, 76_000);
    Function<PlacedRead, List<Long>> positions =
        placed -> {
          assertThat(placed.chains()).hasSize(1);
          Chain chain = placed.chains().get(0);
          assertThat(chain.sequence()).isEqualTo(2);
          assertThat(new String(chain.bases(), 0, placed.length(), US_ASCII)).isEqualTo(read);
          assertThat(chain.offsetOf(59_990)).isEqualTo(-10);
          for (int i = 0; i < chain.anchors(); i++) {
            assertThat(chain.offset(i)).isEqualTo(chain.position(i) - 60_000);
          }
          return IntStream.range(0, chain.anchors()).mapToObj(chain::position).toList();
        };

    List<Long> forward = place(List.of(assembly), read.toLowerCase(Locale.ROOT), positions);

    assertThat(forward).hasSizeBetween(900, 1100).isSorted();
    assertThat(forward).noneMatch(start -> start > 70_000 - K && start < 70_004);
    assertThat(place(List.of(assembly), reverseComplement(read), positions)).isEqualTo(forward);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void positionsAreProjectedByTheAnchorBeforeThem(boolean reverse) {
    String read = genome.substring(1000, 3000) + genome.substring(3010, 5000);

    List<Integer> offsets =
        place(
            List.of(List.of(genome)),
            reverse ? reverseComplement(read) : read,
            placed -> Stream.of(2990, 3005, 3200).map(placed.chains().get(0)::offsetOf).toList());

    assertThat(offsets).containsExactly(1990, 2005, 2190);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void otherLettersOfAReadAreSpeltAsN(boolean reverse) {
    String clear = genome.substring(0, 203);
    String given = reverse ? reverseComplement(clear) : clear;
    String read = "n" + given.substring(1, 101) + "R" + given.substring(102, 202) + "-";

    String spelt =
        place(
            List.of(List.of(genome)),
            read,
            placed -> new String(placed.chains().get(0).bases(), 0, placed.length(), US_ASCII));

    assertThat(spelt)
        .isEqualTo("N" + clear.substring(1, 101) + "N" + clear.substring(102, 202) + "N");
  }

  @Test
  void aRepeatPlacesNoReadButACopyInAnotherAssemblyDoesNoHarm() {
    String repeat = genome.substring(0, 3000);
    List<List<String>> assemblies =
        List.of(List.of(genome, reverseComplement(repeat)), List.of(genome));

    for (String read : List.of(repeat, repeat.substring(0, 150))) {
      List<Integer> placedOn =
          place(assemblies, read, placed -> placed.chains().stream().map(Chain::assembly).toList());

      assertThat(placedOn).containsExactly(1);
    }
  }

  @ParameterizedTest
  @CsvSource({"39,1", "40,2", "5000,2"})
  void aChainBreaksFromFortyBases(int missing, int chains) {
    String read = genome.substring(0, 2000) + genome.substring(2000 + missing, 9000);

    assertThat(strands(read)).hasSize(chains);
  }

  @ParameterizedTest
  @ValueSource(ints = {120, 1000, 9000})
  void anInversionSplitsTheChainOfItsFlanks(int size) {
    String read =
        genome.substring(0, 2000)
            + reverseComplement(genome.substring(2000, 2000 + size))
            + genome.substring(2000 + size, 4000 + size);

    assertThat(strands(read)).containsExactly(false, true, false);
    assertThat(strands(reverseComplement(read))).containsExactly(true, false, true);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void originFollowsTheNearestSubstitutions(boolean reverse) {
    String other = Molecules.substituted(genome, 500);
    String read = genome.substring(0, 5000) + other.substring(5000, 10_000);

    List<Origin> origins =
        place(
            List.of(List.of(genome), List.of(reverseComplement(other))),
            reverse ? reverseComplement(read) : read,
            placed -> {
              Chain first = placed.chains(0).get(0);
              Chain second = placed.chains(1).get(0);
              return List.of(first.origin(4000), first.origin(6000), second.origin(74_000));
            });

    assertThat(origins).containsExactly(Origin.OWN, Origin.OTHER, Origin.OWN);
  }

  @Test
  void anIndelSaysNothingOfOrigin() {
    String read = genome.substring(0, 4000);
    String shorter = read.substring(0, 2000) + read.substring(2001);
    Function<PlacedRead, Origin> origin = placed -> placed.chains(0).get(0).origin(2000);

    assertThat(place(List.of(List.of(genome), List.of(shorter)), read, origin))
        .isEqualTo(Origin.EITHER);
    assertThat(place(List.of(List.of(genome), List.of(genome.substring(9000))), read, origin))
        .isEqualTo(Origin.SOLE);
  }

  @Test
  void anExtensionCrossesErrorsAndStopsWhereTheReadLeaves() {
    String read =
        genome.substring(0, 1000)
            + Molecules.substituted(genome.substring(1005, 3005), 100)
            + Molecules.substituted(genome.substring(3005, 4005), 1);
    try (Job job = new Job(1, 1 << 26, folder, Monitor.SILENT)) {
      var packed = PackedAssemblies.of(List.of(Molecules.set(List.of(genome), false, job)), 1);
      Extension extension = new Extension(packed);
      long start = packed.start(0, 0);
      PlacementSink sink = placed -> extension.run(placed, 10, start + 10, 1 << 20, true);
      Supplier<PlacementSink> sinks = () -> sink;

      ReadPlacer.place(Molecules.piped(List.of(read)), packed, false, job, List.of(sinks));

      assertThat(extension.place() - start).isEqualTo(3005);
      assertThat(extension.readLeft()).isEqualTo(1000);
      assertThat(extension.errorRate()).isBetween(21 / 3000.0, 21 / 2600.0);
    }
  }

  private List<Boolean> strands(String read) {
    return place(
        List.of(List.of(genome)),
        read,
        placed -> placed.chains().stream().map(Chain::reverse).toList());
  }

  private <T> T place(List<List<String>> assemblies, String read, Function<PlacedRead, T> look) {
    List<T> seen = new ArrayList<>();
    try (Job job = new Job(threads, 1 << 26, folder, Monitor.SILENT)) {
      var sets = assemblies.stream().map(set -> Molecules.set(set, compressed, job)).toList();
      Supplier<PlacementSink> sinks = () -> placed -> seen.add(look.apply(placed));
      ReadPlacer.place(
          Molecules.piped(List.of(read)),
          PackedAssemblies.of(sets, threads),
          true,
          job,
          List.of(sinks));
    }
    assertThat(seen).hasSize(1);
    return seen.get(0);
  }
}
