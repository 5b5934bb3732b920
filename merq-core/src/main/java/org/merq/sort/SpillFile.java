package org.merq.sort;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.merq.run.MerqException;
import org.merq.run.Scratch;

/** A temporary file that many threads append to. It is made on the first write. */
public final class SpillFile {
  private final Scratch scratch;
  private @Nullable Path path;
  private long size;

  public SpillFile(Scratch scratch) {
    this.scratch = scratch;
  }

  /** Sets aside room at the end, and returns where it starts. */
  public synchronized long reserve(long bytes) {
    if (path == null) {
      path = scratch.newPath(".spill");
      try {
        Files.createFile(path);
      } catch (IOException e) {
        throw failure("make", e);
      }
    }
    size += bytes;
    return size - bytes;
  }

  /** Writes a buffer whose index 0 belongs at {@code position}. */
  public void write(ByteBuffer bytes, long position) {
    transfer(true, bytes, position);
  }

  /** Fills a buffer whose index 0 belongs at {@code position}. */
  public void read(ByteBuffer bytes, long position) {
    transfer(false, bytes, position);
  }

  public synchronized void delete() {
    try {
      if (path != null) {
        OpenSpills.forget(path);
        Files.deleteIfExists(path);
      }
    } catch (IOException e) {
      throw failure("remove", e);
    }
  }

  private MerqException failure(String action, IOException cause) {
    return MerqException.io(action + " the temporary file", String.valueOf(path), cause);
  }

  private void transfer(boolean writing, ByteBuffer bytes, long position) {
    try {
      while (bytes.hasRemaining()) {
        long at = position + bytes.position();
        FileChannel channel = OpenSpills.take(Objects.requireNonNull(path));
        try {
          if ((writing ? channel.write(bytes, at) : channel.read(bytes, at)) < 0) {
            throw new EOFException("another program has cut it short");
          }
        } finally {
          OpenSpills.giveBack(path);
        }
      }
    } catch (IOException e) {
      throw failure(writing ? "write" : "read", e);
    }
  }
}
