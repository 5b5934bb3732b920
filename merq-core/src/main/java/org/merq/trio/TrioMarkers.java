package org.merq.trio;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.apache.commons.lang3.StringUtils;
import org.merq.db.KmerDatabase;
import org.merq.kmer.Histogram;
import org.merq.run.Job;
import org.merq.run.WarningCode;
import org.merq.source.WorkFolder;

/**
 * The hap-mer sets of trio mode, checked and open.
 *
 * @param inChild each set by the child's read counts
 * @param inheritance absent for ready sets
 */
public record TrioMarkers(
    Parents parents,
    List<KmerDatabase> sets,
    List<Histogram> inChild,
    Optional<Inheritance> inheritance)
    implements AutoCloseable {

  /** {@code given} are the parents' databases or the ready sets. */
  public static TrioMarkers prepare(
      Parents parents, List<KmerDatabase> given, KmerDatabase child, WorkFolder work, Job job) {
    if (parents.ready()) {
      MarkerSets.check(given, parents.standIns(), job);
      return new TrioMarkers(
          parents, given, MarkerSets.inChild(given, child, job), Optional.empty());
    }
    List<Path> inputs = List.of(given.get(0).file(), given.get(1).file(), child.file());
    WorkFolder.Product<Inheritance> found =
        work.make(
            new WorkFolder.Recipe(
                "hapmers", parents.cutoffs() + ", " + parents.standIns(), inputs, 2),
            Inheritance.class,
            files ->
                Hapmers.derive(
                    given, Optional.of(child), parents.cutoffs(), parents.standIns(), files, job),
            job);
    found
        .findings()
        .doubt()
        .ifPresent(
            doubt -> job.warn(WarningCode.DOUBTFUL_PARENT, StringUtils.capitalize(doubt) + "."));
    List<KmerDatabase> sets = found.databases().stream().map(KmerDatabase::open).toList();
    return new TrioMarkers(parents, sets, histograms(sets), Optional.of(found.findings()));
  }

  /** Empty tallies, for the merge to fill. */
  public HapmerSpectra spectra(int assemblies, int maxCopies) {
    boolean own = parents.ownCounts();
    return new HapmerSpectra(own ? histograms(sets) : inChild, !own, assemblies, maxCopies);
  }

  public MarkerOrigin origin() {
    return MarkerOrigin.of(sets, parents.standIns(), inheritance);
  }

  @Override
  public void close() {
    sets.forEach(KmerDatabase::close);
  }

  private static List<Histogram> histograms(List<KmerDatabase> sets) {
    return sets.stream().map(KmerDatabase::histogram).toList();
  }
}
