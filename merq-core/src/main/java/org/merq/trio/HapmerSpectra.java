package org.merq.trio;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.merq.evidence.ClassTally;
import org.merq.evidence.CopySpectrum;
import org.merq.kmer.Histogram;
import org.merq.position.JoinedKmers;
import org.merq.position.KmerVisitor;

/** The copies of each parent's hap-mers in each assembly, tallied during an evaluation's merge. */
public final class HapmerSpectra {
  private final int assemblies;
  private final int maxCopies;
  private final boolean byReadCounts;
  private final List<Histogram> markers;
  private final List<Tally> tallies = new ArrayList<>();

  /**
   * Prepares the tallies.
   *
   * @param markers the histograms of the whole maternal and paternal sets
   * @param byReadCounts whether those are by the child's read counts, or by the sets' own counts
   */
  public HapmerSpectra(
      List<Histogram> markers, boolean byReadCounts, int assemblies, int maxCopies) {
    this.markers = markers;
    this.byReadCounts = byReadCounts;
    this.assemblies = assemblies;
    this.maxCopies = maxCopies;
  }

  /** A visitor for one thread of the merge. */
  public synchronized KmerVisitor visitor() {
    Tally tally = new Tally();
    tallies.add(tally);
    return tally;
  }

  /** The spectrum of one assembly, or of all together for the index after the last. */
  public synchronized CopySpectrum of(int assembly, Parent parent) {
    List<ClassTally> parts =
        tallies.stream().map(t -> t.spectra[parent.index()][assembly]).toList();
    return CopySpectrum.of(markers.get(parent.index()), ClassTally.sum(parts));
  }

  private final class Tally implements KmerVisitor {
    private final ClassTally[][] spectra = new ClassTally[2][assemblies + 1];
    private final int[] rows = new int[JoinedKmers.CAPACITY];
    private final long[] counts = new long[JoinedKmers.CAPACITY];
    private final long[] copies = new long[JoinedKmers.CAPACITY];
    private final long[] totals = new long[JoinedKmers.CAPACITY];

    Tally() {
      for (ClassTally[] ofParent : spectra) {
        Arrays.setAll(ofParent, unused -> new ClassTally(maxCopies + 1));
      }
    }

    @Override
    public void visit(JoinedKmers kmers) {
      for (int parent = 0; parent < 2; parent++) {
        int size = select(kmers.counts(1 + parent), kmers.size());
        long[] multiplicities = kmers.counts(byReadCounts ? 0 : 1 + parent);
        for (int i = 0; i < size; i++) {
          counts[i] = multiplicities[rows[i]];
          totals[i] = 0;
        }
        for (int assembly = 0; assembly < assemblies; assembly++) {
          for (int i = 0; i < size; i++) {
            copies[i] = kmers.copies(assembly)[rows[i]];
            totals[i] += copies[i];
          }
          spectra[parent][assembly].add(copies, counts, size);
        }
        spectra[parent][assemblies].add(totals, counts, size);
      }
    }

    private int select(long[] markerCounts, int size) {
      int selected = 0;
      for (int row = 0; row < size; row++) {
        rows[selected] = row;
        selected += (int) (-markerCounts[row] >>> 63);
      }
      return selected;
    }
  }
}
