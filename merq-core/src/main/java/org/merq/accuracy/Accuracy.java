package org.merq.accuracy;

import com.google.common.collect.Iterators;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import org.merq.copies.Coverage;
import org.merq.db.KmerDatabase;
import org.merq.evidence.CopySpectrum;
import org.merq.evidence.KmerTotals;
import org.merq.position.PositionListener;
import org.merq.position.SequenceSet;
import org.merq.profile.GenomeProfile;
import org.merq.run.Job;
import org.merq.sort.LongSpill;

/**
 * The base accuracy of the assemblies of one evaluation. Each assembly's scan needs its {@link
 * #listener}; after the scans come the adjusted QVs and the calls.
 */
public final class Accuracy implements AutoCloseable {
  private final List<SequenceSet> assemblies;
  private final KmerTotals evaluation;
  private final List<DipTally> tallies = new ArrayList<>();
  private final List<LongSpill> dips = new ArrayList<>();
  private final Job job;

  public Accuracy(
      List<SequenceSet> assemblies, KmerTotals evaluation, GenomeProfile profile, Job job) {
    this.assemblies = assemblies;
    this.evaluation = evaluation;
    this.job = job;
    double readErrorRate =
        profile
            .reading()
            .map(reading -> reading.readErrorRate().value())
            .filter(Double::isFinite)
            .orElse(0.0);
    long valley = evaluation.reads().reliableCutoff().orElse(0);
    List<Coverage> coverages = Coverage.of(evaluation, profile);
    for (int i = 0; i < assemblies.size(); i++) {
      CopySpectrum spectrum = evaluation.assemblies().get(i).spectrum();
      DepthScale scale = new DepthScale(coverages.get(i), spectrum, readErrorRate, valley);
      tallies.add(new DipTally(evaluation.spec().k(), scale));
      dips.add(new LongSpill(job.scratch()));
    }
  }

  public PositionListener listener(int assembly) {
    DipTally tally = tallies.get(assembly);
    return new DipFinder(tally.k, tally.scale, tally, dip -> dip.write(dips.get(assembly)));
  }

  /** One for each of {@link KmerTotals#rows}. */
  public List<AdjustedQv> adjustedQvs() {
    return IntStream.range(0, evaluation.rows().size())
        .mapToObj(row -> estimator(row).adjustedQv())
        .toList();
  }

  /**
   * Locates all assemblies' errors and finds their corrections, in one pass over the database.
   *
   * @param sinks one for each assembly
   */
  public List<ErrorCalls> call(KmerDatabase reads, List<? extends ErrorSink> sinks) {
    List<ErrorCaller> callers = new ArrayList<>();
    for (int i = 0; i < assemblies.size(); i++) {

      callers.add(new ErrorCaller(assemblies.get(i), dips.get(i), estimator(i)));
    }
    Iterator<byte[]> spellings =
        Iterators.concat(Iterators.transform(callers.iterator(), ErrorCaller::spellings));
    try (LongSpill supports = EditSupport.of(spellings, reads, job)) {
      LongSpill.Reader reader = supports.reader();
      List<ErrorCalls> calls = new ArrayList<>();
      for (int i = 0; i < callers.size(); i++) {
        calls.add(callers.get(i).call(reader, sinks.get(i)));
      }
      return calls;
    }
  }

  @Override
  public void close() {
    dips.forEach(LongSpill::close);
  }

  private ErrorEstimator estimator(int row) {
    DipTally tally = row < tallies.size() ? tallies.get(row) : DipTally.sum(tallies);
    return new ErrorEstimator(tally, evaluation.rows().get(row).support().total());
  }
}
