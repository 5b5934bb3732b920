package org.merq.api;

import com.google.common.base.Enums;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import org.merq.eval.RequestBuilder;
import org.merq.eval.Step;
import org.merq.trio.HapmerCutoffs;

/**
 * What {@link Engine#evaluate(EvaluationOptions)} evaluates. The defaults are those of {@code merq
 * eval}, except that no file is written. A value out of range throws {@link
 * IllegalArgumentException}.
 */
public final class EvaluationOptions {
  final RequestBuilder request = new RequestBuilder();
  @Nullable Path output;

  /**
   * Starts with the defaults.
   *
   * @param reads one database of merq, meryl, FastK or KMC, or any number of read files
   */
  public EvaluationOptions(List<Path> reads, List<Path> assemblies) {
    request.reads = Engine.requireSome(reads, "database or read file");
    request.assemblies = Engine.requireSome(assemblies, "assembly");
  }

  /** Names the assemblies, in their order. */
  public EvaluationOptions labels(List<String> names) {
    request.label = List.copyOf(names);
    return this;
  }

  /** Turns trio mode on. Each parent is given as the reads are. */
  public EvaluationOptions parents(List<Path> maternal, List<Path> paternal) {
    request.maternal = Engine.requireSome(maternal, "maternal file");
    request.paternal = Engine.requireSome(paternal, "paternal file");
    request.hapmers = List.of();
    return this;
  }

  /** Turns trio mode on, with ready marker sets in place of the parents. */
  public EvaluationOptions hapmers(Path maternal, Path paternal) {
    request.hapmers = List.of(maternal, paternal);
    return this;
  }

  /**
   * Says that a parent's data are of a relative, or of another of the same breed.
   *
   * @param parent {@code mother}, {@code father} or {@code both}
   */
  public EvaluationOptions standIn(String parent) {
    request.standIn = parent;
    return checked();
  }

  /** Sets the counts up to which each one's k-mers are dropped when hap-mers are made. */
  public EvaluationOptions hapmerCutoffs(
      OptionalLong maternal, OptionalLong paternal, OptionalLong child) {
    request.cutoffs(new HapmerCutoffs(maternal, paternal, child));
    return this;
  }

  /** As {@code --max-switches}, {@code --switch-range} and {@code --break-at-gaps}. */
  public EvaluationOptions phaseBlocks(long maxSwitches, long switchRange, boolean breakAtGaps) {
    request.maxSwitches = maxSwitches;
    request.switchRange = switchRange;
    request.breakAtGaps = breakAtGaps;
    return checked();
  }

  /** Sets the k-mer length for counting read files. */
  public EvaluationOptions k(int length) {
    request.k = length;
    return checked();
  }

  /** Collapses each run of one base before counting. */
  public EvaluationOptions compress() {
    request.compress = true;
    return this;
  }

  /** Names the FASTA file that CRAM input was written against. */
  public EvaluationOptions cramReference(Path fasta) {
    request.reference = fasta;
    return this;
  }

  /** As {@code --check-with}: reads to place on the assemblies, of any platform. */
  public EvaluationOptions checkWith(List<Path> readFiles) {
    request.checkWith = Engine.requireSome(readFiles, "read file");
    return this;
  }

  /** Sets the least count of a reliable k-mer. */
  public EvaluationOptions minCount(long count) {
    request.minCount = count;
    return checked();
  }

  /** Sets the haploid genome size for NG figures. */
  public EvaluationOptions genomeSize(long bases) {
    request.genomeSize = bases;
    return checked();
  }

  /** Sets the ploidy for the genome fit, from 1 to 6. */
  public EvaluationOptions ploidy(int sets) {
    request.ploidy = sets;
    return checked();
  }

  /** Sets how many copy numbers the spectra tell apart. */
  public EvaluationOptions maxCopies(int copies) {
    request.maxCopies = copies;
    return checked();
  }

  /** Sets the haploid number of chromosomes. */
  public EvaluationOptions chromosomes(int number) {
    request.chromosomes = number;
    return this;
  }

  /** Sets the telomeres' repeat, in place of the discovered one. */
  public EvaluationOptions telomere(String motif) {
    request.telomere = motif;
    return this;
  }

  /** Names a summary of BUSCO or compleasm for each assembly, in their order. */
  public EvaluationOptions busco(List<Path> summaries) {
    request.busco = List.copyOf(summaries);
    return this;
  }

  /** Says how many haplotypes each assembly is meant to hold, which is otherwise inferred. */
  public EvaluationOptions haplotypes(int haplotypes) {
    request.haplotypes = haplotypes;
    return checked();
  }

  /**
   * Says how the assemblies relate, which is otherwise inferred.
   *
   * @param relation {@code haplotypes}, {@code primary-alternate} or {@code versions}
   */
  public EvaluationOptions relation(String relation) {
    request.relation = relation;
    return checked();
  }

  /**
   * Leaves out a step, and with it its figures.
   *
   * @param step {@code adjusted_qv}, {@code error_calls}, {@code copy_number}, {@code purge},
   *     {@code composition}, {@code structure}, {@code wig} or {@code bigwig}
   */
  public EvaluationOptions without(String step) {
    request.skip.add(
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
    request.work = folder;
    return this;
  }

  private EvaluationOptions checked() {
    request.checkRanges();
    return this;
  }
}
