package org.merq.fix;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.merq.testkit.NaiveKmers;

/** Random changes, against the sequences that were built along with them. */
class ChainPropertyTest {
  @TempDir Path folder;

  private final StringBuilder edits = new StringBuilder();
  private final StringBuilder removals = new StringBuilder();
  private final StringBuilder breaks = new StringBuilder();
  private final List<String> expected = new ArrayList<>();
  private final List<BedInterval> untouched = new ArrayList<>();

  private record BedInterval(String sequence, int start, int end) {}

  private record Block(BedInterval old, String newSequence, int newStart) {}

  static IntStream seeds() {
    return IntStream.range(0, 25);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void liftedIntervalsHoldTheSameBases(int seed) throws IOException {
    Random random = new Random(seed);
    Map<String, String> before = new HashMap<>();
    StringBuilder fasta = new StringBuilder();
    for (String name : List.of("a", "b", "c", "d")) {
      // The first seed's blocks outgrow the buffers of letters and of chains.
      String bases = NaiveKmers.randomBases(random, 60 + random.nextInt(seed == 0 ? 200_000 : 400));
      before.put(name, random.nextBoolean() ? bases : bases.toLowerCase(Locale.ROOT));
      fasta.append('>').append(name).append('\n').append(before.get(name)).append('\n');
      plant(name, bases, seed == 0 ? 20_000 : 8, random);
    }
    FixRun run =
        FixRun.of(
            folder,
            fasta.toString(),
            Map.of(
                FixAction.EDIT,
                "" + edits,
                FixAction.PURGE,
                "" + removals,
                FixAction.BREAK,
                "" + breaks));
    Map<String, String> after = run.sequences("new.fa");
    assertThat(after.values()).map(bases -> bases.toUpperCase(Locale.ROOT)).isEqualTo(expected);
    List<Block> blocks = blocks(run.text("new.chain"), before, after);
    int lifted = 0;
    for (Block block : blocks) {
      BedInterval old = block.old();
      int newEnd = block.newStart() + old.end() - old.start();
      assertThat(after.get(block.newSequence()).substring(block.newStart(), newEnd))
          .isEqualTo(before.get(old.sequence()).substring(old.start(), old.end()));
      while (lifted < untouched.size() && holds(old, untouched.get(lifted))) {
        lifted++;
      }
    }
    assertThat(lifted).as("untouched intervals, each within a block").isEqualTo(untouched.size());
  }

  private void plant(String name, String bases, int editsPerBreak, Random random) {
    int at = random.nextBoolean() ? 0 : 1 + random.nextInt(20);
    int end = bases.length() - (random.nextBoolean() ? 0 : 1 + random.nextInt(20));
    removals.append(at > 0 ? FixRun.removal(name, 0, at, "drop") : "");
    removals.append(end < bases.length() ? FixRun.removal(name, end, bases.length(), "drop") : "");
    StringBuilder part = new StringBuilder();
    for (int next; (next = at + random.nextInt(25)) + 6 < end; ) {
      keep(new BedInterval(name, at, next), bases, part);
      if (next > at && random.nextInt(editsPerBreak) == 0) {
        breaks.append(FixRun.misassembly(name, next, next + 1, "misjoin"));
        expected.add(part.toString());
        part.setLength(0);
        at = next;
      } else {
        at = next + 1 + random.nextInt(5);
        String allele = NaiveKmers.randomBases(random, 1 + random.nextInt(5));
        edits.append(FixRun.edit(name, next, bases.substring(next, at), allele));
        part.append(allele);
      }
    }
    keep(new BedInterval(name, at, end), bases, part);
    expected.add(part.toString());
  }

  private void keep(BedInterval interval, String bases, StringBuilder part) {
    if (interval.start() < interval.end()) {
      untouched.add(interval);
      part.append(bases, interval.start(), interval.end());
    }
  }

  private static boolean holds(BedInterval outer, BedInterval inner) {
    return outer.sequence().equals(inner.sequence())
        && outer.start() <= inner.start()
        && inner.end() <= outer.end();
  }

  /** Reads chains as UCSC defines them, and checks their headers. */
  private static List<Block> blocks(
      String chains, Map<String, String> before, Map<String, String> after) {
    List<Block> blocks = new ArrayList<>();
    for (String chain : chains.stripTrailing().split("\n\n", -1)) {
      List<String> lines = chain.lines().toList();
      String[] header = lines.get(0).split(" ", -1);
      assertThat(before.get(header[2])).hasSize(Integer.parseInt(header[3]));
      assertThat(after.get(header[7])).hasSize(Integer.parseInt(header[8]));
      int oldAt = Integer.parseInt(header[5]);
      int newAt = Integer.parseInt(header[10]);
      for (String line : lines.subList(1, lines.size())) {
        String[] cells = (line + "\t0\t0").split("\t", -1);
        int size = Integer.parseInt(cells[0]);
        assertThat(size).isPositive();
        blocks.add(new Block(new BedInterval(header[2], oldAt, oldAt + size), header[7], newAt));
        oldAt += size + Integer.parseInt(cells[1]);
        newAt += size + Integer.parseInt(cells[2]);
      }
      assertThat(List.of(header[6], header[11])).containsExactly("" + oldAt, "" + newAt);
    }
    return blocks;
  }
}
