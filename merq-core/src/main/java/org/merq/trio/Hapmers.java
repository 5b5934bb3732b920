package org.merq.trio;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.merq.db.Content;
import org.merq.db.KmerDatabase;
import org.merq.db.MarkerBasis;
import org.merq.db.Provenance;
import org.merq.evidence.ReliableCutoff;
import org.merq.kmer.CountLimits;
import org.merq.kmer.Histogram;
import org.merq.profile.TypicalDepth;
import org.merq.run.Job;

/** Finds the k-mers that mark each parent's haplotype. */
public final class Hapmers {
  /** The subject of the warnings on markers alone. No assembly has a name with a blank. */
  public static final String SUBJECT = "the markers";

  private final List<KmerDatabase> parents;
  private final HapmerCutoffs given;
  private final Set<Parent> standIns;
  private final List<Path> targets;
  private final Job job;
  private final Kinship kinship;
  private final List<ParentSample> samples;
  private final List<MarkerRule> rules;

  private Hapmers(
      List<KmerDatabase> parents,
      Optional<KmerDatabase> child,
      HapmerCutoffs given,
      Set<Parent> standIns,
      List<Path> targets,
      Job job) {
    this.parents = parents;
    this.given = given;
    this.standIns = standIns;
    this.targets = targets;
    this.job = job;
    List<ParentSample> asRead = ParentSample.pair(parents, MarkerOverlap.NO_CUTOFFS, given, job);
    kinship = new Kinship(new SiteSurvey(asRead, child, job));
    List<Long> strayCutoffs =
        asRead.stream()
            .map(one -> kinship.strays(one.parent()).map(one::strayCutoff).orElse(0L))
            .toList();

    samples =
        strayCutoffs.equals(MarkerOverlap.NO_CUTOFFS)
            ? asRead
            : ParentSample.pair(parents, strayCutoffs, given, job);
    TrioChecks.requireTwoIndividuals(samples, given, kinship);
    samples.forEach(one -> TrioChecks.refuseTheChild(one, kinship.isTheChild(one.parent())));
    rules = samples.stream().map(one -> rule(one, strayCutoffs)).toList();
  }

  /**
   * Writes a marker set for each parent: its reliable k-mers that the other parent lacks. With the
   * child's reads, only those that the child inherited remain, with the child's counts; and none,
   * if a parent is wrong.
   *
   * @param parents the mother and the father, of one spec with the child
   * @param standIns those that need not be the child's
   * @param targets where to write the maternal and the paternal set
   */
  public static Inheritance derive(
      List<KmerDatabase> parents,
      Optional<KmerDatabase> child,
      HapmerCutoffs cutoffs,
      Set<Parent> standIns,
      List<Path> targets,
      Job job) {
    Hapmers hapmers = new Hapmers(parents, child, cutoffs, standIns, targets, job);
    if (child.isEmpty()) {
      hapmers.samples.forEach(hapmers::writeParentOnly);
    }
    return new Inheritance(
        hapmers.samples.stream().map(ParentSample::own).toList(),
        hapmers.rules,
        child.map(hapmers::writeInherited));
  }

  private MarkerRule rule(ParentSample sample, List<Long> strayCutoffs) {
    int own = sample.parent().index();
    long cutoff = given.of(sample.parent()).orElseGet(() -> sample.cutoff(job));
    // A k-mer among the parent's stray ones may be the other's marker, and cannot mark both.
    return new MarkerRule(
        Math.max(cutoff, strayCutoffs.get(own)),
        samples.get(1 - own).ceilingFor(sample),
        strayCutoffs.get(1 - own));
  }

  /** A first rise beyond the median is noise: the parents have left no errors to cut off. */
  private long childCutoff(Parent parent, Histogram inherited) {
    String subject = "the child's " + parent.label() + " k-mers";
    long valley = ReliableCutoff.of(inherited, SUBJECT, subject, "--child-min-count", job);
    return valley > TypicalDepth.median(inherited) ? 1 : valley;
  }

