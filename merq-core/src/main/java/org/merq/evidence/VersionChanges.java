package org.merq.evidence;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.merq.kmer.Histogram;
import org.merq.position.JoinedKmers;
import org.merq.position.KmerVisitor;

/** The k-mers that each assembly has gained and lost against the first, tallied in the merge. */
public final class VersionChanges {
  private final int assemblies;
  private final List<Tally> tallies = new ArrayList<>();

  /** Distinct reliable k-mers that only the later assembly holds, and only the first. */
  public record KmerChange(long gained, long lost) {}

  public VersionChanges(int assemblies) {
    this.assemblies = assemblies;
  }

  /** A visitor for one thread of the merge, which hands each block on to {@code next}. */
  public synchronized KmerVisitor visitor(KmerVisitor next) {
    Tally tally = new Tally();
    tallies.add(tally);
    return kmers -> {
      tally.add(kmers);
      next.visit(kmers);
    };
  }

  /** Empty for the first assembly, and for the row of all together. */
  public synchronized Optional<KmerChange> of(int assembly, long cutoff) {
    if (assembly == 0 || assembly >= assemblies) {
      return Optional.empty();
    }
    return Optional.of(
        new KmerChange(
            tallies.stream().mapToLong(t -> t.gained[assembly].build().distinctAbove(cutoff)).sum(),
            tallies.stream().mapToLong(t -> t.lost[assembly].build().distinctAbove(cutoff)).sum()));
  }

  /** By read count, as the cutoff is chosen later. */
  private final class Tally {
    private final Histogram.Builder[] gained = new Histogram.Builder[assemblies];
    private final Histogram.Builder[] lost = new Histogram.Builder[assemblies];

    Tally() {
      Arrays.setAll(gained, unused -> new Histogram.Builder());
      Arrays.setAll(lost, unused -> new Histogram.Builder());
    }

    void add(JoinedKmers kmers) {
      long[] reads = kmers.counts(0);
      long[] first = kmers.copies(0);
      for (int assembly = 1; assembly < assemblies; assembly++) {
        long[] later = kmers.copies(assembly);
        for (int i = 0; i < kmers.size(); i++) {
          if ((-first[i] ^ -later[i]) < 0) {
            (first[i] == 0 ? gained : lost)[assembly].add(reads[i]);
          }
        }
      }
    }
  }
}
