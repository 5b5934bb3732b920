package org.merq.cli.claims;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Lists;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.merq.cli.MerqRun;
import org.merq.cli.Results;
import org.merq.testkit.Genomes;
import org.merq.testkit.SimulateFromGenome;

/** Repeats each row of the table in docs/structure.md, and the breaks of docs/fix.md. */
class StructureTableTest {
  private static final Pattern ROW =
      Pattern.compile(
          "\\|(?:.*`(.*)`)? \\| (HiFi|Nanopore) \\| (\\d+) \\| (\\d+) of (\\d+) \\| (\\d+) of (\\d+) \\|");

  @TempDir static Path data;
  @TempDir Path folder;

  record Found(int found, int planted) {}

  record Row(String sample, String platform, int depth, Found misassemblies, Found switches) {}

  private record Place(String sequence, long start, long end, String kind) {
    boolean meets(Place other, int slack) {
      return sequence.equals(other.sequence)
          && start <= other.end + slack
          && other.start <= end + slack;
    }
  }

  static List<Row> rows() throws IOException {
    List<Row> rows = new ArrayList<>();
    String sample = "";
    for (String line : Files.readAllLines(Path.of("../docs/structure.md"))) {
      Matcher row = ROW.matcher(line);
      if (row.matches()) {
        sample = Objects.requireNonNullElse(row.group(1), sample);
        int[] numbers =
            IntStream.rangeClosed(3, 7).map(group -> Integer.parseInt(row.group(group))).toArray();
        rows.add(
            new Row(
                sample,
                row.group(2).equals("HiFi") ? "hifi" : "ont",
                numbers[0],
                new Found(numbers[1], numbers[2]),
                new Found(numbers[3], numbers[4])));
      }
    }
    assertThat(rows).hasSize(5);
    return rows;
  }

  @ParameterizedTest
  @MethodSource("rows")
  void misassembliesAreFoundWithTheirKindsAndOnlyMisjoinsAreBroken(Row row) throws IOException {
    List<Place> planted = read(sample(row).resolve("joins.tsv"));

    evaluate(row, "joins1", "joins2");

    List<Place> calls = track("misassemblies", "joins1", "joins2");
    assertThat(planted)
        .hasSize(row.misassemblies.planted)
        .filteredOn(
            fault ->
                calls.stream().anyMatch(it -> it.meets(fault, 1000) && it.kind.equals(fault.kind)))
        .hasSizeGreaterThanOrEqualTo(row.misassemblies.found);
    assertThat(calls).allMatch(call -> planted.stream().anyMatch(it -> it.meets(call, 1000)));
    if (row.platform.equals("hifi") && row.depth >= 30) {
      checkBreaks(row, planted.stream().filter(fault -> fault.kind.equals("misjoin")).toList());
    }
  }

  @ParameterizedTest
  @MethodSource("rows")
  void switchesAreFound(Row row) throws IOException {
    List<Place> planted = read(sample(row).resolve("switched.tsv"));

    evaluate(row, "switched1", "switched2");

    List<Place> calls = track("read-switches", "switched1", "switched2");
    assertThat(planted)
        .hasSize(row.switches.planted)
        .filteredOn(fault -> calls.stream().anyMatch(it -> it.meets(fault, 2000)))
        .hasSizeGreaterThanOrEqualTo(row.switches.found);
    assertThat(calls).allMatch(call -> planted.stream().anyMatch(it -> it.meets(call, 2000)));
    assertThat(track("misassemblies", "switched1", "switched2")).isEmpty();
  }

  @Test
  void aTrueHaplotypeAloneGetsNoCall() throws IOException {
    evaluate(rows().get(0), "truth1");

    assertThat(track("misassemblies", "truth1")).isEmpty();
    assertThat(track("read-switches", "truth1")).isEmpty();
  }

  /** The breaks are read off the new assemblies: where each later part lay in its old sequence. */
  private void checkBreaks(Row row, List<Place> misjoins) throws IOException {
    MerqRun.ok("fix", folder.resolve("results"), "--break", "-o", folder.resolve("fixed"));
    List<Place> breaks = new ArrayList<>();
    for (String file : List.of("joins1.fa", "joins2.fa")) {
      Map<String, String> old = Results.fasta(sample(row).resolve(file));
      Results.fasta(folder.resolve("fixed").resolve(file))
          .forEach(
              (part, bases) -> {
                String name = part.replaceFirst("_part\\d+$", "");
                int start = old.get(name).indexOf(bases);
                if (start != 0) {
                  breaks.add(new Place(name, start, start, "break"));
                }
              });
    }
    assertThat(breaks).hasSameSizeAs(misjoins);
    assertThat(misjoins)
        .hasSize(8)
        .allMatch(misjoin -> breaks.stream().anyMatch(it -> it.meets(misjoin, 650)));
  }

  /** The k-mers are those of the HiFi reads. */
  private static Path sample(Row row) throws IOException {
    Path sample = data.resolve(row.sample.replaceAll("\\W", "") + row.depth);
    if (!Files.exists(sample)) {
      boolean human = row.sample.contains("from=");
      String settings =
          "%s depth=%d faults=joins,switched reads=%s"
              .formatted(row.sample, row.depth, human ? "hifi,ont" : "hifi");
      SimulateFromGenome.run(
          human ? Genomes.human() : Genomes.plasmodium(), sample, settings.split(" ", -1));
      MerqRun.ok("count", sample.resolve("hifi.fq.gz"), "-o", sample.resolve("reads.kdb"));
    }
    return sample;
  }

  private void evaluate(Row row, String... assemblies) throws IOException {
    Path sample = sample(row);
    List<Object> command =
        Lists.newArrayList(
            "eval",
            sample.resolve("reads.kdb"),
            "--check-with=" + sample.resolve(row.platform + ".fq.gz"),
            "--skip=wig,bigwig,plots",
            "-o",
            folder.resolve("results"));
    Stream.of(assemblies).forEach(name -> command.add(sample.resolve(name + ".fa")));
    MerqRun.ok(command.toArray());
  }

  private List<Place> track(String track, String... assemblies) throws IOException {
    List<Place> places = new ArrayList<>();
    for (String name : assemblies) {
      places.addAll(read(folder.resolve("results/tracks/" + name + "." + track + ".bed")));
    }
    return places;
  }

  private static List<Place> read(Path file) throws IOException {
    return Results.rows(file).stream()
        .map(
            cells ->
                new Place(
                    cells.get(0),
                    Long.parseLong(cells.get(1)),
                    Long.parseLong(cells.get(2)),
                    cells.get(3)))
        .toList();
  }
}
