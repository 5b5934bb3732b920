package org.merq.seq;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.merq.io.StandardStream;
import org.merq.run.Io;
import org.merq.run.MerqException;
import org.merq.run.Monitor;
import org.merq.seq.compression.BulkStream;
import org.merq.seq.compression.InflateAhead;
import org.merq.seq.compression.PeekStream;
import org.merq.seq.compression.SpeculationPool;

/** An open sequence file: its format, its chunks and their parser. */
final class SequenceSource implements AutoCloseable {
  /** About what htsjdk holds for one container of CRAM. */
  private static final long CRAM_FOOTPRINT = 32 << 20;

  private final String name;
  private final SequenceFormat format;
  private final long footprint;
  private final BulkStream in;
  private final ChunkParser parser;
  private final @Nullable InflateAhead ahead;

  private SequenceSource(
      Path file,
      SequenceInput context,
      Monitor.Progress progress,
      boolean asText,
      Optional<SpeculationPool> pool) {
    Decompression.Content content =
        Decompression.openSequences(file, context.stdin(), progress, pool);
    ahead = content.ahead();
    PeekStream stream = content.stream();
    name = StandardStream.inputName(file);
    boolean graph = FormatSniffer.isGraph(stream.head());
    Optional<SequenceFormat> recognised =
        graph ? Optional.of(SequenceFormat.FASTA) : FormatSniffer.recognise(stream.head());
    if (recognised.isEmpty()) {
      close(name, stream);
      throw FormatSniffer.refusal(name, stream.head());
    }
    format = recognised.get();
    footprint = content.footprint() + (format == SequenceFormat.CRAM ? CRAM_FOOTPRINT : 0);
    if (graph) {
      in = new GfaSegments(name, stream);
      parser = new FastxParser(name, false);
    } else if (format == SequenceFormat.BAM && !asText) {
      in = stream;
      parser = new BamParser(name);
    } else {
      in =
          format.aligned()
              ? AlignedReads.open(name, format, stream, context.cramReference())
              : stream;
      parser = new FastxParser(name, format != SequenceFormat.FASTA);
    }
  }

  /** Opens a file for its bases alone, which may come packed. */
  static SequenceSource openForBases(
      Path file, SequenceInput context, Monitor.Progress progress, Optional<SpeculationPool> pool) {
    return new SequenceSource(file, context, progress, false, pool);
  }

  /** Opens a file so that its chunks are FASTA or FASTQ. */
  static SequenceSource openAsText(Path file, SequenceInput context) {
    return new SequenceSource(file, context, bytes -> {}, true, Optional.empty());
  }

  /** About how many bytes this source holds while it is open. */
  long footprint() {
    return footprint;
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
        BulkStream.Reservation reservation = in.reserve(chunk);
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

  /** Work for a thread that would otherwise wait for this source, and must run it; or null. */
  @Nullable Runnable spareWork() {
    return ahead == null ? null : ahead.offer();
  }

  private void load(BulkStream.Reservation reservation, Chunk chunk) {
    Io.run("read", name, reservation::load);
    parser.prepare(chunk);
  }

  @Override
  public void close() {
    close(name, in);
  }

  private static void close(String name, InputStream in) {
    Io.run("read", name, in::close);
  }
}
