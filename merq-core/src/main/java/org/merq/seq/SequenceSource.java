package org.merq.seq;

import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.merq.run.MerqException;
import org.merq.run.Monitor;

/** An open sequence file: its format, its chunks and their parser. */
final class SequenceSource implements AutoCloseable {
  private final String name;
  private final SequenceFormat format;
  private final BulkStream in;
  private final ChunkParser parser;

  private SequenceSource(String name, SequenceFormat format, BulkStream in, ChunkParser parser) {
    this.name = name;
    this.format = format;
    this.in = in;
    this.parser = parser;
  }

  static SequenceSource open(Path file, SequenceInput context, Monitor.Progress progress) {
    String name = SequenceFiles.name(file);
    try {
      PeekStream raw =
          new PeekStream(RawStream.open(file, context.stdin(), progress), Compression.HEAD_BYTES);
      PeekStream in =
          new PeekStream(Compression.of(raw.head()).decode(raw), FormatSniffer.HEAD_BYTES);
      SequenceFormat format =
          FormatSniffer.recognise(in.head())
              .orElseThrow(() -> FormatSniffer.refusal(name, in.head()));
      return new SequenceSource(
          name, format, in, new FastxParser(name, format != SequenceFormat.FASTA));
    } catch (IOException e) {
      throw MerqException.io("read", name, e);
    }
  }

  String name() {
    return name;
  }

  SequenceFormat format() {
    return format;
  }

  ChunkParser parser() {
    return parser;
  }

  /**
   * Takes the next piece of the file, on one thread at a time. The result, which any thread may
   * run, completes and prepares the chunk; it is null at the end of the file.
   */
  @Nullable Runnable claim(Chunk chunk) {
    try {
      if (in.canReserve()) {
        BulkStream.Reservation reservation = in.reserve();
        return () -> load(reservation, chunk);
      }
      chunk.length = 0;
      int count;
      do {
        count = in.read(chunk.bytes, chunk.length, Chunk.CAPACITY - chunk.length);
        chunk.length += Math.max(count, 0);
      } while (count >= 0 && chunk.length < Chunk.CAPACITY && !in.canReserve());
      return chunk.length == 0 ? null : () -> parser.prepare(chunk);
    } catch (IOException e) {
      throw MerqException.io("read", name, e);
    }
  }

  private void load(BulkStream.Reservation reservation, Chunk chunk) {
    try {
      reservation.load(chunk);
    } catch (IOException e) {
      throw MerqException.io("read", name, e);
    }
    parser.prepare(chunk);
  }

  @Override
  public void close() {
    try {
      in.close();
    } catch (IOException e) {
      throw MerqException.io("read", name, e);
    }
  }
}
