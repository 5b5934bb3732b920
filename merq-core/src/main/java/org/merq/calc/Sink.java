package org.merq.calc;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.merq.db.CountTally;
import org.merq.db.DatabaseWriter;
import org.merq.db.PartitionSink;
import org.merq.db.Provenance;
import org.merq.db.TextDump;
import org.merq.io.AtomicFile;
import org.merq.kmer.Histogram;
import org.merq.kmer.KmerSpec;
import org.merq.run.Io;
import org.merq.run.MerqException;
import org.merq.seq.BgzfOutput;

/**
 * Where a result goes. Closing it without a commit leaves no file.
 *
 * @param inlets makes a way in for one thread
 * @param commit to be run once every partition has been through an inlet
 */
record Sink(Supplier<PartitionSink> inlets, Runnable commit, Runnable discard)
    implements AutoCloseable {

  static Sink database(
      Path target, KmerSpec spec, Supplier<Provenance> provenance, long bufferBytes) {
    DatabaseWriter writer = DatabaseWriter.create(target, spec, bufferBytes);
    return new Sink(writer::encoder, () -> writer.commit(provenance.get()), writer::close);
  }

  static Sink histogram(Consumer<Histogram> receiver) {
    CountTally counts = new CountTally();
    return new Sink(counts::sink, () -> receiver.accept(counts.sum()), () -> {});
  }

  /** Leaves the stream open. */
  static Sink console(OutputStream out, int k, long bufferBytes) {
    return new Sink(TextDump.to(out, Calculator.CONSOLE, k, bufferBytes), () -> {}, () -> {});
  }

  static Sink textFile(Path target, int k, long bufferBytes) {
    AtomicFile file = AtomicFile.create(target);
    try {
      OutputStream out =
          BgzfOutput.ifAskedBy(target.toString(), Files.newOutputStream(file.staged()));
      return new Sink(
          TextDump.to(out, target.toString(), k, bufferBytes),
          () -> {
            Io.run("write", target, out::close);
            file.commit();
          },
          () -> {
            try (file) {
              Io.run("write", target, out::close);
            }
          });
    } catch (IOException e) {
      file.close();
      throw MerqException.io("write", target, e);
    }
  }

  @Override
  public void close() {
    discard.run();
  }
}
