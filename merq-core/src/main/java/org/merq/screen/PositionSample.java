package org.merq.screen;

import java.util.SplittableRandom;
import java.util.function.Consumer;
import org.merq.kmer.Kmers;
import org.merq.kmer.RollingKmer;
import org.merq.position.SequenceSet;
import org.merq.run.Workers;

/**
 * The k-mer at one random position in each stretch of {@code stride} positions. Positions, unlike
 * distinct k-mers, weigh repeats as the exact QV does. Every walk gives the same sample.
 */
record PositionSample(SequenceSet assembly, long stride) {
  private static final int CHUNK = 1 << 16;
  private static final long SEED = 1;

  interface Visitor {
    void visit(long head, long tail);
  }

  static long positions(SequenceSet assembly) {
    return assembly.start(assembly.size());
  }

  /** Shows the sample to a visitor, and returns the number of all k-mers, sampled or not. */
  long walk(Visitor visitor) {
    return walk(visitor, letters -> {});
  }

  /** Also shows all letters, in chunks that each k-mer lies wholly in one of. */
  long walk(Visitor visitor, Consumer<byte[]> chunks) {
    int k = assembly.spec().k();
    SplittableRandom random = new SplittableRandom(SEED);
    RollingKmer kmer = new RollingKmer(k);
    byte[] letters = new byte[CHUNK + k - 1];
    long kmers = 0;
    long next = random.nextLong(stride);
    for (long start = 0; start < positions(assembly); start += CHUNK) {
      Workers.checkCancelled();
      assembly.readLetters(start, letters, letters.length);
      kmers += kmersIn(letters, k);
      chunks.accept(letters);
      for (; next < start + CHUNK; next += stride - next % stride + random.nextLong(stride)) {
        if (load(kmer, letters, (int) (next - start), k)) {
          visitor.visit(kmer.head(), k > 32 ? kmer.tail() : 0);
        }
      }
    }
    return kmers;
  }

  private static boolean load(RollingKmer kmer, byte[] letters, int from, int k) {
    kmer.reset();
    boolean whole = false;
    for (int i = from; i < from + k; i++) {
      whole = kmer.push(Kmers.code(letters[i]));
    }
    return whole;
  }

  private static int kmersIn(byte[] letters, int k) {
    int kmers = 0;
    int bases = 0;
    for (byte letter : letters) {
      bases = Kmers.code(letter) == Kmers.INVALID ? 0 : bases + 1;
      kmers += bases >= k ? 1 : 0;
    }
    return kmers;
  }
}
