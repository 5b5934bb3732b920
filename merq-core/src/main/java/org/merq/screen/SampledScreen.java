package org.merq.screen;

import com.google.common.math.LongMath;
import java.math.RoundingMode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import org.merq.accuracy.dips.Disputes;
import org.merq.accuracy.estimate.AdjustedQv;
import org.merq.accuracy.estimate.SampledQv;
import org.merq.accuracy.kmers.Concordance;
import org.merq.accuracy.kmers.Identity;
import org.merq.contiguity.Masking;
import org.merq.db.KmerDatabase;
import org.merq.eval.diagnosis.Diagnosis;
import org.merq.eval.diagnosis.Subject;
import org.merq.evidence.Assemblies;
import org.merq.evidence.AssemblyKmers;
import org.merq.evidence.AssemblyNames;
import org.merq.evidence.CopySpectrum;
import org.merq.evidence.Support;
import org.merq.kmer.ErrorRate;
import org.merq.kmer.Histogram;
import org.merq.kmer.KmerSpec;
import org.merq.kmer.Kmers;
import org.merq.lookup.KmerTable;
import org.merq.lookup.TableProbe;
import org.merq.position.SequenceSet;
import org.merq.profile.GenomeProfile;
import org.merq.profile.ProfileOptions;
import org.merq.profile.Profiler;
import org.merq.profile.TypicalDepth;
import org.merq.run.Claim;
import org.merq.run.InputException;
import org.merq.run.Job;
import org.merq.run.MemoryLedger;
import org.merq.run.MerqException;
import org.merq.run.WarningCode;
import org.merq.run.Workers;
import org.merq.seq.ReadScanner;
import org.merq.seq.SequenceInput;
import org.merq.source.AssemblyFiles;
import org.merq.source.LibraryMarks;

/** Estimates QVs from a sample of the assemblies' k-mers, which is all that it keeps in memory. */
final class SampledScreen {
  /** A tag is the read count plus this, as it cannot be zero. */
  private static final int UNSEEN = 1;

  /** The reads' own errors have at most this share of the usual count. */
  private static final double MAX_ERROR_DEPTH = 0.1;

  private final Assemblies assemblies;

  private final long stride;
  private final HashSample ofReads;
  private final KmerSpec spec;
  private final Job job;
  private final long[] partitionSizes = new long[Kmers.PARTITIONS];

  private final List<SampledCounts> counts = new ArrayList<>();

  private SampledScreen(Assemblies assemblies, long sampleSize, Job job) {
    long positions = assemblies.sets().stream().mapToLong(PositionSample::positions).sum();
    this.assemblies = assemblies;
    this.stride = Math.max(1, LongMath.divide(positions, sampleSize, RoundingMode.CEILING));

    this.spec = assemblies.sets().get(0).spec();
    this.ofReads = HashSample.ofReads(spec, positions);
    this.job = job;
  }

  /**
   * A sample that does not fit in memory is taken in parts, with a pass over the reads for each.
   */
  static List<ScreenResult> run(
      Assemblies assemblies, SequenceInput input, long sampleSize, Job job) {
    // A list that comes through a pipe can be read only once.
    SequenceInput reads = input.expanded();
    SampledScreen screen = new SampledScreen(assemblies, sampleSize, job);
    for (int i = 0; i < assemblies.sets().size(); i++) {
      screen.survey(assemblies.sets().get(i), assemblies.files().get(i));
    }
    List<Integer> bounds = screen.plan(reads);
    for (int pass = 1; pass < bounds.size(); pass++) {
      screen.pass(reads, bounds.get(pass - 1), bounds.get(pass));
    }
    return screen.results();
  }

