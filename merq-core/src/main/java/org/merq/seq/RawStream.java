package org.merq.seq;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.merq.io.StandardStream;
import org.merq.run.Io;
import org.merq.run.Monitor;
import org.merq.seq.compression.BulkStream;
import org.merq.seq.compression.ChunkBuffer;

/** The bytes of a file, a pipe or standard input, counted as progress. */
final class RawStream extends BulkStream {
  private final InputStream in;
  private final @Nullable FileChannel channel;
  private final Monitor.Progress progress;

  /** The size of a regular file; 0 for a pipe, which can only be read in order. */
  private final long size;

  private long position;
  private boolean ended;

  RawStream(Path file, InputStream stdin, Monitor.Progress progress) throws IOException {
    this.progress = progress;
    size = SequenceFiles.checkReadable(file);
    channel = StandardStream.is(file) ? null : FileChannel.open(file);
    in = channel == null ? stdin : Channels.newInputStream(channel);
  }

  @Override
  protected int readSome(byte[] into, int from, int length) throws IOException {
    // A terminal or a named pipe may go on after it has signalled its end.
    int count = ended ? -1 : in.read(into, from, length);
    if (count < 0) {
      ended = true;
    } else {
      position += count;
      progress.advance(count);
    }
    return count;
  }

  @Override
  public long skip(long count) throws IOException {
    if (channel == null || count > size - position) {
      return super.skip(count);
    }
    position += count;
    channel.position(position);
    progress.advance(count);
    return count;
  }

  @Override
  public boolean canReserve() {
    return size - position >= ChunkBuffer.CAPACITY;
  }

  @Override
  public Io.Action reserve(ChunkBuffer chunk) throws IOException {
    FileChannel file = Objects.requireNonNull(channel);
    long start = position;
    position += ChunkBuffer.CAPACITY;
    file.position(position);
    return () -> {
      ByteBuffer buffer = ByteBuffer.wrap(chunk.bytes, 0, ChunkBuffer.CAPACITY);
      while (buffer.hasRemaining()) {
        if (file.read(buffer, start + buffer.position()) < 0) {
          throw new EOFException("it shrank while it was being read");
        }
      }
      chunk.length = ChunkBuffer.CAPACITY;
      progress.advance(ChunkBuffer.CAPACITY);
    };
  }

  @Override
  public void close() throws IOException {
    if (channel != null) {
      channel.close();
    }
  }
}
