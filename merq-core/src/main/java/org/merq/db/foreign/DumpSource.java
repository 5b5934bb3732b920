package org.merq.db.foreign;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import org.merq.io.StandardStream;
import org.merq.io.TextInput;
import org.merq.kmer.CountLimits;
import org.merq.kmer.Histogram;
import org.merq.kmer.KmerSpec;
import org.merq.run.InputException;
import org.merq.run.Io;
import org.merq.run.Job;
import org.merq.run.MerqException;
import org.merq.seq.Decompression;

/** K-mers and counts as text, read in one pass so that they may come through a pipe. */
final class DumpSource implements KmerSource {
  private final String name;
  private final BufferedReader reader;
  private final LineChunks chunks;
  private final DumpLayout layout;
  private final int threads;

  private DumpSource(String name, BufferedReader reader, int threads) throws IOException {
    this.name = name;
    this.reader = reader;
    this.threads = threads;
    chunks = new LineChunks(reader, name);
    layout =
        DumpLayout.of(chunks.peek())
            .orElseThrow(
                () ->
                    new InputException(
                        name,
                        "it is empty, or neither a meryl, FastK, KMC or yak database nor a dump of k-mers",
                        "give one of those, or count sequences with 'merq count'"));
    if (layout.k() > KmerSpec.MAX_K) {
      throw new InputException(
          name,
          "its first k-mer has " + layout.k() + " letters, but the limit is " + KmerSpec.MAX_K,
          "count the reads with 'merq count'");
    }
  }

  static DumpSource open(Path file, InputStream stdin, int threads) {
    String name = StandardStream.inputName(file);
    InputStream in = Decompression.open(file, stdin);
    try {
      try {
        return new DumpSource(name, TextInput.open(in), threads);
      } catch (IOException | RuntimeException e) {
        in.close();
        throw e;
      }
    } catch (IOException e) {
      throw MerqException.io("read", name, e);
    }
  }

  /** Each piece is whatever chunks its thread gets to first. */
  @Override
  public Size size() {
    return new Size(layout.k(), 0, threads);
  }

  @Override
  public void read(int piece, KmerSink sink) {
    Io.run("read", name, () -> new DumpParser(layout, name).parse(chunks, sink));
  }

  @Override
  public CountLimits finish(Histogram counts, Job job) {
    return CountLimits.apparent(counts);
  }

  @Override
  public void close() {
    Io.run("read", name, reader::close);
  }
}
