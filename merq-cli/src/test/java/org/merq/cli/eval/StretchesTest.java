package org.merq.cli.eval;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.merq.cli.MerqRun;
import org.merq.testkit.NaiveKmers;

/** A scan is cut every 65,536 positions of the file. What it finds must not show where. */
class StretchesTest {
  private static final int CUT = 1 << 16;

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aSequencesTracksDependNeitherOnItsPlaceInTheFileNorOnTheThreads(boolean compressed)
      throws IOException {
    Random random = new Random(1);
    String genome = withTracts(random);
    List<String> reads =
        random
            .ints(genome.length() * 30 / 1000, -900, genome.length() - 100)
            .mapToObj(at -> genome.substring(Math.max(0, at), Math.min(genome.length(), at + 1000)))
            .toList();
    Path database = folder.resolve("reads.kdb");
    Path readFile = Files.writeString(folder.resolve("reads.fa"), NaiveKmers.fasta(reads));
    MerqRun.ok("count", "--compress=" + compressed, "-o", database, readFile);
    StringBuilder flawed = new StringBuilder(genome);
    random.ints(60, 0, genome.length() - 60).forEach(flawed::deleteCharAt);
    String sequences = ">main\n" + flawed + "\n>spare\n" + genome.substring(50_000, 80_000) + "\n";
    int stored = (compressed ? NaiveKmers.compress(flawed.toString()) : flawed).length();

    Map<String, String> first = tracks(database, 1, sequences, 1);

    assertThat(first.get("asm.errors.bed").lines()).hasSizeGreaterThan(20);
    assertThat(first.get("asm.purge.bed")).contains("spare");
    // The second puts a cut between the main sequence and its newline.
    for (int gap : new int[] {30_011, 4 * CUT - stored - 1}) {
      assertThat(tracks(database, gap, sequences, 5)).as("after %d", gap).isEqualTo(first);
    }
  }

  private static String withTracts(Random random) {
    StringBuilder genome = new StringBuilder();
    while (genome.length() < 180_000) {
      genome.append(NaiveKmers.randomBases(random, random.nextInt(300)));
      String unit = NaiveKmers.randomBases(random, 1 + random.nextInt(3));
      genome.append(unit.repeat(random.nextInt(random.nextInt(40) == 0 ? 700 : 12)));
    }
    return genome.toString();
  }

  private Map<String, String> tracks(Path database, int gap, String sequences, int threads)
      throws IOException {
    Path assembly = folder.resolve("asm.fa");
    Files.writeString(assembly, ">gap\n" + "N".repeat(gap) + "\n" + sequences);
    Path out = folder.resolve("after-" + gap);
    MerqRun.ok("eval", database, assembly, "--skip", "plots", "-t", threads, "-o", out);
    Map<String, String> tracks = new TreeMap<>();
    for (String track : List.of("asm-only", "errors", "holes", "unchecked", "false-dup", "purge")) {
      String name = "asm." + track + ".bed";
      tracks.put(name, Files.readString(out.resolve("tracks/" + name)));
    }
    return tracks;
  }
}
