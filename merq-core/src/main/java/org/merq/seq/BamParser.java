package org.merq.seq;

import org.merq.run.InputException;
import org.merq.seq.compression.BadData;
import org.merq.seq.compression.Bgzf;
import org.merq.seq.compression.Words;

/**
 * Finds the packed bases of primary records in decompressed BAM, without making objects of them.
 */
final class BamParser implements ChunkParser {
  /** The flags of records that repeat a read: secondary and supplementary. */
  static final int NOT_PRIMARY = 0x900;

  /** Offsets in the fixed part of a record, which starts with the size of what follows. */
  private static final int NAME_SIZE = 12;

  private static final int CIGAR_COUNT = 16;
  private static final int FLAGS = 18;
  private static final int BASE_COUNT = 20;
  private static final int FIXED_BYTES = 36;

  /** What comes after the bytes that are being skipped. */
  private enum Field {
    MAGIC_OR_RECORD_SIZE(4),
    MAGIC_AND_TEXT_SIZE(8),
    REFERENCE_COUNT(4),
    REFERENCE_NAME_SIZE(4),
    RECORD(FIXED_BYTES),
    BASES(0);

    final int size;

    Field(int size) {
      this.size = size;
    }
  }

  private final String file;
  private final byte[] field = new byte[FIXED_BYTES];
  private Field next = Field.MAGIC_AND_TEXT_SIZE;
  private int fieldFill;
  private long skip;
  private long referencesLeft;
  private long records;
  private int basesLeft;
  private long bytesAfterBases;

  BamParser(String file) {
    this.file = file;
  }

  @Override
  public void parse(Chunk chunk) {
    chunk.spans.clear();
    chunk.firstLine = records;
    int at = 0;
    while (skip < chunk.length - at) {
      at += (int) skip;
      skip = 0;
      at = next == Field.BASES ? takeBases(chunk, at) : takeField(chunk, at);
    }
    skip -= chunk.length - at;
  }

  private int takeBases(Chunk chunk, int at) {
    int count = Math.min(basesLeft, 2 * (chunk.length - at));
    chunk.spans.add(Spans.PACKED_BASES, 2 * at, 2 * at + count);
    basesLeft -= count;
    if (basesLeft == 0) {
      skip = bytesAfterBases;
      next = Field.MAGIC_OR_RECORD_SIZE;
    }
    return at + (count + 1) / 2;
  }

  private int takeField(Chunk chunk, int at) {
    int count = Math.min(next.size - fieldFill, chunk.length - at);
    System.arraycopy(chunk.bytes, at, field, fieldFill, count);
    fieldFill += count;
    if (fieldFill == next.size && next == Field.MAGIC_OR_RECORD_SIZE) {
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
    long beforeBases = nameSize + (long) Integer.BYTES * Words.getShort(field, CIGAR_COUNT);
    int bases = Words.getInt(field, BASE_COUNT);
    bytesAfterBases = rest - beforeBases - (bases + 1L) / 2;
    if (nameSize == 0 || bases < 0 || bytesAfterBases < bases) {
      throw BadData.damaged(file, "record " + records, "BAM", "its sizes do not add up");
    }
    if (bases == 0 || (Words.getShort(field, FLAGS) & NOT_PRIMARY) != 0) {
      skip = rest;
      next = Field.MAGIC_OR_RECORD_SIZE;
    } else {
      chunk.spans.add(Spans.RECORD, at, (int) (records - chunk.firstLine));
      skip = beforeBases;
      basesLeft = bases;
      next = Field.BASES;
    }
  }

  @Override
  public void checkLetters(Chunk chunk) {
    Spans spans = chunk.spans;
    long record = chunk.firstLine;
    for (int span = 0; span < spans.size(); span++) {
      if (spans.kind(span) == Spans.RECORD) {
        record = chunk.firstLine + spans.to(span);
      } else if (Letters.hasZeroCode(chunk.bytes, spans.from(span), spans.to(span))) {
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
