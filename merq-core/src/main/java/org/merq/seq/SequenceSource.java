package org.merq.seq;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.merq.io.StandardStream;
import org.merq.run.InputException;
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
  private static final long CRAM_BYTES = 32 << 20;

  final String name;
  final SequenceFormat format;
  final ChunkParser parser;
  final ParseTotals totals = new ParseTotals();

  /** How an aligned file's header says that it is sorted, if it does. */
  final String order;

  /** About how many bytes this source holds while it is open. */
  final long footprint;

  private final BulkStream in;
  private final @Nullable InflateAhead ahead;

  /**
   * Without {@code wholeRecords}, BAM gives only its bases and flags, and duplex parents are left
   * out.
   */
  SequenceSource(
      Path file,
      SequenceInput context,
      boolean wholeRecords,
      Monitor.Progress progress,
      Optional<SpeculationPool> pool) {
    Decompression.Content content =
        Decompression.openSequences(file, context.stdin(), progress, pool);
    ahead = content.ahead();
    PeekStream stream = content.stream();
    name = StandardStream.inputName(file);
    try {
      format = FormatSniffer.require(name, stream.head());
    } catch (InputException e) {
      Io.run("read", name, stream::close);
      throw e;
    }
    order = FormatSniffer.statedOrder(stream.head());
    footprint = content.footprint() + (format == SequenceFormat.CRAM ? CRAM_BYTES : 0);
    in =
        switch (format) {
          case FASTA ->
              FormatSniffer.isGraph(stream.head()) ? new GfaSegments(name, stream) : stream;
          case FASTQ, BAM -> stream;
          case SAM, CRAM -> AlignmentDecoder.open(name, format, stream, context.cramReference());
        };
    parser =
        format == SequenceFormat.BAM
            ? new BamParser(name, wholeRecords, totals)
            : new FastxParser(name, format != SequenceFormat.FASTA, wholeRecords, totals);
  }

  /**
   * Takes the next piece of the file, on one thread at a time. The result, which any thread may
   * run, completes and prepares the chunk; it is null at the end of the file.
   */
  @Nullable Runnable claim(Chunk chunk) {
    try {
      if (in.canReserve()) {
        Io.Action load = in.reserve(chunk);
        return () -> {
          Io.run("read", name, load);
          parser.prepare(chunk);
        };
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

  @Override
  public void close() {
    Io.run("read", name, in::close);
  }
}
