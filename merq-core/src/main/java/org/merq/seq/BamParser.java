package org.merq.seq;

import it.unimi.dsi.fastutil.bytes.ByteArrays;
import it.unimi.dsi.fastutil.io.FastByteArrayOutputStream;
import org.merq.run.InputException;
import org.merq.seq.compression.BadData;
import org.merq.seq.compression.Bgzf;
import org.merq.seq.compression.Words;

/**
 * Finds the primary records in decompressed BAM, without making objects of them as htsjdk would.
 */
final class BamParser implements ChunkParser {

  /** Offsets in the fixed part of a record, which starts with the size of what follows. */
  private static final int NAME_SIZE = 12;

  private static final int CIGAR_COUNT = 16;
  private static final int FLAGS = 18;
  private static final int BASE_COUNT = 20;
  private static final int FIXED_BYTES = 36;

  /** More than the longest nanopore read takes with its tags. A larger record is never held. */
  private static final int MAX_HELD_BYTES = 32 << 20;

  /** What comes after the bytes that are being skipped. */
  private enum Field {
    MAGIC_OR_RECORD_SIZE(4),
    MAGIC_AND_TEXT_SIZE(8),
    REFERENCE_COUNT(4),
    REFERENCE_NAME_SIZE(4),
    RECORD(FIXED_BYTES),
    /** All the rest of a record, whose tags decide on the bases before them. */
    TAGGED(0),
    NAME(0),
    BASES(0),
    QUALITIES(0);

    /** 0 for what varies in size, and is passed on as spans. */
    final int size;

    Field(int size) {
      this.size = size;
    }
  }

  private final String file;
  private final boolean wholeRecords;
  private final byte[] field = new byte[FIXED_BYTES];
  private final ParseTotals totals;

  /** The start of a tagged record that goes on in a later chunk. */
  private final FastByteArrayOutputStream held = new FastByteArrayOutputStream();

  private Field next = Field.MAGIC_AND_TEXT_SIZE;
  private int fieldFill;
  private long skip;
  private long referencesLeft;
  private long records;

  /** Of the current record: the bytes of its CIGAR and after its bases, and its bases. */
  private long cigarBytes;

  private long bytesAfterBases;
  private int bases;

  /** The bytes or bases that the current field still lacks. */
  private int left;

  /**
   * Counting and placing need no names, qualities and duplex parents, which {@code wholeRecords}
   * adds.
   */
  BamParser(String file, boolean wholeRecords, ParseTotals totals) {
    this.file = file;
    this.wholeRecords = wholeRecords;
    this.totals = totals;
  }

  @Override
  public void parse(Chunk chunk) {
    chunk.spans.clear();
    chunk.firstLine = records;
    parse(chunk, held.length > 0 ? completeHeld(chunk) : 0, chunk.length);
  }

  private void parse(Chunk chunk, int from, int end) {
    int at = from;
    while (skip < end - at) {
      at += (int) skip;
      skip = 0;
      if (next == Field.TAGGED) {
        at = takeTagged(chunk, at, end);
      } else {
        at = next.size == 0 ? takeSpan(chunk, at, end) : takeField(chunk, at);
      }
    }
    skip -= end - at;
  }

  /** Spans point into their chunk, so the whole record is put behind the chunk's own bytes. */
  private int completeHeld(Chunk chunk) {
    int taken = Math.min(left - held.length, chunk.length);
    held.write(chunk.bytes, 0, taken);
    if (held.length == left) {
      chunk.bytes = ByteArrays.ensureCapacity(chunk.bytes, chunk.length + left);
      System.arraycopy(held.array, 0, chunk.bytes, chunk.length, left);
      held.reset();
      parse(chunk, chunk.length, chunk.length + left);
    }
    return taken;
  }

  private int takeTagged(Chunk chunk, int at, int end) {
    if (end - at < left) {
      held.write(chunk.bytes, at, end - at);
      return end;
    }
    int tags = at + left - (int) (bytesAfterBases - bases);
    boolean parent = DuplexTag.isParent(chunk.bytes, tags, at + left);
    totals.duplexParents += parent ? 1 : 0;
    if (parent && !wholeRecords) {
      expect(left, Field.MAGIC_OR_RECORD_SIZE, 0);
    } else {
      addRecord(chunk, at, parent ? DuplexTag.PARENT_FLAG : 0);
    }
    return at;
  }

  private int takeSpan(Chunk chunk, int at, int end) {
    int shift = next == Field.BASES ? 1 : 0;
    int count = Math.min(left, (end - at) << shift);
    int kind =
        next == Field.BASES
            ? Spans.PACKED_BASES
            : next == Field.NAME ? Spans.NAME : Spans.QUALITIES;
    chunk.spans.add(kind, at << shift, (at << shift) + count);
    left -= count;
    if (left == 0) {
      endSpans();
    }
    return at + ((count + shift) >> shift);
  }

