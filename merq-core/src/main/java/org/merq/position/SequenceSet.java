package org.merq.position;

import com.google.common.collect.Comparators;
import it.unimi.dsi.fastutil.HashCommon;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.merq.kmer.KmerSpec;
import org.merq.kmer.Kmers;
import org.merq.kmer.RollingKmer;
import org.merq.sort.SpillFile;

/**
 * Sequences kept in a temporary file, one after the other with a newline after each. A
 * <em>position</em> counts letters in that file. If the set is homopolymer-compressed the letters
 * are too, and a second file holds each one's <em>coordinate</em> in its sequence as it was given.
 */
public final class SequenceSet implements AutoCloseable {
  /** No canonical k-mer is all T. */
  public static final long NO_KMER = -1;

  private final String label;
  private final KmerSpec spec;
  private final SequenceIndex index;
  private final SpillFile letters;
  private final SpillFile coordinates;

  SequenceSet(
      String label, KmerSpec spec, SequenceIndex index, SpillFile letters, SpillFile coordinates) {
    this.label = label;
    this.spec = spec;
    this.index = index;
    this.letters = letters;
    this.coordinates = coordinates;
  }

  /** The set's name in results. */
  public String label() {
    return label;
  }

  public KmerSpec spec() {
    return spec;
  }

  /** The number of sequences. */
  public int size() {
    return index.size();
  }

  public String name(int sequence) {
    return index.name(sequence);
  }

  /** The length of a sequence as it was given. */
  public long length(int sequence) {
    return index.length(sequence);
  }

  public long totalLength() {
    return IntStream.range(0, size()).mapToLong(this::length).sum();
  }

  /** The names of at most so many of some sequences, longest first. */
  public List<String> longestNames(IntStream sequences, int count) {
    Comparator<Integer> longestFirst =
        Comparator.<Integer>comparingLong(i -> -length(i)).thenComparing(i -> i);
    return sequences.boxed().collect(Comparators.least(count, longestFirst)).stream()
        .map(this::name)
        .toList();
  }

  /** The first name that two sequences share, if any. Only names of one hash are compared. */
  public Optional<String> repeatedName() {
    long[] keys = new long[size()];
    Arrays.setAll(keys, i -> ((long) name(i).hashCode() << 32) | i);
    Arrays.sort(keys);
    Set<String> alike = new HashSet<>();
    for (int i = 1; i < keys.length; i++) {
      if (keys[i] >> 32 != keys[i - 1] >> 32) {
        alike.clear();
      } else {
        alike.add(name((int) keys[i - 1]));
        if (alike.contains(name((int) keys[i]))) {
          return Optional.of(name((int) keys[i]));
        }
      }
    }
    return Optional.empty();
  }

  /** The position of a sequence's first letter; that of the end for {@link #size}. */
  public long start(int sequence) {
    return index.start(sequence);
  }

  /** Copies stored letters from a position on. Past the end come newlines. */
  public void readLetters(long position, byte[] into, int length) {
    readLetters(position, into, 0, length);
  }

  void readLetters(long position, byte[] into, int at, int length) {
    int stored = stored(position, length);
    letters.read(ByteBuffer.wrap(into, at, stored).slice(), position);
    Arrays.fill(into, at + stored, at + length, (byte) '\n');
  }

  /** Takes the k-mer that ends at a position, which is hashed if it has over 32 bases. */
  public interface KmerAt {
    void accept(long kmer, long position);
  }

  /** Passes on every position between two, with {@link #NO_KMER} where none ends. */
  public void forEachKmer(int k, long start, long end, KmerAt action) {
    RollingKmer kmer = new RollingKmer(k);
    long first = Math.max(0, start - k + 1);
    byte[] letters = new byte[(int) Math.min(1 << 16, end - first)];
    for (long from = first; from < end; from += letters.length) {
      int length = (int) Math.min(letters.length, end - from);
      readLetters(from, letters, length);
      for (int i = 0; i < length; i++) {
        boolean whole = kmer.push(Kmers.code(letters[i]));
        if (from + i >= start) {
          action.accept(
              !whole
                  ? NO_KMER
                  : k > 32 ? HashCommon.murmurHash3(kmer.head()) ^ kmer.tail() : kmer.head(),
              from + i);
        }
      }
    }
  }

  @Override
  public void close() {
    letters.delete();
    coordinates.delete();
  }

  int sequenceAt(long position) {
    return index.sequenceAt(position);
  }

  long positions() {
    return start(size());
  }

  /** Copies the coordinates of a compressed set's letters from a position on, a long for each. */
  public void readCoordinates(long position, ByteBuffer into, int length) {
    coordinates.read(
        into.clear().limit(stored(position, length) * Long.BYTES), position * Long.BYTES);
  }

  private int stored(long position, int length) {
    return (int) Math.max(0, Math.min(length, positions() - position));
  }
}