  private void writeParentOnly(ParentSample sample) {
    Parent parent = sample.parent();
    MarkerRule rule = rules.get(parent.index());
    List<KmerDatabase> other = List.of(parents.get(parent.other().index()));
    write(sample, sample.database(), other, (own, others) -> rule.test(own, others) < 0);
    check(sample);
  }

  private Inheritance.Child writeInherited(KmerDatabase child) {
    List<Path> files = List.of(job.scratch().newPath(".kdb"), job.scratch().newPath(".kdb"));
    List<Histogram> origins = ChildSplitter.split(child, parents, rules, files, job);
    // Even in shallow reads, most k-mers that are seen once are errors.
    boolean assembled = ParentSample.isAssembledChild(child);
    long reliable = assembled ? 0 : Math.max(1, child.histogram().leastReliable() - 1);
    long[] counts = origins.stream().mapToLong(origin -> origin.distinctAbove(reliable)).toArray();
    Parentage parentage = new Parentage(counts[0], counts[1], counts[2], counts[3]);
    Optional<String> doubt = TrioChecks.judgeParents(parentage, kinship, samples, standIns);

    List<Histogram> inherited = new ArrayList<>();
    List<Long> cutoffs = new ArrayList<>();
    for (ParentSample sample : samples) {
      try (KmerDatabase candidates = KmerDatabase.open(files.get(sample.parent().index()))) {
        Histogram histogram = candidates.histogram();
        long cutoff =
            given
                .child()
                .orElseGet(
                    () ->
                        assembled || doubt.isPresent()
                            ? reliable
                            : childCutoff(sample.parent(), histogram));
        write(sample, candidates, List.of(), (count, unused) -> doubt.isEmpty() && count > cutoff);
        inherited.add(histogram);
        cutoffs.add(cutoff);
      }
    }
    if (doubt.isEmpty()) {
      samples.forEach(this::check);
    }
    Histogram shared = origins.get(3);
    Histogram rest = child.histogram().minus(List.of(inherited.get(0), inherited.get(1), shared));
    return new Inheritance.Child(inherited, cutoffs, shared, rest, parentage, doubt);
  }

  private void write(
      ParentSample sample,
      KmerDatabase source,
      List<KmerDatabase> other,
      MarkerFilter.CountTest test) {
    List<String> inputs = sample.database().provenance().inputs();
    Provenance provenance =
        new Provenance("hapmers", inputs, Content.MARKERS, CountLimits.NONE, basis(sample));
    MarkerFilter.write(source, other, test, provenance, targets.get(sample.parent().index()), job);
  }

  private MarkerBasis basis(ParentSample sample) {
    Parent parent = sample.parent();
    MarkerRule rule = rules.get(parent.index());
    boolean judged = kinship.childDepth() > 0;
    // One haplotype is all of an inbred parent. Of another, it is no better than a relative's.
    boolean standIn =
        standIns.contains(parent) || (sample.haplotypes() == 1 && kinship.lacksAlleles(parent));
    // Each parent supplies about half of the heterozygous sites.
    double unlike = !standIn ? 0 : judged ? 2 * kinship.oppositeShare(parent) : 1;
    double missed = Math.min(1, sample.missed() + unlike);
    double kept =
        standIn || missed > ParentSample.MAX_MISSED ? kinship.keptShare(parent, rule.cutoff()) : 1;
    double spared =
        kinship
            .strays(parent.other())
            .map(strays -> 1 - ParentSample.shareAbove(strays, rule.strayCutoff()))
            .orElse(1.0);
    return new MarkerBasis(
        sample.depth(), (double) kinship.childDepth(), missed, kept * spared, standIn);
  }

  private void check(ParentSample sample) {
    Parent parent = sample.parent();
    try (KmerDatabase written = KmerDatabase.open(targets.get(parent.index()))) {
      TrioChecks.checkBasis(parent, sample.file(), written.provenance().basis(), job);
      long genome = MarkerSets.reliableKmers(sample.database().histogram());
      String remedy =
          ("check that the samples are a trio and that the parents differ, or set "
                  + "--%s-min-count and --child-min-count")
              .formatted(parent.label());
      TrioChecks.checkCount(
          parent, sample.file(), written.histogram().distinct(), genome, remedy, job);
    }
  }
}