  private void survey(SequenceSet assembly, Path file) {
    PositionSample sample = new PositionSample(assembly, stride);
    long before = Arrays.stream(partitionSizes).sum();
    long total = sample.walk((head, tail) -> partitionSizes[Kmers.partition(head)]++);
    if (total == 0) {
      throw new InputException(
          file,
          "no sequence has " + spec.k() + " bases of A, C, G and T in a row",
          "check that it is the assembly");
    }
    long sampled = Arrays.stream(partitionSizes).sum() - before;
    if (sampled == 0) {
      throw new InputException(
          file, "the sample missed all its k-mers", "raise --sample, or screen it alone");
    }
    job.ledger().reserve(new MemoryLedger.Need("the counts of --sample", sampled));
    counts.add(new SampledCounts(sample, sampled, total));
  }

  /** The partitions at which passes start and end. */
  private List<Integer> plan(SequenceInput reads) {
    long capacity = KmerTable.capacity(spec, job.memory() / 2, false);
    List<Integer> bounds = new ArrayList<>(List.of(0));
    long held = 0;
    for (int partition = 0; partition < Kmers.PARTITIONS; partition++) {
      if (held > 0 && held + partitionSizes[partition] > capacity) {
        bounds.add(partition);
        held = 0;
      }
      held += partitionSizes[partition];
    }
    bounds.add(Kmers.PARTITIONS);
    if (bounds.size() > 2) {
      if (!reads.files().stream().allMatch(Files::isRegularFile)) {
        throw new MerqException(
            "the sample does not fit in memory, and piped reads cannot be read twice;"
                + " raise --memory, or give --sample "
                + capacity);
      }
      int passes = bounds.size() - 1;
      job.monitor().note("the reads are read " + passes + " times; more --memory would be faster");
    }
    return bounds;
  }

  private void pass(SequenceInput reads, int from, int to) {
    KmerTable table = new KmerTable(spec, Arrays.stream(partitionSizes, from, to).sum(), false);
    for (int partition = from; partition < to; partition++) {
      table.reserve(partition, partitionSizes[partition]);
    }
    for (SampledCounts part : counts) {
      part.sample.walk(
          (head, tail) -> {
            if (Kmers.partition(head) >= from && Kmers.partition(head) < to) {
              table.add(head, tail, UNSEEN);
            }
          });
    }
    TableProbe.Found count =
        (start, entry) -> table.raiseTag(entry, UNSEEN + SampledCounts.MAX_COUNT);
    ReadScanner.scan(
        reads,
        spec,
        job,
        () -> {
          TableProbe probe = new TableProbe(table);
          return batch -> {
            probe.scan(batch.letters(), 0, batch.end(), count);
            if (from == 0) {
              ofReads.add(batch.letters(), batch.end());
            }
          };
        });
    Workers.forEach(
        job.threads(), counts.size(), () -> assembly -> counts.get(assembly).fill(table));
  }

  private List<ScreenResult> results() {
    HashSample ofAll = ofReads.alike();
    List<Subject> subjects =
        IntStream.range(0, counts.size()).mapToObj(i -> subject(i, ofAll)).toList();
    job.holdWarnings();
    AssemblyKmers combined = ofAll.against(ofReads, AssemblyNames.COMBINED);
    diagnose(subjects, combined);
    double sharedErrors = sharedErrors(combined.spectrum());
    List<ScreenResult> results = new ArrayList<>();
    for (SampledCounts part : counts) {
      results.add(result(part.sample.assembly().label(), List.of(part), sharedErrors));
    }
    results.forEach(this::reviewResolution);
    if (counts.size() > 1) {
      results.add(result(AssemblyNames.COMBINED, counts, sharedErrors));
    }
    job.releaseWarnings();
    return results;
  }

  /** Takes an assembly's hash sample, and adds it to that of all. */
  private Subject subject(int assembly, HashSample ofAll) {
    SampledCounts part = counts.get(assembly);
    HashSample own = ofReads.alike();
    part.sample.walk(
        (head, tail) -> {},
        letters -> List.of(own, ofAll).forEach(sample -> sample.add(letters, letters.length)));
    SequenceSet set = part.sample.assembly();
    AssemblyKmers kmers = own.against(ofReads, set.label());
    long coverageEnds =
        Math.round(
            (double) part.coverageEnds() * (double) kmers.support().total() / (double) part.total);
    return Subject.of(kmers, set, AssemblyFiles.hasReadFormat(assemblies.files().get(assembly)))
        .scanned(support(part.histogram()), coverageEnds);
  }

