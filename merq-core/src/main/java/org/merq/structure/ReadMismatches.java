package org.merq.structure;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * A stretch of an assembly that one read follows, and the <em>marks</em> where it has another base
 * or none that can be told. Everywhere else in it, the read has the assembly's base.
 *
 * <p>It is stored as its start and number of marks, its length and strand, and then two marks to a
 * number. A mark is an offset, a length and a base.
 */
final class ReadMismatches {
  /** The base of a mark that is no lone substitution; the four bases are 0 to 3. */
  static final int UNCLEAR = 4;

  /** A mark can hold offsets of twice this. */
  static final int MAX_LENGTH = 1 << 20;

  static final int MAX_MARK_LENGTH = 255;

  private static final int COUNT_BITS = 21;
  private static final int BASE_BITS = 3;
  private static final int OFFSET_SHIFT = BASE_BITS + Byte.SIZE;

  private final long[] numbers;
  private final int at;

  private ReadMismatches(long[] numbers, int at) {
    this.numbers = numbers;
    this.at = at;
  }

  /** The reads of a sequence's records, by their starts. */
  static List<ReadMismatches> read(long[] records) {
    List<ReadMismatches> reads = new ArrayList<>();
    for (int at = 0; at < records.length; at += widthOf(records[at])) {
      reads.add(new ReadMismatches(records, at));
    }
    reads.sort(Comparator.comparingLong(ReadMismatches::start));
    return reads;
  }

  static void write(
      PackedRange extent, boolean reverse, int[] marks, int count, PlaceSpill.Writer out) {
    ByteBuffer rest = out.add(extent.start() << COUNT_BITS | count);
    rest.putLong(extent.length() << 1 | (reverse ? 1 : 0));
    for (int mark = 0; mark < count + count % 2; mark++) {
      rest.putInt(mark < count ? marks[mark] : 0);
    }
  }

  static int mark(int offset, int length, int base) {
    return offset << OFFSET_SHIFT | length << BASE_BITS | base;
  }

  static long placeOf(long first) {
    return first >>> COUNT_BITS;
  }

  static int widthOf(long first) {
    return 2 + (countOf(first) + 1) / 2;
  }

  long start() {
    return placeOf(numbers[at]);
  }

  long end() {
    return start() + (numbers[at + 1] >>> 1);
  }

  boolean reverse() {
    return (numbers[at + 1] & 1) != 0;
  }

  int marks() {
    return countOf(numbers[at]);
  }

  long markStart(int index) {
    return start() + (markAt(index) >>> OFFSET_SHIFT);
  }

  long markEnd(int index) {
    return markStart(index) + (markAt(index) >>> BASE_BITS & MAX_MARK_LENGTH);
  }

  int markBase(int index) {
    return markAt(index) & (1 << BASE_BITS) - 1;
  }

  private int markAt(int index) {
    return (int) (numbers[at + 2 + index / 2] >>> (index % 2 == 0 ? Integer.SIZE : 0));
  }

  private static int countOf(long first) {
    return (int) first & (1 << COUNT_BITS) - 1;
  }
}
