package org.merq.accuracy;

import java.util.Arrays;
import java.util.Optional;
import org.merq.kmer.Kmers;
import org.merq.position.SequenceSet;

/** The changes of one base at an anchor, each spelled out with k - 1 bases on either side. */
final class Candidates {
  /** Three substitutions, a deletion and four insertions. */
  static final int COUNT = 8;

  private static final int DELETION = 3;
  private static final int FIRST_INSERTION = 4;
  private static final byte UNKNOWN = 'N';

  private final int k;
  private final Site.Anchor anchor;

  /** Upper case, with the anchor at index k. */
  private final byte[] context;

  Candidates(SequenceSet assembly, int sequence, Site site, Site.Anchor anchor) {
    this.k = assembly.spec().k();
    this.anchor = anchor;
    context = new byte[2 * k + 1];
    long origin = anchor.position() - k;
    long from = Math.max(origin, site.from());
    long to = Math.min(origin + context.length, Math.min(site.to(), assembly.length(sequence)));
    byte[] letters = new byte[(int) (to - from)];
    assembly.readLetters(assembly.start(sequence) + from, letters, letters.length);
    Arrays.fill(context, UNKNOWN);
    for (int i = 0; i < letters.length; i++) {
      int code = Kmers.code(letters[i]);
      context[(int) (from - origin) + i] = code == Kmers.INVALID ? UNKNOWN : Kmers.letter(code);
    }
  }

  /** The letters that {@link #spell} takes for each candidate. */
  static int width(int k) {
    return 2 * k;
  }

  /** All candidates, each ended by at least one letter that is no base. */
  byte[] spell() {
    byte[] letters = new byte[COUNT * width(k)];
    Arrays.fill(letters, UNKNOWN);
    for (int candidate = 0; candidate < COUNT; candidate++) {
      int at = candidate * width(k);
      int cut = candidate < FIRST_INSERTION ? k : gap();
      System.arraycopy(context, cut - (k - 1), letters, at, k - 1);
      at += k - 1;
      if (candidate != DELETION) {
        letters[at++] = newBase(candidate);
      }
      System.arraycopy(context, candidate < FIRST_INSERTION ? k + 1 : cut, letters, at, k - 1);
    }
    return letters;
  }

  /** The error that a candidate mends. An indel's interval is the run of its base. */
  LocatedError locate(int candidate, long support, int sequence, int depth) {
    long origin = anchor.position() - k;
    if (candidate < DELETION) {
      Edit edit = new Edit(origin + k, text(context[k]), text(newBase(candidate)), support);
      return new LocatedError(sequence, origin + k, origin + k + 1, depth, Optional.of(edit));
    }
    boolean extra = candidate == DELETION;
    byte base = extra ? context[k] : newBase(candidate);
    int from = extra ? k : gap();
    int to = from;
    while (from > 1 && context[from - 1] == base) {
      from--;
    }
    while (to < context.length && context[to] == base) {
      to++;
    }
    // At a sequence's start, the neighbour is the base after.
    boolean atStart = origin + from == 0;
    String shorter = text(context[atStart ? from + (extra ? 1 : 0) : from - 1]);
    String longer = atStart ? text(base) + shorter : shorter + text(base);
    long position = Math.max(0, origin + from - 1);
    Edit edit = new Edit(position, extra ? longer : shorter, extra ? shorter : longer, support);
    long start = from == to ? position : origin + from;
    return new LocatedError(
        sequence, start, Math.max(start + 1, origin + to), depth, Optional.of(edit));
  }

  private int gap() {
    return k + (int) (anchor.gap() - anchor.position());
  }

  private byte newBase(int candidate) {
    return Kmers.letter(
        candidate < DELETION
            ? (Kmers.code(context[k]) + 1 + candidate) % 4
            : candidate - FIRST_INSERTION);
  }

  private static String text(byte letter) {
    return Character.toString(letter);
  }
}
