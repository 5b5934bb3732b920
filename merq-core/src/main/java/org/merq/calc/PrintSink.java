package org.merq.calc;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.merq.io.AtomicFile;
import org.merq.io.OrderedOutput;
import org.merq.io.TextOutput;
import org.merq.kmer.Kmers;
import org.merq.run.Io;
import org.merq.run.MerqException;
import org.merq.seq.BgzfOutput;

/** Writes a result as lines of k-mer, tab and count. */
final class PrintSink implements Sink {
  private final OutputStream out;
  private final String name;
  private final @Nullable AtomicFile file;
  private final OrderedOutput ordered;
  private final int k;

  private PrintSink(
      OutputStream out, String name, @Nullable AtomicFile file, int k, long bufferBytes) {
    this.out = out;
    this.name = name;
    this.file = file;
    this.ordered = new OrderedOutput(out, bufferBytes);
    this.k = k;
  }

  /** Leaves the stream open. */
  static PrintSink toConsole(OutputStream out, int k, long bufferBytes) {
    return new PrintSink(out, Calculator.CONSOLE, null, k, bufferBytes);
  }

  static PrintSink toFile(Path target, int k, long bufferBytes) {
    AtomicFile file = AtomicFile.create(target);
    try {
      OutputStream out =
          BgzfOutput.ifAskedBy(target.toString(), Files.newOutputStream(file.staged()));
      return new PrintSink(out, target.toString(), file, k, bufferBytes);
    } catch (IOException e) {
      file.close();
      throw MerqException.io("write", target, e);
    }
  }

  @Override
  public Inlet inlet() {
    return new Inlet() {
      private final byte[] letters = new byte[k];
      private OutputStream task = OutputStream.nullOutputStream();
      private @Nullable TextOutput text;

      @Override
      public void begin(int partition) {
        task = ordered.task(partition);
        text = null;
      }

      @Override
      public void add(KmerStream block, int size) {
        TextOutput lines = text == null ? new TextOutput(task, name) : text;
        text = lines;
        for (int i = 0; i < size; i++) {
          Kmers.spell(block.heads[i], block.tails[i], k, letters, 0);
          lines.bytes(letters).tab().number(block.counts[i]).newline();
        }
        lines.flush();
      }

      @Override
      public void end() {
        closeStream(task);
      }
    };
  }

  @Override
  public void commit() {
    if (file != null) {
      closeStream(out);
      file.commit();
    }
  }

  @Override
  public void close() {
    if (file != null) {
      try (file) {
        closeStream(out);
      }
    }
  }

  private void closeStream(OutputStream stream) {
    Io.run("write", name, stream::close);
  }
}
