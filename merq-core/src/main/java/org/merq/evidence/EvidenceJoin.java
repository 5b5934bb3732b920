package org.merq.evidence;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.merq.db.KmerDatabase;
import org.merq.position.KmerJoin;
import org.merq.position.KmerVisitor;
import org.merq.position.PositionValues;
import org.merq.position.SequenceSet;
import org.merq.position.StretchListener;
import org.merq.run.InputException;
import org.merq.run.Job;

/**
 * Compares assemblies with their reads. One merge gives the {@link KmerTotals}; after it, each
 * assembly can be scanned once for the {@link Evidence} at its positions.
 */
public record EvidenceJoin(KmerTotals totals, PositionValues positions) implements AutoCloseable {
  public static final int DEFAULT_MAX_COPIES = 4;

  /** With the reads alone, and the usual spectra. */
  public static EvidenceJoin join(KmerDatabase reads, Assemblies assemblies, Job job) {
    return join(reads, List.of(), assemblies, DEFAULT_MAX_COPIES, () -> kmers -> {}, job);
  }

  /**
   * Runs the merge.
   *
   * @param markers up to two sets of k-mers to flag in the evidence
   * @param maxCopies the most copies that get a class of their own in the spectra
   * @param visitors makes a further visitor for each thread; its database 0 is the reads, and the
   *     marker sets follow
   */
  public static EvidenceJoin join(
      KmerDatabase reads,
      List<KmerDatabase> markers,
      Assemblies assemblies,
      int maxCopies,
      Supplier<KmerVisitor> visitors,
      Job job) {
    if (markers.size() > 2) {
      throw new IllegalArgumentException("more than two marker sets");
    }
    List<SequenceSet> sets = assemblies.sets();
    List<TotalsTally> tallies = Collections.synchronizedList(new ArrayList<>());
    PositionValues positions =
        KmerJoin.run(
            sets,
            Stream.concat(Stream.of(reads), markers.stream()).toList(),
            () -> {
              TotalsTally tally = new TotalsTally(sets.size(), markers.size(), maxCopies);
              tallies.add(tally);
              KmerVisitor further = visitors.get();
              return kmers -> {
                tally.visit(kmers);
                further.visit(kmers);
              };
            },
            job);
    List<String> names = sets.stream().map(SequenceSet::label).toList();
    KmerTotals totals = TotalsTally.sum(tallies, names, reads);
    for (int i = 0; i < sets.size(); i++) {
      if (totals.assemblies().get(i).support().total() == 0) {
        positions.close();
        throw new InputException(
            assemblies.files().get(i),
            "no sequence has " + reads.spec().k() + " bases of A, C, G and T in a row",
            "check that it is the assembly");
      }
    }
    return new EvidenceJoin(totals, positions);
  }

  /** See {@link PositionValues#preview}. */
  public void preview(int assembly, LongStream wanted, StretchListener listener) {
    positions.preview(assembly, wanted, listener);
  }

  public void scan(int assembly, List<? extends StretchListener> listeners) {
    positions.scan(assembly, listeners);
  }

  @Override
  public void close() {
    positions.close();
  }
}
