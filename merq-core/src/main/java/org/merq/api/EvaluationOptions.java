package org.merq.api;

import com.google.common.base.Enums;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.merq.contiguity.ContiguityOptions;
import org.merq.eval.EvalRequest;
import org.merq.eval.EvalSettings;
import org.merq.eval.Step;
import org.merq.evidence.AssemblyNames;
import org.merq.kmer.KmerSpec;
import org.merq.run.UsageException;
import org.merq.source.Sources;
import org.merq.source.WorkFolder;
import org.merq.trio.HapmerCutoffs;
import org.merq.trio.Parents;
import org.merq.trio.Tolerance;

/**
 * What {@link Engine#evaluate(EvaluationOptions)} evaluates. The defaults are those of {@code merq
 * eval}, except that no file is written. A value out of range throws {@link
 * IllegalArgumentException}.
 */
public final class EvaluationOptions {
  private final List<Path> reads;
  private final List<Path> assemblies;
  private final EvalSettings.Builder settings = new EvalSettings.Builder();
  private final Set<Step> steps = Step.all();
  private List<String> labels = List.of();
  private List<List<Path>> parents = List.of();
  private boolean readyHapmers;
  private HapmerCutoffs cutoffs = HapmerCutoffs.AUTOMATIC;
  private Tolerance tolerance = Tolerance.DEFAULT;
  private OptionalInt k = OptionalInt.empty();
  private boolean compress;
  private @Nullable Integer chromosomes;
  private @Nullable String telomere;
  private List<Path> busco = List.of();
  private @Nullable Path reference;
  private @Nullable Path output;
  private WorkFolder work = WorkFolder.NONE;

  /**
   * Starts with the defaults.
   *
   * @param reads one database of merq, meryl, FastK or KMC, or any number of read files
   */
  public EvaluationOptions(List<Path> reads, List<Path> assemblies) {
    this.reads = Engine.requireSome(reads, "database or read file");
    this.assemblies = Engine.requireSome(assemblies, "assembly");
  }

  /** Names the assemblies, in their order. */
  public EvaluationOptions labels(List<String> names) {
    labels = List.copyOf(names);
    return this;
  }

  /** Turns trio mode on. Each parent is given as the reads are. */
  public EvaluationOptions parents(List<Path> maternal, List<Path> paternal) {
    parents =
        List.of(
            Engine.requireSome(maternal, "maternal file"),
            Engine.requireSome(paternal, "paternal file"));
    readyHapmers = false;
    return this;
  }

  /** Turns trio mode on, with ready marker sets in place of the parents. */
  public EvaluationOptions hapmers(Path maternal, Path paternal) {
    parents = List.of(List.of(maternal), List.of(paternal));
    readyHapmers = true;
    return this;
  }

  /** Sets the counts up to which each one's k-mers are dropped when hap-mers are made. */
  public EvaluationOptions hapmerCutoffs(
      OptionalLong maternal, OptionalLong paternal, OptionalLong child) {
    cutoffs = new HapmerCutoffs(maternal, paternal, child);
    return this;
  }

  /** As {@code --max-switches}, {@code --switch-range} and {@code --break-at-gaps}. */
  public EvaluationOptions phaseBlocks(long maxSwitches, long switchRange, boolean breakAtGaps) {
    UsageException.requireRange("--max-switches", maxSwitches, 1, Long.MAX_VALUE);
    UsageException.requireRange("--switch-range", switchRange, 0, Long.MAX_VALUE);
    tolerance = new Tolerance(maxSwitches, switchRange, breakAtGaps);
    return this;
  }

  /** Sets the k-mer length for counting read files. */
  public EvaluationOptions k(int length) {
    UsageException.requireRange("-k", length, 1, KmerSpec.MAX_K);
    k = OptionalInt.of(length);
    return this;
  }

  /** Collapses each run of one base before counting. */
  public EvaluationOptions compress() {
    compress = true;
    return this;
  }

  /** Names the FASTA file that CRAM input was written against. */
  public EvaluationOptions cramReference(Path fasta) {
    reference = fasta;
    return this;
  }

  /** As {@code --check-with}: reads to place on the assemblies, of any platform. */
  public EvaluationOptions checkWith(List<Path> readFiles) {
    settings.checkWith(Engine.requireSome(readFiles, "read file"));
    return this;
  }

  /** Sets the least count of a reliable k-mer. */
  public EvaluationOptions minCount(long count) {
    settings.minCount(count);
    return this;
  }

  /** Sets the haploid genome size for NG figures. */
  public EvaluationOptions genomeSize(long bases) {
    settings.genomeSize(bases);
    return this;
  }

  /** Sets the ploidy for the genome fit, from 1 to 6. */
  public EvaluationOptions ploidy(int sets) {
    settings.ploidy(sets);
    return this;
  }

  /** Sets how many copy numbers the spectra tell apart. */
  public EvaluationOptions maxCopies(int copies) {
    settings.maxCopies(copies);
    return this;
  }

  /** Sets the haploid number of chromosomes. */
  public EvaluationOptions chromosomes(int number) {
    chromosomes = number;
    return this;
  }

  /** Sets the telomeres' repeat, in place of the discovered one. */
  public EvaluationOptions telomere(String motif) {
    telomere = motif;
    return this;
  }

  /** Names a summary of BUSCO or compleasm for each assembly, in their order. */
  public EvaluationOptions busco(List<Path> summaries) {
    busco = List.copyOf(summaries);
    return this;
  }

  /**
   * Says how the assemblies relate, which is otherwise inferred.
   *
   * @param relation {@code haplotypes}, {@code primary-alternate} or {@code versions}
   */
  public EvaluationOptions relation(String relation) {
    settings.relation(relation);
    return this;
  }

  /**
   * Leaves out a step, and with it its figures.
   *
   * @param step {@code adjusted_qv}, {@code error_calls}, {@code copy_number}, {@code purge},
   *     {@code composition}, {@code structure}, {@code wig} or {@code bigwig}
   */
  public EvaluationOptions without(String step) {
    steps.remove(
        Enums.getIfPresent(Step.class, step.toUpperCase(Locale.ROOT))
            .toJavaUtil()
            .orElseThrow(() -> new IllegalArgumentException("there is no step '" + step + "'")));
    return this;
  }

  /**
   * Writes the tables and tracks of {@code merq eval} there; {@code merq report} adds the plots.
   */
  public EvaluationOptions output(Path folder) {
    output = folder;
    return this;
  }

  /** Keeps counted, imported and hap-mer databases there, and reuses those that match. */
  public EvaluationOptions work(Path folder) {
    work = WorkFolder.at(folder);
    return this;
  }

  EvaluationOptions only(Set<Step> kept) {
    steps.retainAll(kept);
    return this;
  }

  Optional<Path> folder() {
    return Optional.ofNullable(output);
  }

  EvalRequest request() {
    settings.contiguity(ContiguityOptions.of(chromosomes, telomere, busco, assemblies.size()));
    return new EvalRequest(
        "",
        new Sources(k, compress, reference, System.in, work),
        reads,
        assemblies,
        AssemblyNames.of(assemblies, labels),
        parents.isEmpty()
            ? Optional.empty()
            : Optional.of(
                new Parents(
                    parents.get(0), parents.get(1), readyHapmers, cutoffs, tolerance, false)),
        settings.build(),
        Set.copyOf(steps));
  }
}
