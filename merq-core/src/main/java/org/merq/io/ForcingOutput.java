package org.merq.io;

import com.google.common.util.concurrent.Uninterruptibles;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.jspecify.annotations.Nullable;

/**
 * Sends a growing file to disk in the background, so that little is left to wait for at its end.
 */
final class ForcingOutput extends OutputStream {
  private static final long BYTES_PER_FORCE = 16 << 20;

  private final Path file;
  private final OutputStream out;
  private long unforced;
  private @Nullable Thread forcing;
  private volatile @Nullable IOException failure;

  ForcingOutput(Path file) throws IOException {
    this.file = file;
    this.out = Files.newOutputStream(file);
  }

  static void force(Path file) throws IOException {
    try (FileChannel channel = FileChannel.open(file, StandardOpenOption.WRITE)) {
      channel.force(true);
    }
  }

  @Override
  public void write(int value) throws IOException {
    write(new byte[] {(byte) value}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int from, int length) throws IOException {
    out.write(bytes, from, length);
    unforced += length;
    if (unforced >= BYTES_PER_FORCE && (forcing == null || !forcing.isAlive())) {
      throwFailure();
      unforced = 0;
      forcing = new Thread(this::forceOrNote, "merq-force");
      forcing.setDaemon(true);
      forcing.start();
    }
  }

  @Override
  public void close() throws IOException {
    out.close();
    if (forcing != null) {
      Uninterruptibles.joinUninterruptibly(forcing);
    }
    throwFailure();
  }

  /** Linux reports a failed write to the first who forces the file, and to nobody after. */
  private void forceOrNote() {
    try {
      force(file);
    } catch (IOException e) {
      failure = e;
    }
  }

  private void throwFailure() throws IOException {
    IOException cause = failure;
    if (cause != null) {
      // A fresh one: try-with-resources cannot suppress an exception in itself.
      throw new IOException(cause.getMessage(), cause);
    }
  }
}
