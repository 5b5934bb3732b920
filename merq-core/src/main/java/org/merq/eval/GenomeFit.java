package org.merq.eval;

import com.google.common.collect.ImmutableMap;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import org.merq.composition.ClassTotals;
import org.merq.composition.SequenceClass;
import org.merq.composition.SequenceClasses;
import org.merq.copies.GcBias;
import org.merq.db.KmerDatabase;
import org.merq.evidence.EvidenceJoin;
import org.merq.evidence.KmerTotals;
import org.merq.evidence.ReliableCutoff;
import org.merq.kmer.Histogram;
import org.merq.kmer.Kmers;
import org.merq.position.SequenceSet;
import org.merq.profile.AssemblyEvidence;
import org.merq.profile.AssemblyEvidence.SingleCopySpectrum;
import org.merq.profile.DepthLevel;
import org.merq.profile.ForeignKmers;
import org.merq.profile.GenomeModel;
import org.merq.profile.GenomeProfile;
import org.merq.profile.KmerGraph;
import org.merq.profile.LostRows;
import org.merq.profile.Mixture;
import org.merq.profile.ProfileOptions;
import org.merq.profile.Profiler;
import org.merq.run.Background;
import org.merq.run.Job;
import org.merq.run.WarningCode;
import org.merq.source.PloidySearch;

/** The genome fit of an evaluation, which has the assemblies to learn from. */
final class GenomeFit {
  /** Assemblies with a larger share of their k-mers in no read say nothing about the reads. */
  private static final double MAX_UNSUPPORTED = 0.5;

  /** A cobiont within this share of the depth of the 1n peak was fitted as part of it. */
  private static final double PEAK_WIDTH = 0.2;

  /** Nearly all transposons are shorter, and nearly all mitogenomes longer. */
  private static final int MAX_TRANSPOSON_BASES = 14_000;

  /** What the warnings of other analyses mean for the fit, in this order. */
  private static final Map<WarningCode, String> DOUBTS =
      ImmutableMap.of(
          WarningCode.HI_C_READS,
          "The depth of Hi-C reads follows the restriction sites.",
          WarningCode.POOLED_READS,
          "The model is of one individual, and the reads are of a pool.",
          WarningCode.UNEVEN_DEPTH,
          "The depth is uneven, which blurs the peaks.");

  private GenomeFit() {}

  /** Starts the fit of the reads alone, which goes on beside the join. */
  static Supplier<GenomeProfile> ofReads(KmerDatabase reads, Optional<Integer> ploidy, Job job) {
    ProfileOptions options = ProfileOptions.DEFAULT;
    return Background.compute(
        () ->
            ploidy.isPresent()
                ? Profiler.fit(
                    reads.histogram(), reads.spec().k(), options.withPloidy(ploidy.get()))
                : PloidySearch.fit(reads, options, job));
  }

  /** Fits again. Must come before the join's scans; the assemblies' order has no bearing. */
  static GenomeProfile withAssemblies(
      GenomeProfile fromReads,
      KmerDatabase reads,
      EvidenceJoin join,
      List<SequenceSet> sets,
      GcBias bias,
      OptionalLong genomeSize) {
    KmerTotals totals = join.totals();
    ProfileOptions options = fromReads.options().withExpectedLength(genomeSize.orElse(0));
    if (totals.assemblies().stream().allMatch(one -> one.support().share() > MAX_UNSUPPORTED)) {
      return checked(Profiler.fit(totals.reads(), fromReads.k(), options), reads);
    }
    GenomeProfile profile = fit(totals, reads, bias, options, assembly -> true);
    // Only a look along the assemblies can rule out that one holds all haplotypes.
    if (profile.caveats().openRival()) {
      IntPredicate mayHoldAll = i -> RepeatSpacing.mayHoldAllHaplotypes(join, i, sets.get(i));
      profile = fit(totals, reads, bias, options, mayHoldAll);
    }
    return checked(profile, reads);
  }

  /** Held to what the database vouches for. */
  static GenomeProfile checked(GenomeProfile fit, KmerDatabase reads) {
    return LostRows.allowFor(reads.provenance().limits(), fit);
  }

