package org.merq.structure;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Splitter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.merq.api.Engine;
import org.merq.api.EvaluationOptions;
import org.merq.testkit.Genomes;
import org.merq.testkit.SimulateFromGenome;

/** Holds the figures that docs/structure.md gives for human sequence, less one fault each. */
class HumanStructureTest {
  @TempDir static Path data;
  @TempDir Path folder;

  private record Place(String sequence, long start, long end, String kind) {
    boolean meets(Place other, int slack) {
      return sequence.equals(other.sequence)
          && start <= other.end + slack
          && other.start <= end + slack;
    }
  }

  @BeforeAll
  static void simulate() throws IOException {
    SimulateFromGenome.run(
        Genomes.human(), data, "from=10000000", "reads=hifi,ont", "faults=joins,switched");
    try (Engine engine = new Engine(1, 1 << 28, data)) {
      engine.count(List.of(data.resolve("hifi.fq.gz")), 21, data.resolve("reads.kdb"));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"hifi", "ont"})
  void misassembliesAreFoundWithTheirKinds(String platform) throws IOException {
    List<Place> planted = read(data.resolve("joins.tsv"));

    List<Place> calls = check(platform, "misassemblies", "joins1", "joins2");

    assertThat(planted)
        .filteredOn(
            fault ->
                calls.stream().noneMatch(it -> it.meets(fault, 1000) && it.kind.equals(fault.kind)))
        .hasSizeLessThanOrEqualTo(1);
    assertThat(calls).allMatch(call -> planted.stream().anyMatch(it -> it.meets(call, 1000)));
    assertThat(planted).hasSize(42);
  }

  @ParameterizedTest
  @ValueSource(strings = {"hifi", "ont"})
  void switchesAreFound(String platform) throws IOException {
    List<Place> planted = read(data.resolve("switched.tsv"));

    List<Place> calls = check(platform, "read-switches", "switched1", "switched2");

    assertThat(planted)
        .filteredOn(fault -> calls.stream().noneMatch(it -> it.meets(fault, 2000)))
        .hasSizeLessThanOrEqualTo(1);
    assertThat(calls).allMatch(call -> planted.stream().anyMatch(it -> it.meets(call, 2000)));
    assertThat(planted).hasSize(44);
    assertThat(track("misassemblies", "switched1", "switched2")).isEmpty();
  }

  @Test
  void aTrueHaplotypeAloneGetsNoCall() throws IOException {
    assertThat(check("hifi", "misassemblies", "truth1")).isEmpty();
    assertThat(track("read-switches", "truth1")).isEmpty();
  }

  private List<Place> check(String platform, String track, String... assemblies)
      throws IOException {
    List<Path> files = Stream.of(assemblies).map(name -> data.resolve(name + ".fa")).toList();
    try (Engine engine = new Engine(1, 1 << 28, data)) {
      engine.evaluate(
          new EvaluationOptions(List.of(data.resolve("reads.kdb")), files)
              .checkWith(List.of(data.resolve(platform + ".fq.gz")))
              .without("error_calls")
              .without("adjusted_qv")
              .without("purge")
              .output(folder));
    }
    return track(track, assemblies);
  }

  private List<Place> track(String track, String... assemblies) throws IOException {
    List<Place> places = new ArrayList<>();
    for (String name : assemblies) {
      places.addAll(read(folder.resolve("tracks/" + name + "." + track + ".bed")));
    }
    return places;
  }

  private static List<Place> read(Path file) throws IOException {
    return Files.readAllLines(file).stream()
        .map(Splitter.on('\t')::splitToList)
        .map(
            it ->
                new Place(
                    it.get(0), Long.parseLong(it.get(1)), Long.parseLong(it.get(2)), it.get(3)))
        .toList();
  }
}
