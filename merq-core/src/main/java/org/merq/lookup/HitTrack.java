package org.merq.lookup;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Function;
import org.merq.eval.IntervalSink;
import org.merq.io.TextOutput;
import org.merq.run.Job;
import org.merq.run.MerqException;

/** Passes the hits to a track writer. Those write files, so the track is copied out at the end. */
final class HitTrack<W extends IntervalSink & Closeable> implements CountSink {
  private final Path file;
  private final W writer;
  private final TextOutput out;
  private final CountRange range;

  HitTrack(Function<Path, W> writers, TextOutput out, CountRange range, Job job) {
    this.file = job.scratch().newPath(".track");
    this.writer = writers.apply(file);
    this.out = out;
    this.range = range;
  }

  @Override
  public void begin(String sequence) {
    writer.begin(sequence);
  }

  @Override
  public void kmer(long start, long end, long count) {
    if (range.contains(count)) {
      writer.add(start, end);
    }
  }

  @Override
  public void end(long length) {
    writer.end();
  }

  @Override
  public void finish() {
    close();
    byte[] buffer = new byte[1 << 16];
    try (InputStream in = Files.newInputStream(file)) {
      for (int read = in.read(buffer); read >= 0; read = in.read(buffer)) {
        out.bytes(buffer, 0, read);
      }
    } catch (IOException e) {
      throw MerqException.io("read", file, e);
    }
  }

  @Override
  public void close() {
    try {
      writer.close();
    } catch (IOException e) {
      throw MerqException.io("write", file, e);
    }
  }
}