  /**
   * Corrects a fit by what the scans found: the classes of all sequences, and faults of the reads.
   */
  static GenomeProfile withClasses(
      GenomeProfile fitted, KmerDatabase reads, List<SequenceClasses> classes, Job job) {
    if (fitted.reading().isEmpty()) {
      return fitted;
    }
    Mixture mixture = fitted.reading().get().mixture();
    GenomeProfile profile = fitted;
    long hemizygous = sum(classes, SequenceClass.ONE_COPY).distinctKmers();
    for (SequenceClass kind : List.of(SequenceClass.ORGANELLE, SequenceClass.FOREIGN)) {
      ClassTotals totals = sum(classes, kind);
      long depth = Math.round((double) totals.readKmers() / (double) totals.distinctKmers());
      // Shallower k-mers have already been taken off as errors.
      if (totals.distinctKmers() > 0 && depth >= mixture.crossover()) {
        double share = foreignShare(classes, kind, reads, mixture);
        long distinct = Math.round((double) totals.distinctKmers() * share);
        if (distinct != 0) {
          Histogram kmers = new Histogram.Builder().add(depth, distinct).build();
          profile = profile.with(new ForeignKmers(ForeignKmers.Kind.ASSEMBLED, kmers));
        }
        boolean inFirstPeak = Math.abs((double) depth / mixture.coverage() - 1) < PEAK_WIDTH;
        hemizygous += inFirstPeak ? totals.distinctKmers() : 0;
      }
    }
    if (hemizygous > 0 && profile.ploidy() == 2) {
      profile = profile.withoutHemizygous(hemizygous);
    }
    for (Map.Entry<WarningCode, String> doubt : DOUBTS.entrySet()) {
      profile = job.warns(doubt.getKey()) ? profile.doubted(doubt.getValue()) : profile;
    }
    return profile;
  }

  /**
   * Of a class's reads, the share that is not of transposons collapsed into contigs of their own.
   */
  private static double foreignShare(
      List<SequenceClasses> classes, SequenceClass kind, KmerDatabase reads, Mixture mixture) {
    KmerGraph graph = new KmerGraph(reads);
    byte[] letters = new byte[reads.spec().k()];
    double all = Double.MIN_NORMAL;
    double repeats = 0;
    for (SequenceClasses one : classes) {
      SequenceSet set = one.assembly();
      for (int sequence : one.sequences(kind).toArray()) {
        long depth = one.measured().coverage(sequence);
        double occurrences = (double) depth * (double) set.length(sequence);
        all += occurrences;
        if (set.length(sequence) <= MAX_TRANSPOSON_BASES
            && (double) depth > 2 * mixture.homozygousDepth()) {
          set.readLetters(set.start(sequence) + set.length(sequence) / 2, letters, letters.length);
          repeats += graph.isNuclearRepeat(letters, mixture.coverage()) ? occurrences : 0;
        }
      }
    }
    return 1 - repeats / all;
  }

  private static ClassTotals sum(List<SequenceClasses> classes, SequenceClass kind) {
    return classes.stream()
        .map(one -> one.totals(kind))
        .reduce(ClassTotals.NONE, ClassTotals::plus);
  }

  /** The histogram's valley, unless that lies before a peak of read errors. */
  static long cutoff(GenomeProfile profile, Job job) {
    return profile
        .reading()
        .map(GenomeModel::mixture)
        .filter(Mixture::hasErrorPeak)
        .map(mixture -> mixture.crossover() - 1)
        .orElseGet(
            () -> ReliableCutoff.of(profile.spectrum(), "", "the reads", "--min-count", job));
  }

  /** As given, or else the nuclear length; empty if that is unknown. */
  static OptionalLong genomeSize(GenomeProfile profile, EvalRequest request) {
    return request.genomeSize().isPresent() || Double.isNaN(profile.nuclearLength())
        ? request.genomeSize()
        : OptionalLong.of(Math.round(profile.nuclearLength()));
  }

  private static GenomeProfile fit(
      KmerTotals totals,
      KmerDatabase reads,
      GcBias bias,
      ProfileOptions options,
      IntPredicate mayHoldAllHaplotypes) {
    List<SingleCopySpectrum> voters = new ArrayList<>();
    for (int i = 0; i < totals.assemblies().size(); i++) {
      Histogram singleCopy = totals.assemblies().get(i).spectrum().classes().get(1);
      voters.add(new SingleCopySpectrum(singleCopy, mayHoldAllHaplotypes.test(i)));
    }
    List<DepthLevel> levels =
        bias.levels().stream()
            .map(level -> new DepthLevel(level.ordinaryShare(), level.factor()))
            .toList();
    Histogram held = totals.reads().minus(totals.combined().spectrum().classes().subList(0, 1));
    AssemblyEvidence evidence = new AssemblyEvidence(held, polyG(reads), voters, levels);
    return Profiler.fit(totals.reads(), totals.spec().k(), options.withAssemblies(evidence));
  }

  /** The count of GG...G, whose canonical form is CC...C. */
  private static long polyG(KmerDatabase reads) {
    int bits = 2 * reads.spec().k();
    long head = Kmers.LOW_BITS & Kmers.topBits(bits);
    long tail = Kmers.LOW_BITS & Kmers.topBits(bits - Long.SIZE);
    return reads.pointLookup().count(head, tail);
  }
}
