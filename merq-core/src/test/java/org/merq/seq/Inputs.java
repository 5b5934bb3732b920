package org.merq.seq;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import htsjdk.samtools.util.BlockCompressedOutputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.merq.kmer.KmerSpec;
import org.merq.run.InputException;
import org.merq.run.Job;
import org.merq.run.Monitor;
import org.merq.testkit.NaiveKmers;

/** Makes sequence files and reads them back in every way. */
public final class Inputs {
  static final KmerSpec SPEC = new KmerSpec(5, false);

  private Inputs() {}

  public static Job job(int threads) {
    return new Job(
        threads, 1L << 30, Path.of(System.getProperty("java.io.tmpdir")), Monitor.SILENT);
  }

  public static SequenceInput piped(InputStream stdin) {
    return new SequenceInput(List.of(Path.of("-")), null, stdin);
  }

  public static SequenceInput piped(byte[] bytes) {
    return piped(new ByteArrayInputStream(bytes));
  }

  public static byte[] gzip(byte[] bytes) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(packed)) {
      out.write(bytes);
    }
    return packed.toByteArray();
  }

  /** Written by htsjdk, so that it owes nothing to the code under test. */
  public static byte[] bgzf(byte[] bytes) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new BlockCompressedOutputStream(packed, (Path) null)) {
      out.write(bytes);
    }
    return packed.toByteArray();
  }

  /** Hands out a few bytes at a time and never admits to having more, as a slow pipe does. */
  public static InputStream trickle(byte[] bytes) {
    return new ByteArrayInputStream(bytes) {
      @Override
      public synchronized int read(byte[] into, int from, int length) {
        return super.read(into, from, Math.min(length, 1 + pos % 13));
      }

      @Override
      public synchronized int available() {
        return 0;
      }
    };
  }

  /** Checks that the input, which must be readable twice, holds exactly these sequences. */
  public static void assertHolds(Supplier<SequenceInput> input, List<String> sequences) {
    assertThat(read(input.get())).isEqualTo(named(sequences));
    assertThat(digest(scan(input.get(), SPEC, 3), SPEC.k())).isEqualTo(digest(sequences, SPEC.k()));
  }

  /** Checks that scanning and reading in order both refuse the input with these words. */
  public static void assertRefused(Supplier<SequenceInput> input, String... words) {
    assertThatThrownBy(() -> scan(input.get(), SPEC, 2))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll(words);
    assertThatThrownBy(() -> read(input.get()))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll(words);
  }

  public static String fastq(List<String> sequences) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < sequences.size(); i++) {
      String bases = sequences.get(i);
      text.append("@s" + i + " note\n" + bases + "\n+\n" + "@".repeat(bases.length()) + "\n");
    }
    return text.toString();
  }

  public static List<String> randomReads(Random random, int count, int longest) {
    return Stream.generate(() -> NaiveKmers.randomBases(random, random.nextInt(longest + 1)))
        .limit(count)
        .toList();
  }

  /** The pieces of sequence that the sinks of a scan receive. */
  public static List<String> scan(SequenceInput input, KmerSpec spec, int threads) {
    List<String> pieces = Collections.synchronizedList(new ArrayList<>());
    ReadBatch.Sink sink =
        reads -> {
          String letters = new String(reads.letters(), 0, reads.end(), US_ASCII);
          assertThat(letters.length()).isBetween(1, 1 << 20);
          assertThat(letters(reads))
              .isEqualTo(letters.lines().filter(line -> !line.isEmpty()).toList());
          pieces.addAll(letters(reads));
          Arrays.fill(reads.letters(), (byte) 'A');
        };
    try (Job job = job(threads)) {
      ReadScanner.scan(input, spec, job, () -> sink);
    }
    return pieces;
  }

  /** A digest of the multiset of forward k-mers; a map of millions of them would be slow. */
  public static long digest(List<String> sequences, int k) {
    long sum = 0;
    for (String sequence : sequences) {
      String bases = sequence.toUpperCase(Locale.ROOT);
      for (int at = 0; at + k <= bases.length(); at++) {
        long hash = 1;
        for (int i = at; i < at + k; i++) {
          hash = hash * 1_000_003 + bases.charAt(i);
        }
        sum += hash * (hash >>> 7 | 1);
      }
    }
    return sum;
  }

  /** Each record of the input's first file as "name=letters". */
  public static List<String> read(SequenceInput input) {
    List<String> records = new ArrayList<>();
    byte[] buffer = new byte[97];
    try (SequenceReader reader = SequenceReader.open(input.files().get(0), input)) {
      while (reader.next()) {
        StringBuilder record = new StringBuilder(reader.name()).append('=');
        for (int n = reader.read(buffer, 7, 90); n >= 0; n = reader.read(buffer, 7, 90)) {
          record.append(new String(buffer, 7, n, US_ASCII));
        }
        records.add(record.toString());
      }
    }
    return records;
  }

  /** What {@link #read} gives for sequences named s0, s1 and so on. */
  public static List<String> named(List<String> sequences) {
    return IntStream.range(0, sequences.size())
        .mapToObj(i -> "s" + i + "=" + sequences.get(i))
        .toList();
  }

  static List<String> letters(ReadBatch reads) {
    return IntStream.range(0, reads.size())
        .mapToObj(
            read -> new String(reads.letters(), reads.start(read), reads.length(read), US_ASCII))
        .toList();
  }

  /** Each read that a scan gives whole, after the index of its file. */
  static List<String> scanWhole(SequenceInput input, int threads) {
    List<String> seen = Collections.synchronizedList(new ArrayList<>());
    ReadBatch.Sink sink = reads -> letters(reads).forEach(read -> seen.add(reads.file() + read));
    try (Job job = job(threads)) {
      ReadScanner.scanWhole(input, "", threads, job, () -> sink);
    }
    return seen;
  }

  static List<ReadBatch> batches(SequenceInput input, ReadLibrary.Layout layout) {
    try (LibraryReader reader = new LibraryReader(new ReadLibrary(input.files(), layout), input)) {
      return Stream.generate(reader::next).takeWhile(Objects::nonNull).toList();
    }
  }

  static String text(List<ReadBatch> batches) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try (RecordWriter writer = new RecordWriter(out, "out")) {
      batches.forEach(batch -> writer.prepare(batch, read -> true).run());
    }
    return out.toString(US_ASCII);
  }
}
