package org.merq.track;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.merq.copies.WindowSink;
import org.merq.run.Job;
import org.merq.run.Monitor;
import org.merq.testkit.OptIn;
import org.merq.testkit.Programs;

class BigWigWriterTest {
  private static final int WIDTH = 1000;

  /** Prints the windows of every so many sequences. pyBigWig hands out coordinates as signed. */
  private static final String DUMP =
      """
      import sys, pyBigWig
      bw = pyBigWig.open(sys.argv[1])
      for name, length in list(bw.chroms().items())[::int(sys.argv[2])]:
          for start, end, value in bw.intervals(name) or ():
              print(name, start % 2**32, end % 2**32, int(value))
      """;

  @TempDir Path folder;

  /** Enough sequences for trees of three levels, not in the order of their names. */
  @Test
  void pyBigWigReadsEveryWindowOfManySequences() throws Exception {
    OptIn.clients();
    long[] lengths = new Random(1).longs(70_000, 1, 2500).toArray();
    lengths[0] = 3_000_500;
    List<String> windows = write(lengths, 0);
    assertThat(python(DUMP, 7))
        .isEqualTo(windows.stream().filter(line -> number(line) % 7 == 0).toList());
  }

  @Test
  void aGreatManyTinySequencesAreLeftOut() throws Exception {
    long[] lengths = LongStream.range(0, 300_000).map(i -> i % 100_000 == 7 ? 1500 : 200).toArray();
    List<String> windows = write(lengths, 0);
    assertThat(Files.size(folder.resolve("a.bw"))).isLessThan(100_000);
    OptIn.clients();
    assertThat(python(DUMP, 1))
        .hasSize(6)
        .isEqualTo(windows.stream().filter(line -> number(line) % 100_000 == 7).toList());
  }

  @Test
  void zoomLevelsAgreeWithTheWindows() throws Exception {
    OptIn.clients();
    write(new long[] {5000, 30_000_000}, 0);
    String script =
        """
        import sys, pyBigWig
        bw = pyBigWig.open(sys.argv[1])
        print(bw.header()['nLevels'])
        for exact in (True, False):
            print(*(round(bw.stats('é1', type=t, exact=exact)[0], 2) for t in ('mean', 'max')))
        """;
    List<String> lines = python(script, 0);
    assertThat(Integer.parseInt(lines.get(0))).isGreaterThan(2);
    assertThat(lines.get(2)).isEqualTo(lines.get(1)).endsWith(" 96.0");
  }

  @Test
  void coordinatesAreUnsignedAndEndAtTheFormatsLimit() throws Exception {
    OptIn.clients();
    List<String> windows = write(new long[] {5_000_000_000L}, 4_294_960_000L);
    assertThat(python(DUMP, 1))
        .startsWith(windows.get(0))
        .last()
        .asString()
        .startsWith("é0 4294967000 4294967295 ");
  }

  @Test
  void aSignalWithoutWindowsIsAValidFile() throws Exception {
    OptIn.clients();
    write(new long[] {50_000}, 50_000);
    assertThat(python(DUMP, 1)).isEmpty();
  }

  /** Readers such as IGV descend the tree by name, where pyBigWig reads all of it. */
  @Test
  void everyNameIsFoundByDescendingTheTree() throws IOException {
    long[] lengths = LongStream.rangeClosed(1, 70_000).toArray();
    write(lengths, Long.MAX_VALUE);
    ByteBuffer file =
        ByteBuffer.wrap(Files.readAllBytes(folder.resolve("a.bw"))).order(ByteOrder.LITTLE_ENDIAN);
    int tree = (int) file.getLong(8);
    int keyBytes = file.getInt(tree + 8);
    for (int sequence = 0; sequence < lengths.length; sequence += 13) {
      byte[] key = Arrays.copyOf(name(sequence).getBytes(UTF_8), keyBytes);
      int value = lastAtMost(file, tree + 32, key);
      assertThat(List.of(file.getInt(value), file.getInt(value + 4)))
          .containsExactly(sequence, sequence + 1);
    }
  }

  /** Where the value of the last key up to {@code key} is stored, under a node. */
  private static int lastAtMost(ByteBuffer file, int node, byte[] key) {
    int found = 0;
    for (int i = 0; i < file.getShort(node + 2); i++) {
      int at = node + 4 + i * (key.length + 8);
      byte[] stored = new byte[key.length];
      file.get(at, stored);
      if (Arrays.compareUnsigned(stored, key) <= 0) {
        found = at + key.length;
      }
    }
    return file.get(node) == 1 ? found : lastAtMost(file, (int) file.getLong(found), key);
  }

  /** Writes the windows from a coordinate on, with a few left out, and returns them as text. */
  private List<String> write(long[] lengths, long from) {
    Consumer<WindowSink> signal =
        sink -> {
          for (int sequence = 0; sequence < lengths.length; sequence++) {
            for (long start = from; start < lengths[sequence]; start += WIDTH) {
              long end = Math.min(lengths[sequence], start + WIDTH);
              if (start / WIDTH % 1500 != 1400) {
                sink.add(sequence, start, end, (float) ((sequence + start) % 97));
              }
            }
          }
        };
    try (var job = new Job(1, 1 << 20, folder, Monitor.SILENT)) {
      new BigWigWriter(
              lengths.length, BigWigWriterTest::name, s -> lengths[s], WIDTH, job.scratch())
          .write(folder.resolve("a.bw"), signal);
    }
    List<String> lines = new ArrayList<>();
    signal.accept(
        (s, start, end, value) -> lines.add(name(s) + " " + start + " " + end + " " + (int) value));
    return lines;
  }

  private List<String> python(String script, int step) throws Exception {
    Path file = Files.writeString(folder.resolve("read.py"), script);
    return Programs.run(folder, "/usr/bin/python3", "-X", "utf8", file, "a.bw", step)
        .lines()
        .toList();
  }

  private static String name(int sequence) {
    return "é" + sequence;
  }

  private static int number(String line) {
    return Integer.parseInt(line.substring(1, line.indexOf(' ')));
  }
}
