package org.merq.eval;

import java.util.stream.LongStream;
import org.merq.evidence.Evidence;
import org.merq.evidence.EvidenceJoin;
import org.merq.position.PositionListener;
import org.merq.position.SequenceSet;
import org.merq.position.Stretch;

/**
 * Tells one haplotype with repeats from two haplotypes in one file, whose spectra look alike. Two
 * haplotypes share k-mers all along their length; repeats leave long stretches unique.
 */
final class RepeatSpacing implements PositionListener {
  private static final int WINDOW = 1000;
  private static final int PLACES = 16;

  /** Haplotypes that differ at one base in seven still share twice as many 21-mers. */
  private static final double MAX_REPEATED = 0.02;

  private long uniqueWindows;
  private long windows;
  private int kmers;
  private int repeated;

  private RepeatSpacing() {}

  /** From a look at a few places; must come before the join's scans. */
  static boolean mayHoldAllHaplotypes(EvidenceJoin join, int index, SequenceSet assembly) {
    long positions = assembly.start(assembly.size());
    RepeatSpacing spacing = new RepeatSpacing();
    join.preview(
        index, LongStream.range(0, PLACES).map(place -> place * positions / PLACES), spacing);
    return 2 * spacing.uniqueWindows <= spacing.windows;
  }

  @Override
  public void accept(Stretch stretch) {
    for (int i = stretch.from(); i < stretch.to(); i++) {
      long copies = Evidence.ownCopies(stretch.values()[i]);
      kmers += copies > 0 ? 1 : 0;
      repeated += copies > 1 ? 1 : 0;
      if (kmers == WINDOW) {
        // A window that is repeated nearly throughout speaks for neither.
        windows += repeated < (1 - MAX_REPEATED) * WINDOW ? 1 : 0;
        uniqueWindows += repeated < MAX_REPEATED * WINDOW ? 1 : 0;
        kmers = 0;
        repeated = 0;
      }
    }
  }
}
