package org.merq.cli.eval;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.merq.db.KmerDatabase;
import org.merq.kmer.Histogram;
import org.merq.run.Job;
import org.merq.trio.Hapmers;
import org.merq.trio.Inheritance;
import org.merq.trio.MarkerSets;

/**
 * The markers of trio mode, checked and open.
 *
 * @param inChild each marker set by the child's read counts
 * @param origin absent for ready marker sets
 */
record Trio(
    TrioOptions options,
    List<KmerDatabase> markers,
    List<Histogram> inChild,
    Optional<Inheritance> origin)
    implements AutoCloseable {
  /** {@code given} are the parents' databases or the ready sets, as the options say. */
  static Trio prepare(TrioOptions options, List<KmerDatabase> given, KmerDatabase child, Job job) {
    if (options.isReady()) {
      MarkerSets.check(given, job);
      return new Trio(options, given, MarkerSets.inChild(given, child, job), Optional.empty());
    }
    List<Path> files = List.of(job.scratch().newPath(".kdb"), job.scratch().newPath(".kdb"));
    Inheritance origin = Hapmers.derive(given, Optional.of(child), options.cutoffs(), files, job);
    List<KmerDatabase> markers = files.stream().map(KmerDatabase::open).toList();
    List<Histogram> inChild = markers.stream().map(KmerDatabase::histogram).toList();
    return new Trio(options, markers, inChild, Optional.of(origin));
  }

  @Override
  public void close() {
    markers.forEach(KmerDatabase::close);
  }
}
