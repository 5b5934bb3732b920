package org.merq.count;

import java.util.Arrays;

/**
 * The minimizer of every k-mer in a stretch. Position {@code 16 * column + row} is kept at {@code
 * rows[row][column]}, so that each loop uses one index for all its arrays: only then does the JIT
 * vectorise it.
 */
final class Minimizers {
  private static final int ROW_BITS = 4;
  private static final int ROWS = 1 << ROW_BITS;
  private static final int MIX = 0x9e3779b1;

  /** Keeps poly-A, which is common, from hashing to zero and winning every window. */
  private static final int SALT = 0x2c9277b5;

  private final SuperKmerFormat format;
  private final int[][] rows;
  private final int[][] wrapped;
  private final int[] forward;
  private final int[] nextForward;
  private final int[] reverse;
  private final int[] nextReverse;
  private final int[] changes;
  private int columns;

  Minimizers(SuperKmerFormat format, int capacity) {
    this.format = format;
    int length = capacity / ROWS + 16;
    rows = new int[ROWS][length];
    wrapped = new int[ROWS][length];
    forward = new int[length];
    nextForward = new int[length];
    reverse = new int[length];
    nextReverse = new int[length];
    changes = new int[length];
  }

  void find(PackedBases bases) {
    split(bases);
    for (int row = 0; row < ROWS; row++) {
      readForward(rows[row], 2 * row);
      keepCanonical(rows[row], 2 * row);
      hash(rows[row]);
    }
    for (int span = 1; span < format.window(); ) {
      int step = Math.min(span, format.window() - span);
      widen(step);
      span += step;
    }
    Arrays.fill(changes, 0, columns, 0);
    System.arraycopy(rows[ROWS - 1], 0, wrapped[0], 1, columns);
    for (int row = 0; row < ROWS; row++) {
      markChanges(rows[row], row == 0 ? wrapped[0] : rows[row - 1], row);
    }
  }

  /** The hash of the minimizer of the k-mer at a position. */
  int at(int position) {
    return rows[position & (ROWS - 1)][position >>> ROW_BITS];
  }

  /** A bit for each of 64 positions: whether its minimizer differs from the one before. */
  long changes(int group) {
    int column = 4 * group;
    return changes[column]
        | ((long) changes[column + 1] << 16)
        | ((long) changes[column + 2] << 32)
        | ((long) changes[column + 3] << 48);
  }

  private void split(PackedBases bases) {
    columns = 2 * bases.words;
    for (int word = 0; word < bases.words; word++) {
      long complement = bases.strands[bases.reverseStart / 32 + bases.words - 1 - word];
      forward[2 * word] = (int) (bases.strands[word] >>> 32);
      forward[2 * word + 1] = (int) bases.strands[word];
      reverse[2 * word] = (int) complement;
      reverse[2 * word + 1] = (int) (complement >>> 32);
    }
    System.arraycopy(forward, 1, nextForward, 0, columns);
    System.arraycopy(reverse, 1, nextReverse, 0, columns);
  }

  private void readForward(int[] row, int shift) {
    int[] first = forward;
    int[] second = nextForward;
    int rest = 31 - shift;
    int unused = 32 - 2 * format.minimizer();
    for (int i = 0, end = columns; i < end; i++) {
      row[i] = ((first[i] << shift) | (second[i] >>> 1 >>> rest)) >>> unused;
    }
  }

  private void keepCanonical(int[] row, int shift) {
    int[] first = reverse;
    int[] second = nextReverse;
    int rest = 31 - shift;
    int mask = (1 << (2 * format.minimizer())) - 1;
    for (int i = 0, end = columns; i < end; i++) {
      row[i] = min(row[i], ((first[i] >>> shift) | (second[i] << 1 << rest)) & mask);
    }
  }

  private void hash(int[] row) {
    for (int i = 0, end = columns; i < end; i++) {
      row[i] = hash(row[i]);
    }
  }

  /** Of a canonical minimizer's bases; never negative. */
  static int hash(int bases) {
    return ((bases ^ SALT) * MIX) >>> 1;
  }

  /** For numbers that are not negative. Java 17 does not vectorise {@link Math#min} of ints. */
  static int min(int a, int b) {
    return b + ((a - b) & ((a - b) >> 31));
  }

  /** Lowers each position's value to that of the position {@code step} further on. */
  private void widen(int step) {
    for (int row = Math.max(0, ROWS - step); row < ROWS; row++) {
      System.arraycopy(rows[(row + step) % ROWS], (row + step) / ROWS, wrapped[row], 0, columns);
    }
    for (int row = 0; row < ROWS; row++) {
      lower(rows[row], row + step < ROWS ? rows[row + step] : wrapped[row]);
    }
  }

  private void lower(int[] row, int[] other) {
    for (int i = 0, end = columns; i < end; i++) {
      row[i] = min(row[i], other[i]);
    }
  }

  private void markChanges(int[] row, int[] before, int bit) {
    int[] changes = this.changes;
    for (int i = 0, end = columns; i < end; i++) {
      changes[i] |= (((row[i] - before[i]) | (before[i] - row[i])) >>> 31) << bit;
    }
  }
}
