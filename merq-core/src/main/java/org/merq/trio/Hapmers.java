package org.merq.trio;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.merq.db.Content;
import org.merq.db.DatabaseScan;
import org.merq.db.DatabaseWriter;
import org.merq.db.KmerCursor;
import org.merq.db.KmerDatabase;
import org.merq.db.MarkerBasis;
import org.merq.db.PartitionEncoder;
import org.merq.db.Provenance;
import org.merq.evidence.ReliableCutoff;
import org.merq.kmer.CountLimits;
import org.merq.kmer.Histogram;
import org.merq.profile.TypicalDepth;
import org.merq.run.Job;
import org.merq.sort.MemoryPlan;

/** Finds the k-mers that mark each parent's haplotype. */
public final class Hapmers {
  /** The subject of the warnings on markers alone. No assembly has a name with a blank. */
  public static final String SUBJECT = "the markers";

  private final List<KmerDatabase> parents;
  private final HapmerCutoffs given;
  private final List<Path> targets;
  private final Job job;
  private final List<ParentSample> samples;
  private final List<Long> parentCutoffs;

  private Hapmers(List<KmerDatabase> parents, HapmerCutoffs given, List<Path> targets, Job job) {
    this.parents = parents;
    this.given = given;
    this.targets = targets;
    this.job = job;
    List<Histogram> own = MarkerOverlap.exclusive(parents, "Comparing the parents", job);
    samples =
        Stream.of(Parent.values())
            .map(
                one ->
                    ParentSample.of(
                        one, parents.get(one.index()), own.get(one.index()), given, job))
            .toList();
    TrioChecks.requireTwoIndividuals(samples, given);
    samples.forEach(sample -> sample.checkDepth(job));
    parentCutoffs =
        samples.stream()
            .map(one -> given.of(one.parent()).orElseGet(() -> one.cutoff(job)))
            .toList();
  }

  /**
   * Writes a marker set for each parent: its reliable k-mers that the other parent lacks. With the
   * child's reads, only those that the child inherited remain, with the child's counts.
   *
   * @param parents the mother and the father, of one spec with the child
   * @param targets where to write the maternal and the paternal set
   */
  public static Inheritance derive(
      List<KmerDatabase> parents,
      Optional<KmerDatabase> child,
      HapmerCutoffs cutoffs,
      List<Path> targets,
      Job job) {
    Hapmers hapmers = new Hapmers(parents, cutoffs, targets, job);
    if (child.isEmpty()) {
      Stream.of(Parent.values()).forEach(hapmers::writeParentOnly);
    }
    return new Inheritance(
        hapmers.samples.stream().map(ParentSample::own).toList(),
        hapmers.samples.stream().map(ParentSample::depth).toList(),
        hapmers.parentCutoffs,
        child.map(hapmers::writeInherited));
  }

  /** A first rise beyond the median is noise: the parents have left no errors to cut off. */
  private long childCutoff(Parent parent, Histogram inherited) {
    String subject = "the child's " + parent.label() + " k-mers";
    long valley = ReliableCutoff.of(inherited, SUBJECT, subject, "--child-min-count", job);
    return valley > TypicalDepth.median(inherited) ? 1 : valley;
  }

  private void writeParentOnly(Parent parent) {
    List<KmerDatabase> other = List.of(parents.get(parent.other().index()));
    writeAbove(parents.get(parent.index()), parentCutoffs.get(parent.index()), other, parent);
  }

  private Inheritance.Child writeInherited(KmerDatabase child) {
    List<Path> files = List.of(job.scratch().newPath(".kdb"), job.scratch().newPath(".kdb"));
    List<Histogram> origins = ChildSplitter.split(child, parents, parentCutoffs, files, job);
    // Even in shallow reads, most k-mers that are seen once are errors.
    long reliable = Math.max(1, child.histogram().leastReliable() - 1);
    long[] counts = origins.stream().mapToLong(origin -> origin.distinctAbove(reliable)).toArray();
    Parentage parentage = new Parentage(counts[0], counts[1], counts[2], counts[3]);
    TrioChecks.checkParentage(parentage, samples, job);
    List<Histogram> inherited = new ArrayList<>();
    List<Long> cutoffs = new ArrayList<>();
    for (Parent parent : Parent.values()) {
      try (KmerDatabase candidates = KmerDatabase.open(files.get(parent.index()))) {
        Histogram histogram = candidates.histogram();
        long cutoff = given.child().orElseGet(() -> childCutoff(parent, histogram));
        writeAbove(candidates, cutoff, List.of(), parent);
        inherited.add(histogram);
        cutoffs.add(cutoff);
      }
    }
    Histogram shared = origins.get(3);
    Histogram rest = child.histogram().minus(List.of(inherited.get(0), inherited.get(1), shared));
    return new Inheritance.Child(inherited, cutoffs, shared, rest, parentage);
  }

  /** Writes the k-mers of {@code source} above the cutoff that are in none of {@code excluded}. */
  private void writeAbove(
      KmerDatabase source, long cutoff, List<KmerDatabase> excluded, Parent parent) {
    Path target = targets.get(parent.index());
    try (DatabaseWriter writer =
        DatabaseWriter.create(target, source.spec(), MemoryPlan.of(job).streamBytes())) {
      String stage = "Writing the " + parent.label() + " hap-mers";
      DatabaseScan.run(stage, source, excluded, () -> new Filter(writer.encoder(), cutoff), job);
      List<String> inputs = parents.get(parent.index()).provenance().inputs();
      writer.commit(
          new Provenance("hapmers", inputs, Content.MARKERS, CountLimits.NONE, MarkerBasis.NONE));
    }
    try (KmerDatabase written = KmerDatabase.open(target)) {
      long genome = MarkerSets.reliableKmers(parents.get(parent.index()).histogram());
      String file = samples.get(parent.index()).file();
      String remedy =
          "check that the samples are a trio and that the parents differ; add --parents-assembled if"
              + " they are assemblies, or set --%s-min-count and --child-min-count"
                  .formatted(parent.label());
      TrioChecks.checkCount(parent, file, written.histogram().distinct(), genome, remedy, job);
    }
  }

  private record Filter(PartitionEncoder out, long cutoff) implements DatabaseScan.Visitor {
    @Override
    public void begin(int partition) {
      out.begin(partition);
    }

    @Override
    public void visit(KmerCursor block, int size, long[][] others) {
      for (int i = 0; i < size; i++) {
        if ((others.length == 0 || others[0][i] == 0) && block.counts()[i] > cutoff) {
          out.add(block.heads()[i], block.tails()[i], block.counts()[i]);
        }
      }
    }

    @Override
    public void end() {
      out.end();
    }
  }
}
