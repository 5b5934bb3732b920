package org.merq.seq;

import it.unimi.dsi.fastutil.bytes.ByteArrays;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * Some reads, from any format. A {@link ReadScanner} gives their letters alone. A {@link
 * LibraryReader} also gives their names, their mates, and the text to write them back as.
 */
public final class ReadBatch {
  /** About what a named read's objects take. */
  private static final int OVERHEAD_BYTES = 96;

  /** Takes the batches of one thread of a scan. */
  public interface Sink {
    /** May overwrite the letters, but not keep the batch. */
    void accept(ReadBatch reads);

    /** Called on the sink's thread after its last batch, unless the scan has failed. */
    default void finish() {}
  }

  /** The letters, which end with those of the open read from {@link #open} to {@link #length}. */
  byte[] letters = ByteArrays.EMPTY_ARRAY;

  int open;
  int length;

  /** Whether the open read is stored as its reverse complement. */
  boolean reverse;

  int file;

  /** Each read's start and end. */
  private final IntArrayList bounds = new IntArrayList();

  private final List<String> names = new ArrayList<>();
  private final List<byte[]> texts = new ArrayList<>();
  private final BitSet secondMates = new BitSet();
  private long namedBytes;

  /** The number of reads, with each mate counted. */
  public int size() {
    return bounds.size() / 2;
  }

  /**
   * ASCII letters of either case, with {@code '\n'} between sequences. U has become T; ambiguity
   * codes and gaps are left in.
   */
  public byte[] letters() {
    return letters;
  }

  /** Where the letters of all reads end. */
  public int end() {
    return length;
  }

  public int start(int read) {
    return bounds.getInt(2 * read);
  }

  public int length(int read) {
    return bounds.getInt(2 * read + 1) - start(read);
  }

  /** For a scan, the index of the reads' file among those that are read. */
  public int file() {
    return file;
  }

  /** The first word of the header. */
  public String name(int read) {
    return names.get(read);
  }

  /** Whether this is the mate of the read before it. False beyond the last read. */
  public boolean isSecondMate(int read) {
    return secondMates.get(read);
  }

  /** Makes a read the mate of the one before it. */
  public void pairWithPrevious(int read) {
    secondMates.set(read);
  }

  byte[] text(int read) {
    return texts.get(read);
  }

  /** About how many bytes the batch holds. */
  long footprint() {
    return length + namedBytes;
  }

  /** Empties a scan's batch for the next chunk. */
  void clear() {
    open = 0;
    length = 0;
    bounds.clear();
  }

  /** Adds letters to the open read. */
  void append(byte[] bytes, int from, int to) {
    reserve(to - from);
    System.arraycopy(bytes, from, letters, length, to - from);
    length += to - from;
  }

  /** Adds a span to the open read, unpacking it if need be. */
  void append(Chunk chunk, int span) {
    int from = chunk.spans.from(span);
    int to = chunk.spans.to(span);
    if (chunk.spans.kind(span) != Spans.PACKED_BASES) {
      append(chunk.bytes, from, to);
      if (chunk.hasUracil) {
        Letters.toDna(letters, length - (to - from), length);
      }
    } else {
      reserve(to - from);
      Letters.unpack(chunk.bytes, from / 2, to - from, letters, length);
      length += to - from;
    }
  }

  /** Ends the open read, as pieces of at most so many letters; an empty one leaves none. */
  void endRead(int maxLetters) {
    for (int from = open, to; from < length; from = to) {
      to = from + Math.min(maxLetters, length - from);
      bounds.add(from);
      bounds.add(to);
    }
    separate();
  }

  /** Ends the open read, which is kept whole even if it is empty. */
  void endRead(String name, byte[] text) {
    bounds.add(open);
    bounds.add(length);
    names.add(name);
    texts.add(text);
    namedBytes += OVERHEAD_BYTES + name.length() + text.length;
    separate();
  }

  private void separate() {
    reserve(1);
    letters[length++] = '\n';
    open = length;
  }

  private void reserve(int more) {
    if (more > letters.length - length) {
      letters = ByteArrays.grow(letters, length + more, length);
    }
  }
}
