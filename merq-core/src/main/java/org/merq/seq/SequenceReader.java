package org.merq.seq;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import it.unimi.dsi.fastutil.io.FastByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.merq.run.InputException;
import org.merq.run.Workers;
import org.merq.seq.compression.BadData;
import org.merq.seq.compression.Words;

/**
 * Streams the sequences of one file in order, and never holds one of FASTA or FASTQ whole unless it
 * is asked to. Records of SAM, BAM and CRAM come as they were sequenced, with FASTQ as their text.
 */
public final class SequenceReader implements AutoCloseable {
  /** The most text of a record that is held whole. */
  private static final int MAX_RECORD_BYTES = 1 << 30;

  private static final int END = -1;

  private final SequenceSource source;
  private final Chunk chunk = new Chunk();

  /** The record so far, which is at least its header. */
  private final FastByteArrayOutputStream text = new FastByteArrayOutputStream();

  /** Where the fields of a BAM record are put together. */
  private final ReadBatch field = new ReadBatch();

  private int span;

  /** Bytes of the current span that have been read. */
  private int used;

  /** Where in the chunk the text of the current record goes on; -1 unless it is being kept. */
  private int textFrom = -1;

  /** The unread bases of a BAM record, which must be whole before it can be turned round. */
  private ByteBuffer decoded = ByteBuffer.allocate(0);

  private boolean ended;
  private long records;
  private long line;

  private SequenceReader(SequenceSource source) {
    this.source = source;
  }

  public static SequenceReader open(Path file) {
    return open(file, SequenceInput.of(file));
  }

  /** Opens a file, with the standard input and the CRAM reference of {@code context}. */
  public static SequenceReader open(Path file, SequenceInput context) {
    return new SequenceReader(
        new SequenceSource(file, context, true, bytes -> {}, Optional.empty()));
  }

  public SequenceFormat format() {
    return source.format;
  }

  SequenceSource source() {
    return source;
  }

  /** Moves to the next sequence, past what is left of this one; false at the end of the file. */
  public boolean next() {
    for (; kind() != Spans.RECORD; span++) {
      if (ended) {
        return false;
      }
    }
    records++;
    line = chunk.firstLine + chunk.spans.to(span);
    used = 0;
    text.reset();
    if (format() == SequenceFormat.BAM) {
      decode(chunk.spans.flags(span++));
    } else {
      textFrom = chunk.spans.from(span++);
      endText();
    }
    return true;
  }

  /** The first word of the header; empty if the header has none. */
  public String name() {
    int start = nameStart();
    int length = nameEnd(start) - start;
    String name = new String(text.array, start, length, UTF_8);
    // What is not UTF-8 most likely comes from an older Windows program.
    return name.indexOf('\ufffd') < 0 ? name : new String(text.array, start, length, ISO_8859_1);
  }

  /** The rest of the header's line as it was written, with the blank that ends the name. */
  public byte[] description() {
    int start = nameEnd(nameStart());
    return Arrays.copyOfRange(text.array, start, find(start, value -> false));
  }

  /**
   * Copies the next letters of the sequence, without line ends and blanks, and with T for U.
   *
   * @return their number, which is {@code length} unless the sequence ends; -1 if none was left
   */
  public int read(byte[] into, int from, int length) {
    int done = Math.min(length, decoded.remaining());
    decoded.get(into, from, done);
    while (done < length && kind() == Spans.BASES) {
      int start = chunk.spans.from(span) + used;
      int count = Math.min(length - done, chunk.spans.to(span) - start);
      System.arraycopy(chunk.bytes, start, into, from + done, count);
      if (chunk.hasUracil) {
        Letters.toDna(into, from + done, from + done + count);
      }
      done += count;
      used += count;
      if (start + count == chunk.spans.to(span)) {
        span++;
        used = 0;
      }
    }
    return done == 0 && !decoded.hasRemaining() && kind() != Spans.BASES ? -1 : done;
  }

  /** Adds the sequence, of which nothing has been read, to a batch with its name and its text. */
  public void addTo(ReadBatch batch) {
    if (format() == SequenceFormat.BAM) {
      batch.append(decoded.array(), decoded.position(), decoded.limit());
    } else if (!ended) {
      textFrom = chunk.spans.from(span);
      for (; kind() == Spans.BASES; span++) {
        batch.append(chunk, span);
      }
      endText();
    }
    if (!Words.isLineEnd(text.array[text.length - 1])) {
      text.write('\n');
    }
    batch.endRead(name(), text.toByteArray());
  }

  /** Where the sequence starts, for messages: {@code "line 12"} or {@code "read 3"}. */
  public String place() {
    return format().aligned() ? "read " + records : "line " + line;
  }

  /** A fault of the current sequence. */
  public InputException fault(String problem, String remedy) {
    return new InputException(source.name, place(), problem, remedy);
  }

  @Override
  public void close() {
    source.close();
  }

  private int nameStart() {
    return find(1, value -> value > ' ');
  }

  private int nameEnd(int start) {
    return find(start, value -> value <= ' ');
  }

  /** The first such byte of the header from a position on, or else the end of its line. */
  private int find(int from, IntPredicate wanted) {
    int at = from;
    while (at < text.length
        && !Words.isLineEnd(text.array[at])
        && !wanted.test(text.array[at] & 0xff)) {
      at++;
    }
    return at;
  }

  private void decode(int flags) {
    byte[] terminated = gather(Spans.NAME);
    byte[] name = Arrays.copyOf(terminated, terminated.length - 1);
    for (byte value : name) {
      if (value == 0 || Words.isLineEnd(value)) {
        throw BadData.damaged(source.name, "record " + line, "BAM", "its name is not text");
      }
    }
    byte[] bases = gather(Spans.PACKED_BASES);
    int start = AlignedRead.addFastq(name, flags, bases, gather(Spans.QUALITIES), text);
    decoded = ByteBuffer.wrap(text.array, start, bases.length);
  }

  private byte[] gather(int kind) {
    field.clear();
    for (; kind() == kind; span++) {
      field.append(chunk, span);
    }
    return Arrays.copyOf(field.letters, field.length);
  }

  /** Keeps the text up to the next span. */
  private void endText() {
    if (kind() != END) {
      keepText(chunk.spans.from(span));
    }
    textFrom = -1;
  }

  private void keepText(int to) {
    if (text.length > MAX_RECORD_BYTES) {
      throw fault("this record is over 1 GiB, too long for a read", "split it");
    }
    text.write(chunk.bytes, textFrom, to - textFrom);
    textFrom = 0;
  }

  /** The kind of the current span, reading on until there is one. */
  private int kind() {
    while (span == chunk.spans.size() && !ended) {
      if (textFrom >= 0) {
        keepText(chunk.length);
      }
      nextChunk();
    }
    return ended ? END : chunk.spans.kind(span);
  }

  private void nextChunk() {
    Workers.checkCancelled();
    Runnable load = source.claim(chunk);
    if (load == null) {
      source.parser.finish();
      ended = true;
    } else {
      load.run();
      source.parser.parse(chunk);
      source.parser.checkLetters(chunk);
      span = 0;
    }
  }
}
