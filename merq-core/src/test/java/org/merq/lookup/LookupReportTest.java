package org.merq.lookup;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.merq.compare.KnownCounts;
import org.merq.db.KmerDatabase;
import org.merq.io.TextOutput;
import org.merq.kmer.CountLimits;
import org.merq.kmer.KmerSpec;
import org.merq.lookup.NaiveLookup.Kmer;
import org.merq.run.Job;
import org.merq.run.Monitor;
import org.merq.seq.SequenceInput;
import org.merq.testkit.NaiveKmers;

class LookupReportTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({"1,false", "5,true", "21,false", "32,false", "33,true", "64,false"})
  void bothEnginesWriteWhatTheNaiveWayDoes(int k, boolean compressed) throws IOException {
    Random random = new Random(k);
    KmerSpec spec = new KmerSpec(k, compressed);
    String genome = NaiveKmers.randomBases(random, 2000);
    List<String> stored = List.of(NaiveLookup.mosaic(random, genome, 6000));
    List<String> query = new ArrayList<>();
    // The long one ends near the edge of a window.
    for (int length : new int[] {Windows.LETTERS - random.nextInt(2), 0, k - 1, k, 15_000, 300}) {
      query.add(NaiveLookup.mosaic(random, genome, length));
    }
    List<List<Kmer>> kmers = query.stream().map(NaiveLookup.of(spec, stored)::kmers).toList();
    Path file = Files.writeString(folder.resolve("query.fa"), NaiveKmers.fasta(query));

    try (Job job = new Job(3, 32 << 20, folder, Monitor.SILENT);
        KmerDatabase database = NaiveLookup.count(spec, stored, job)) {
      KmerTable table = new TableLoader(List.of(database), CountRange.PRESENT, true).load(job);
      for (LookupReport report : LookupReport.values()) {
        int least = random.nextInt(3);
        CountRange hits = new CountRange(least, random.nextBoolean() ? Long.MAX_VALUE : least);
        StringBuilder expected = new StringBuilder();
        for (int i = 0; i < query.size(); i++) {
          expected.append(expected(report, "s" + i, query.get(i).length(), kmers.get(i), hits));
        }
        assertThat(rows(report, hits, file, (in, sink) -> TableCounts.run(table, in, sink, job)))
            .as("%s of %s from a table", report, hits)
            .isEqualTo(expected.toString());
        assertThat(
                rows(report, hits, file, (in, sink) -> JoinedCounts.run(database, in, sink, job)))
            .as("%s of %s from a join", report, hits)
            .isEqualTo(expected.toString());
      }
    }
  }

  @Test
  void littleMemoryTakesSeveralRoundsToTheSameBytes() throws IOException {
    Random random = new Random(2);
    String genome = NaiveKmers.randomBases(random, 60_000);
    List<String> reads =
        Stream.generate(() -> NaiveLookup.mosaic(random, genome, 50)).limit(6000).toList();
    Path file = Files.writeString(folder.resolve("reads.fa"), NaiveKmers.fasta(reads));
    List<String> outputs = new ArrayList<>();

    try (Job roomy = new Job(2, 64 << 20, folder, Monitor.SILENT);
        Job tight = new Job(1, 1 << 20, folder, Monitor.SILENT);
        KmerDatabase database =
            NaiveLookup.count(new KmerSpec(21, false), List.of(genome), roomy)) {
      TableLoader loader = new TableLoader(List.of(database), CountRange.PRESENT, true);
      assertThat(loader.suits(List.of(file), roomy)).isTrue();
      assertThat(loader.suits(List.of(file), tight)).isFalse();
      for (Job job : List.of(roomy, tight)) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        LookupReport.SEQUENCES.write(
            database, SequenceInput.of(file), CountRange.PRESENT, new TextOutput(out, "out"), job);
        outputs.add(out.toString(UTF_8));
      }
    }

    assertThat(outputs.get(1)).hasLineCount(6001).isEqualTo(outputs.get(0));
  }

  private static String rows(
      LookupReport report, CountRange hits, Path file, BiConsumer<QueryReader, CountSink> engine) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (TextOutput out = new TextOutput(bytes, "out");
        QueryReader query = new QueryReader(SequenceInput.of(file))) {
      engine.accept(query, report.sink(hits, new KnownCounts(CountLimits.NONE), out));
    }
    return bytes.toString(UTF_8).replaceFirst("^sequence\t.*\n", "");
  }

  private static String expected(
      LookupReport report, String name, int length, List<Kmer> kmers, CountRange range) {
    List<Kmer> hits =
        kmers.stream()
            .filter(kmer -> kmer.count() >= range.min() && kmer.count() <= range.max())
            .toList();
    int[] depth = new int[length];
    BitSet covered = new BitSet();
    for (Kmer hit : hits) {
      covered.set(hit.start(), hit.end());
      for (int base = hit.start(); base < hit.end(); base++) {
        depth[base]++;
      }
    }
    String declaration = hits.isEmpty() ? "" : line("variableStep chrom=" + name);
    return switch (report) {
      case SEQUENCES -> summary(name, length, kmers, hits.size(), covered.cardinality());
      case POSITIONS ->
          lines(hits.stream(), hit -> line(name, hit.start(), hit.end(), hit.count()));
      case BED ->
          lines(
              covered.stream().filter(base -> base == 0 || !covered.get(base - 1)).boxed(),
              start -> line(name, start, covered.nextClearBit(start)));
      case COUNT_WIG ->
          declaration + lines(hits.stream(), hit -> line(hit.start() + 1, hit.count()));
      case DEPTH_WIG ->
          declaration + lines(covered.stream().boxed(), base -> line(base + 1, depth[base]));
    };
  }

  private static String summary(String name, int length, List<Kmer> kmers, int hits, int covered) {
    if (kmers.isEmpty()) {
      return line(name, length, 0, 0, "NA", 0, "NA", "NA");
    }
    long[] counts = kmers.stream().mapToLong(Kmer::count).sorted().toArray();
    return line(
        name,
        length,
        counts.length,
        hits,
        String.format(Locale.ROOT, "%.6f", (double) hits / counts.length),
        covered,
        String.format(Locale.ROOT, "%.2f", Arrays.stream(counts).average().orElseThrow()),
        counts[(counts.length - 1) / 2]);
  }

  private static <T> String lines(Stream<T> items, Function<T, String> line) {
    return items.map(line).collect(Collectors.joining());
  }

  private static String line(Object... cells) {
    return Arrays.stream(cells).map(Object::toString).collect(Collectors.joining("\t", "", "\n"));
  }
}