  /** The checks of an evaluation, on the hash samples. */
  private void diagnose(List<Subject> subjects, AssemblyKmers combined) {
    LongSummaryStatistics totals =
        counts.stream().mapToLong(part -> part.total).summaryStatistics();
    try (KmerDatabase reads = ofReads.database(job)) {
      LibraryMarks.warning(reads)
          .filter(found -> LibraryMarks.isBorneOut(found, combined.support().share()))
          .ifPresent(job::warn);
      GenomeProfile profile = Profiler.fit(reads.histogram(), spec.k(), ProfileOptions.DEFAULT);
      double perSite =
          Math.max(1, (double) (spec.k() * combined.support().total()) / (double) totals.getSum());
      Identity identity =
          profile
              .reading()
              .filter(
                  fit ->
                      subjects.size() == 2
                          && profile.status() == GenomeProfile.Status.OK
                          && !fit.homozygous())
              .map(fit -> Concordance.of(combined.spectrum(), fit.kmerCoverage().value(), perSite))
              .map(sites -> Diagnosis.checkIdentity(sites, Disputes.NONE, job))
              .orElse(Identity.NOT_CHECKED);
      Diagnosis.check(profile, subjects, identity, OptionalLong.of(totals.getMax()), job);
    }
    job.monitor()
        .note(
            "a sample cannot judge the length of long homopolymers, so only merq eval gives a QV to quote");
    for (int i = 0; i < subjects.size(); i++) {
      AssemblyKmers kmers = subjects.get(i).result();
      Masking.check(kmers.name(), assemblies.contiguity(i), kmers.spectrum().classes(), job);
    }
    if (spec.compressed()) {
      job.warn(
          WarningCode.COMPRESSED_KMERS,
          "Compressed k-mers hide errors in the length of homopolymers, so there is no QV to quote. Leave out --compress.");
    }
  }

  /** How many reads repeat a wrong base by chance: a third of their errors there make that base. */
  private double sharedErrors(CopySpectrum spectrum) {
    Histogram reads = ofReads.histogram();
    Histogram lacked = spectrum.classes().get(0);
    long depth = TypicalDepth.median(reads.minus(List.of(lacked)));
    long wrong = lacked.between(1, 1 + (long) (MAX_ERROR_DEPTH * (double) depth)).total();
    double rate = ErrorRate.perBase((double) wrong / (double) (reads.total() + 1), spec.k());
    // The counts of errors must stay clear of the highest one that is kept.
    return Math.min(SampledCounts.MAX_COUNT / 2.0, (double) depth * rate / 3);
  }

  /** A k-mer in every k positions already meets every error. */
  private void reviewResolution(ScreenResult result) {
    AdjustedQv qv = result.adjusted();
    if (qv.isUnresolved()) {
      Diagnosis.checkResolution(result.name(), qv, job);
    } else if (qv.quoted().isBound() && stride > spec.k() && !job.withholds(Claim.QV)) {
      job.warnOf(
          result.name(),
          WarningCode.SMALL_SAMPLE,
          "The sample holds too few errors of %s to give more than a lower bound of its QV. Raise --sample, or use merq eval.",
          result.name());
    }
  }

  private ScreenResult result(String name, List<SampledCounts> parts, double sharedErrors) {
    Histogram sample = Histogram.sum(parts.stream().map(SampledCounts::histogram));
    double perError = Math.max(1, (double) spec.k() / (double) stride);
    // Haplotypes have their holes at the same places.
    double perHole = parts.stream().mapToDouble(part -> Math.max(perError, part.clumping())).sum();
    return new ScreenResult(
        name,
        support(sample),
        parts.stream().mapToLong(part -> part.total).sum(),
        SampledQv.of(sample, spec.k(), sharedErrors, perError, perHole),
        false);
  }

  private Support support(Histogram counts) {
    return new Support(spec.k(), counts.kmersAt(0), counts.distinct());
  }
}
