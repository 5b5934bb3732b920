package org.merq.seq;

import java.util.Arrays;

/** What a parser found in a chunk, in order. A name or a sequence may come in many spans. */
final class Spans {
  /** A record starts at {@code from}, on the line {@link Chunk#firstLine} plus {@code to}. */
  static final int RECORD = 0;

  static final int NAME = 1;
  static final int BASES = 2;

  /** Four-bit codes of BAM; positions count half bytes, and {@code from} is even. */
  static final int PACKED_BASES = 3;

  private static final int FIELDS = 3;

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

  int size() {
    return size;
  }

  int kind(int span) {
    return fields[FIELDS * span];
  }

  int from(int span) {
    return fields[FIELDS * span + 1];
  }

  int to(int span) {
    return fields[FIELDS * span + 2];
  }
}