  private void endSpans() {
    if (next == Field.NAME) {
      expect(cigarBytes, Field.BASES, bases);
    } else if (next == Field.BASES && wholeRecords) {
      expect(0, Field.QUALITIES, bases);
    } else {
      expect(bytesAfterBases - (wholeRecords ? bases : 0), Field.MAGIC_OR_RECORD_SIZE, 0);
    }
  }

  private void expect(long skipped, Field field, int size) {
    skip += skipped;
    next = field;
    left = size;
    if (field.size == 0 && size == 0) {
      endSpans();
    }
  }

  private int takeField(Chunk chunk, int at) {
    int count = Math.min(next.size - fieldFill, chunk.length - at);
    System.arraycopy(chunk.bytes, at, field, fieldFill, count);
    fieldFill += count;
    if (fieldFill == next.size && next == Field.MAGIC_OR_RECORD_SIZE) {
      // In place of a size, the magic number starts a file that was joined on by cat.
      next = Words.getInt(field, 0) == Bgzf.BAM_MAGIC ? Field.MAGIC_AND_TEXT_SIZE : Field.RECORD;
    } else if (fieldFill == next.size) {
      fieldFill = 0;
      if (next == Field.RECORD) {
        startRecord(chunk, at);
      } else {
        readHeaderField();
      }
    }
    return at + count;
  }

  private void readHeaderField() {
    long value = Integer.toUnsignedLong(Words.getInt(field, next.size - Integer.BYTES));
    if (next == Field.MAGIC_AND_TEXT_SIZE) {
      skip = value;
      next = Field.REFERENCE_COUNT;
      return;
    }
    if (next == Field.REFERENCE_COUNT) {
      referencesLeft = value;
    } else {
      skip = value + Integer.BYTES;
      referencesLeft--;
    }
    next = referencesLeft > 0 ? Field.REFERENCE_NAME_SIZE : Field.MAGIC_OR_RECORD_SIZE;
  }

  private void startRecord(Chunk chunk, int at) {
    records++;
    long rest = Words.getInt(field, 0) + (long) Integer.BYTES - FIXED_BYTES;
    int nameSize = field[NAME_SIZE] & 0xff;
    cigarBytes = (long) Integer.BYTES * Words.getShort(field, CIGAR_COUNT);
    bases = Words.getInt(field, BASE_COUNT);
    bytesAfterBases = rest - nameSize - cigarBytes - (bases + 1L) / 2;
    if (nameSize == 0 || bases < 0 || bytesAfterBases < bases) {
      throw BadData.damaged(file, "record " + records, "BAM", "its sizes do not add up");
    }
    int flags = Words.getShort(field, FLAGS);
    if (!AlignedRead.isPrimary(flags)) {
      expect(rest, Field.MAGIC_OR_RECORD_SIZE, 0);
    } else if (!AlignedRead.isPaired(flags) && bytesAfterBases > bases && rest <= MAX_HELD_BYTES) {
      expect(0, Field.TAGGED, (int) rest);
    } else {
      addRecord(chunk, at, 0);
    }
  }

  private void addRecord(Chunk chunk, int at, int moreFlags) {
    int nameSize = field[NAME_SIZE] & 0xff;
    int flags = Words.getShort(field, FLAGS) | moreFlags;
    chunk.spans.addRecord(at, (int) (records - chunk.firstLine), flags);
    if (wholeRecords) {
      expect(0, Field.NAME, nameSize);
    } else {
      expect(nameSize + cigarBytes, Field.BASES, bases);
    }
  }

  @Override
  public void checkLetters(Chunk chunk) {
    Spans spans = chunk.spans;
    long record = chunk.firstLine;
    for (int span = 0; span < spans.size(); span++) {
      if (spans.kind(span) == Spans.RECORD) {
        record = chunk.firstLine + spans.to(span);
      } else if (spans.kind(span) == Spans.PACKED_BASES
          && Letters.hasZeroCode(chunk.bytes, spans.from(span), spans.to(span))) {
        throw basesLeftOut(file, "record " + record);
      }
    }
  }

  @Override
  public void finish() {
    if (next != Field.MAGIC_OR_RECORD_SIZE || skip > 0 || fieldFill > 0) {
      boolean started =
          next == Field.RECORD || (next == Field.MAGIC_OR_RECORD_SIZE && fieldFill > 0);
      long record = started ? records + 1 : records;
      throw BadData.cut(file, record == 0 ? "header" : "record " + record, "it ends here");
    }
  }

  static InputException basesLeftOut(String file, String place) {
    return new InputException(
        file,
        place,
        "this read has '=' in place of bases that match the reference",
        "give the original reads, or convert the file to CRAM and give its reference");
  }
}
