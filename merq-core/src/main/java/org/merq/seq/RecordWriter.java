package org.merq.seq;

import it.unimi.dsi.fastutil.io.FastByteArrayOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.merq.run.Io;
import org.merq.run.MerqException;
import org.merq.seq.compression.BgzfStream;

/** Writes reads as they were read, in BGZF if the name asks for that. */
public final class RecordWriter implements Closeable {
  private final OutputStream out;
  private final String name;
  private final boolean compressed;

  /** Wraps a stream, which it closes; {@code name} decides on compression and stands in errors. */
  public RecordWriter(OutputStream out, String name) {
    this.out = out;
    this.name = name;
    this.compressed = BgzfOutput.isAskedBy(name);
  }

  public static RecordWriter create(Path file) {
    return Io.get(
        "write", file, () -> new RecordWriter(Files.newOutputStream(file), file.toString()));
  }

  /**
   * Compresses some reads, which many threads may do at once, and returns the step that writes
   * them.
   */
  public Runnable prepare(ReadBatch reads, IntPredicate chosen) {
    FastByteArrayOutputStream text = new FastByteArrayOutputStream();
    IntStream.range(0, reads.size()).filter(chosen).forEach(read -> text.write(reads.text(read)));
    byte[] bytes =
        compressed
            ? Io.get("write", name, () -> BgzfStream.compress(text.array, text.length))
            : text.toByteArray();
    return () -> Io.run("write", name, () -> out.write(bytes));
  }

  @Override
  public void close() {
    try (out) {
      if (compressed) {
        out.write(BgzfStream.endMarker());
      }
    } catch (IOException e) {
      throw MerqException.io("write", name, e);
    }
  }
}
