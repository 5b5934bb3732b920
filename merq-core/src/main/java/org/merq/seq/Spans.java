package org.merq.seq;

import java.util.Arrays;

/** What a parser found in a chunk, in order. A name or a sequence may come in many spans. */
final class Spans {
  /** A record starts at {@code from}, on the line {@link Chunk#firstLine} plus {@code to}. */
  static final int RECORD = 0;

  /** Only of BAM, like the qualities, and only if they were asked for. */
  static final int NAME = 1;

  static final int BASES = 2;

  /** Four-bit codes of BAM; positions count half bytes, and {@code from} is even. */
  static final int PACKED_BASES = 3;

  static final int QUALITIES = 4;

  private static final int FIELDS = 3;

  /** A record's SAM flags lie above its kind. */
  private static final int KIND_BITS = 3;

  private int[] fields = new int[FIELDS << 10];
  private int size;

  void clear() {
    size = 0;
  }

  void add(int kind, int from, int to) {
    int at = FIELDS * size++;
    if (at == fields.length) {
      fields = Arrays.copyOf(fields, 2 * at);
    }
    fields[at] = kind;
    fields[at + 1] = from;
    fields[at + 2] = to;
  }

  void addRecord(int from, int line, int flags) {
    add(flags << KIND_BITS | RECORD, from, line);
  }

  int size() {
    return size;
  }

  int kind(int span) {
    return fields[FIELDS * span] & ((1 << KIND_BITS) - 1);
  }

  int flags(int span) {
    return fields[FIELDS * span] >>> KIND_BITS;
  }

  int from(int span) {
    return fields[FIELDS * span + 1];
  }

  int to(int span) {
    return fields[FIELDS * span + 2];
  }
}
