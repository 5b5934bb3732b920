package org.merq.seq;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.merq.kmer.KmerSpec;
import org.merq.run.InOrder;
import org.merq.run.Job;
import org.merq.run.MerqException;
import org.merq.run.Monitor;
import org.merq.testkit.NaiveKmers;
import org.merq.testkit.Programs;

class ReadScannerTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({"1,false,1", "1,true,3", "2,true,2", "21,false,4", "31,true,32", "64,false,2"})
  void everyKmerArrivesOnce(int k, boolean compressed, int threads) throws IOException {
    Random random = new Random(k);
    List<String> reads = Inputs.randomReads(random, 3000, 300);
    List<String> contigs =
        List.of(
            NaiveKmers.randomBases(random, 600_000),
            "",
            "CGT" + "aA".repeat(300_000) + NaiveKmers.randomBases(random, 100));
    Path fastq = Files.write(folder.resolve("r"), Inputs.gzip(Inputs.fastq(reads).getBytes(UTF_8)));
    Path fasta =
        Files.writeString(
            folder.resolve("c"), NaiveKmers.fasta(contigs).replaceAll("(.{70})", "$1\n"));
    List<String> expected =
        Stream.concat(reads.stream(), contigs.stream())
            .map(bases -> compressed ? NaiveKmers.compress(bases) : bases)
            .toList();

    List<String> pieces =
        Inputs.scan(SequenceInput.of(List.of(fastq, fasta)), new KmerSpec(k, compressed), threads);

    assertThat(Inputs.digest(pieces, k)).isEqualTo(Inputs.digest(expected, k));
    assertThat(Inputs.read(SequenceInput.of(fastq))).isEqualTo(Inputs.named(reads));
    assertThat(Inputs.read(SequenceInput.of(fasta))).isEqualTo(Inputs.named(contigs));
  }

  @ParameterizedTest
  @CsvSource({"1,true", "3,true", "4,false"})
  void aChunkMayEndAnywhere(int k, boolean compressed) {
    String tail = "@a b\r\nAAcCG\r\nGGTT A\r\n+a\r\n@+@+@\r\n+@+@+\r\n@b\r\nTTGCA\r\n+\r\n>IIII";
    List<String> expected =
        Stream.of("AAcCGGGTTA", "TTGCA").map(s -> compressed ? NaiveKmers.compress(s) : s).toList();
    for (int cut = 0; cut <= tail.length(); cut++) {
      byte[] text = ("@p " + "x".repeat(Chunk.CAPACITY - 6 - cut) + "\n+\n" + tail).getBytes(UTF_8);

      List<String> pieces = Inputs.scan(Inputs.piped(text), new KmerSpec(k, compressed), 2);

      assertThat(NaiveKmers.count(pieces, k)).isEqualTo(NaiveKmers.count(expected, k));
      assertThat(Inputs.read(Inputs.piped(text))).containsExactly("p=", "a=AAcCGGGTTA", "b=TTGCA");
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void uracilIsThymineButIsWrittenBackAsItWas(boolean compressed) {
    // The first chunk ends with a U, and the second has none.
    List<String> rna =
        List.of("ACGu".repeat(Chunk.CAPACITY / 4 - 1) + "TACGT".repeat(60_000), "GAUUACA");
    List<String> dna = rna.stream().map(read -> read.replace('U', 'T').replace('u', 't')).toList();
    byte[] text = (">s0\n" + rna.get(0) + "\n>s1\n" + rna.get(1) + "\n").getBytes(UTF_8);

    assertThat(Inputs.digest(Inputs.scan(Inputs.piped(text), new KmerSpec(5, compressed), 2), 5))
        .isEqualTo(
            Inputs.digest(compressed ? dna.stream().map(NaiveKmers::compress).toList() : dna, 5));
    assertThat(String.join("", Inputs.scanWhole(Inputs.piped(text), 2)).chars())
        .noneMatch(letter -> Letters.same(letter, 'U'));
    assertThat(Inputs.read(Inputs.piped(text))).isEqualTo(Inputs.named(dna));
    assertThat(
            Inputs.text(Inputs.batches(Inputs.piped(text), ReadLibrary.Layout.MIXED))
                .getBytes(UTF_8))
        .isEqualTo(text);
  }

  @Test
  void eachSinkLivesOnOneThreadAndProgressAddsUp() throws IOException {
    class Sink implements ReadBatch.Sink {
      final Set<Thread> threads = new HashSet<>(Set.of(Thread.currentThread()));
      int finished;

      @Override
      public void accept(ReadBatch reads) {
        threads.add(Thread.currentThread());
      }

      @Override
      public void finish() {
        threads.add(Thread.currentThread());
        finished++;
      }
    }
    AtomicLong left = new AtomicLong(-1);
    Monitor monitor =
        new Monitor() {
          @Override
          public Progress begin(String stage, long total) {
            left.set(total);
            return units -> left.addAndGet(-units);
          }
        };
    Path file = Files.writeString(folder.resolve("r"), ">r\nACGT\n".repeat(200_000));

    try (Job job = new Job(3, 1 << 20, folder, monitor)) {
      List<Sink> sinks = new CopyOnWriteArrayList<>();
      ReadScanner.scan(
          SequenceInput.of(file),
          Inputs.SPEC,
          job,
          () -> {
            Sink sink = new Sink();
            sinks.add(sink);
            return sink;
          });
      assertThat(sinks).hasSize(3).allMatch(sink -> sink.threads.size() == 1 && sink.finished == 1);
    }
    assertThat(left).hasValue(0);
  }

  @Test
  void aFailingSinkEndsTheScan() throws IOException {
    Path file = Files.writeString(folder.resolve("r"), ">r\nACGT\n".repeat(500_000));
    AtomicInteger batches = new AtomicInteger();
    ReadBatch.Sink sink =
        reads -> {
          if (batches.incrementAndGet() == 3) {
            throw new MerqException("disk full");
          }
        };
    try (Job job = Inputs.job(8)) {
      assertThatThrownBy(
              () -> ReadScanner.scan(SequenceInput.of(file), Inputs.SPEC, job, () -> sink))
          .hasMessage("disk full");
    }
  }

  @Test
  void aThousandFilesAreNeverOpenAtOnce() throws IOException {
    List<Path> files = new ArrayList<>();
    for (int i = 0; i < 1000; i++) {
      files.add(Files.writeString(folder.resolve(i + ".fa"), ">r\nACGTA\n"));
    }
    SourcePool pool = new SourcePool(files, Long.MAX_VALUE);
    int open = 0;
    try (pool) {
      for (Path file = pool.nextToOpen(); file != null; file = pool.nextToOpen(), open++) {
        var source =
            new SequenceSource(file, SequenceInput.of(file), false, bytes -> {}, Optional.empty());
        pool.add(new SourcePool.SharedSource(open, source, new OpenRead(), new InOrder()));
        assertThat(pool.nextToOpen()).as("while one is idle").isNull();
        assertThat(pool.borrow()).isNotNull();
      }
    }
    assertThat(open).isEqualTo(32);
    assertThat(NaiveKmers.count(Inputs.scan(SequenceInput.of(files), Inputs.SPEC, 8), 5))
        .isEqualTo(Map.of("ACGTA", 1000L));
  }

  @Test
  void namedPipesAreRead() throws Exception {
    Path pipe = folder.resolve("pipe");
    Programs.run(folder, "mkfifo", pipe);
    List<String> reads = Inputs.randomReads(new Random(2), 3000, 200);
    byte[] bytes = Inputs.gzip(Inputs.fastq(reads).getBytes(UTF_8));
    FutureTask<Path> writer = new FutureTask<>(() -> Files.write(pipe, bytes));
    new Thread(writer).start();

    List<String> pieces = Inputs.scan(SequenceInput.of(pipe), Inputs.SPEC, 2);

    assertThat(writer.get()).isEqualTo(pipe);
    assertThat(Inputs.digest(pieces, 5)).isEqualTo(Inputs.digest(reads, 5));
  }
}
