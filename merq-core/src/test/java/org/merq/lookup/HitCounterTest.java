package org.merq.lookup;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Lists;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.merq.db.KmerDatabase;
import org.merq.kmer.KmerSpec;
import org.merq.lookup.NaiveLookup.Kmer;
import org.merq.run.Job;
import org.merq.run.Monitor;
import org.merq.seq.ReadLibrary;
import org.merq.seq.ReadLibrary.Layout;
import org.merq.seq.SequenceInput;
import org.merq.testkit.NaiveKmers;

class HitCounterTest {
  private static final long ROOMY = 64 << 20;
  private static final long TIGHT = 1 << 18;

  @TempDir Path folder;

  private final Random random = new Random(3);
  private final String genome = NaiveKmers.randomBases(random, 30_000);

  @ParameterizedTest
  @CsvSource({"21,false,1,99", "21,false,0,0", "15,true,0,1", "47,false,2,2"})
  void bothEnginesCountTheHitsOfPairs(int k, boolean compressed, long least, long most)
      throws IOException {
    KmerSpec spec = new KmerSpec(k, compressed);
    List<String> stored = List.of(genome, genome, NaiveLookup.mosaic(random, genome, 3000));
    stored = least == 2 ? stored : stored.subList(1, 3);
    NaiveLookup naive = NaiveLookup.of(spec, stored);
    List<String> reads = reads(600);
    ReadLibrary library = new ReadLibrary(List.of(fastq(reads, "/%d")), Layout.MIXED);
    List<Long> expected =
        Lists.partition(reads, 2).stream()
            .map(
                pair ->
                    naive.kmers(String.join("N", pair)).stream()
                        .filter(kmer -> kmer.count() >= least && kmer.count() <= most)
                        .count())
            .toList();

    try (Job counting = job(ROOMY);
        KmerDatabase database = NaiveLookup.count(spec, stored, counting)) {
      for (long memory : new long[] {ROOMY, 1 << 10}) {
        try (Job job = job(memory)) {
          HitCounter counter =
              HitCounter.of(
                  database, new CountRange(least, most), SequenceInput.of(library.files()), job);
          assertThat(counter.usesTable()).isEqualTo(memory == ROOMY);
          assertThat(fragments(counter, library))
              .extracting(each -> each.get(0))
              .isEqualTo(expected);
        }
      }
    }
  }

  @Test
  void markersInBothSetsCountForNeitherOverManyBatches() throws IOException {
    KmerSpec spec = new KmerSpec(19, false);
    List<String> first = List.of(genome.substring(0, 16_000));
    List<String> second = List.of(genome.substring(14_000));
    NaiveLookup inFirst = NaiveLookup.of(spec, first);
    NaiveLookup inSecond = NaiveLookup.of(spec, second);
    List<String> reads = reads(7000);
    ReadLibrary library = new ReadLibrary(List.of(fastq(reads, "_%d")), Layout.UNPAIRED);
    List<List<Long>> expected =
        reads.stream()
            .map(read -> exclusiveHits(inFirst.kmers(read), inSecond.kmers(read)))
            .toList();

    try (Job counting = job(ROOMY);
        KmerDatabase one = NaiveLookup.count(spec, first, counting);
        KmerDatabase other = NaiveLookup.count(spec, second, counting)) {
      for (long memory : new long[] {ROOMY, TIGHT}) {
        try (Job job = job(memory)) {
          HitCounter counter =
              HitCounter.ofMarkers(one, other, SequenceInput.of(library.files()), job);
          assertThat(counter.usesTable()).isEqualTo(memory == ROOMY);
          assertThat(fragments(counter, library)).isEqualTo(expected);
        }
      }
    }
  }

  private static List<Long> exclusiveHits(List<Kmer> one, List<Kmer> other) {
    long[] hits = new long[2];
    for (int i = 0; i < one.size(); i++) {
      hits[0] += one.get(i).count() > 0 && other.get(i).count() == 0 ? 1 : 0;
      hits[1] += one.get(i).count() == 0 && other.get(i).count() > 0 ? 1 : 0;
    }
    return List.of(hits[0], hits[1]);
  }

  /** The hits of each read or pair in both databases. */
  private static List<List<Long>> fragments(HitCounter counter, ReadLibrary library) {
    List<List<Long>> all = new ArrayList<>();
    HitCounter.Handler handler =
        hits ->
            () ->
                IntStream.range(0, hits.reads().size())
                    .filter(read -> !hits.reads().isSecondMate(read))
                    .forEach(read -> all.add(List.of(hits.of(read, 0), hits.of(read, 1))));
    counter.run(library, format -> handler);
    return all;
  }

  private Job job(long memory) {
    return new Job(3, memory, folder, Monitor.SILENT);
  }

  private List<String> reads(int number) {
    return Stream.generate(() -> NaiveLookup.mosaic(random, genome, random.nextInt(150)))
        .limit(number)
        .toList();
  }

  private Path fastq(List<String> reads, String mateEnding) throws IOException {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < reads.size(); i++) {
      text.append("@r" + i / 2 + mateEnding.formatted(1 + i % 2) + "\n");
      text.append(reads.get(i) + "\n+\n" + "I".repeat(reads.get(i).length()) + "\n");
    }
    return Files.writeString(folder.resolve("reads.fq"), text);
  }
}
