package org.merq.lookup;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.merq.kmer.KmerSpec;
import org.merq.kmer.Kmers;

/** Cuts a stream of sequences, compressed if need be, into windows that overlap by k letters. */
final class Windows {
  static final int LETTERS = 1 << 15;

  /** Letters with a newline after each sequence, whose coordinate is the sequence's length. */
  static final class Window {
    final byte[] letters = new byte[LETTERS];
    final long[] coordinates = new long[LETTERS];

    /** Of the sequences whose first letters no earlier window held. */
    final List<String> names = new ArrayList<>();

    int size;

    /** The letters from here on start the next window again. */
    int own;
  }

  private final QueryReader query;
  private final KmerSpec spec;
  private Window last = new Window();
  private boolean inSequence;
  private boolean ended;
  private long length;
  private int previousCode;

  Windows(QueryReader query, KmerSpec spec) {
    this.query = query;
    this.spec = spec;
  }

  @Nullable Window next() {
    if (ended) {
      return null;
    }
    Window window = new Window();
    window.size = last.size - last.own;
    System.arraycopy(last.letters, last.own, window.letters, 0, window.size);
    System.arraycopy(last.coordinates, last.own, window.coordinates, 0, window.size);
    while (window.size < LETTERS && !ended) {
      if (inSequence) {
        addLetters(window);
      } else {
        beginSequence(window);
      }
    }
    window.own = ended ? window.size : window.size - spec.k();
    last = window;
    return window;
  }

  private void beginSequence(Window window) {
    String name = query.next();
    if (name == null) {
      ended = true;
      return;
    }
    window.names.add(name);
    inSequence = true;
    length = 0;
    previousCode = Kmers.INVALID;
  }

  private void addLetters(Window window) {
    int from = window.size;
    int read = query.read(window.letters, from, LETTERS - from);
    if (read < 0) {
      window.letters[from] = '\n';
      window.coordinates[window.size++] = length;
      inSequence = false;
      return;
    }
    if (spec.compressed()) {
      keepRunStarts(window, from + read);
    } else {
      for (int i = 0; i < read; i++) {
        window.coordinates[from + i] = length + i;
      }
      window.size += read;
    }
    length += read;
  }

  private void keepRunStarts(Window window, int to) {
    for (int from = window.size, at = from; at < to; at++) {
      int code = Kmers.code(window.letters[at]);
      if (code != previousCode || code == Kmers.INVALID) {
        window.letters[window.size] = window.letters[at];
        window.coordinates[window.size++] = length + at - from;
      }
      previousCode = code;
    }
  }
}
