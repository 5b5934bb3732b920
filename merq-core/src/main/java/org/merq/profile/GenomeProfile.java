package org.merq.profile;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.merq.kmer.Histogram;
import org.merq.run.Labelled;

/**
 * What a k-mer spectrum says about its genome.
 *
 * @param reason why the status is what it is, in whole sentences
 * @param spectrum the histogram as it was given
 * @param reading the most probable reading; empty exactly if the status is {@code FAILED}
 * @param rival the next most probable reading, if it is close enough to be worth showing
 * @param foreign the k-mers that seem to be no part of the nuclear genome
 * @param haplotypeHeterozygosity as measured between two assembled haplotypes; else NaN
 */
public record GenomeProfile(
    Status status,
    String reason,
    int k,
    ProfileOptions options,
    Histogram spectrum,
    Optional<GenomeModel> reading,
    Optional<GenomeModel> rival,
    List<ForeignKmers> foreign,
    double haplotypeHeterozygosity) {

  /** How far the estimates can be trusted. */
  public enum Status implements Labelled {
    OK,
    UNCERTAIN,
    FAILED;
  }

  public int ploidy() {
    return options.ploidy();
  }

  public GenomeProfile withHaplotypeHeterozygosity(double rate) {
    return new GenomeProfile(status, reason, k, options, spectrum, reading, rival, foreign, rate);
  }

  /** With more foreign k-mers. */
  public GenomeProfile with(ForeignKmers group) {
    List<ForeignKmers> all = Stream.concat(foreign.stream(), Stream.of(group)).toList();
    return new GenomeProfile(
        status, reason, k, options, spectrum, reading, rival, all, haplotypeHeterozygosity);
  }

  /** For a diploid: the heterozygosity without so many k-mers of sex chromosomes and their kin. */
  public GenomeProfile withoutHemizygous(long kmers) {
    String remark =
        String.format(
            Locale.ROOT, " The heterozygosity leaves out %,d k-mers of one-copy sequences.", kmers);
    Optional<GenomeModel> rest = reading.map(found -> found.withoutHemizygous((double) kmers, k));
    return revised(status, reason + remark, rest);
  }

  /** Uncertain, for a further reason in whole sentences. */
  public GenomeProfile doubted(String why) {
    String reasons =
        reason.startsWith(FitChecks.CLEAR)
            ? why + reason.substring(FitChecks.CLEAR.length())
            : why + " " + reason;
    return revised(Status.UNCERTAIN, reasons, reading);
  }

  private GenomeProfile revised(Status trust, String why, Optional<GenomeModel> model) {
    return new GenomeProfile(
        trust, why, k, options, spectrum, model, rival, foreign, haplotypeHeterozygosity);
  }

  /** The foreign k-mers that no assembled sequence accounts for, by their count in the reads. */
  public Histogram nonNuclear() {
    return ForeignKmers.sum(
        foreign.stream().filter(group -> group.kind() != ForeignKmers.Kind.ASSEMBLED).toList());
  }

  /** The haploid length less what the foreign k-mers add to it; NaN if the fit failed. */
  public double nuclearLength() {
    return reading.map(found -> found.haploidLength().value()).orElse(Double.NaN)
        - foreign.stream().mapToDouble(this::lengthOf).sum();
  }

  /** The bases that a group adds to the haploid length. */
  public double lengthOf(ForeignKmers group) {
    double coverage = reading.map(found -> found.kmerCoverage().value()).orElse(Double.NaN);
    return (double) group.kmers().total() / (ploidy() * coverage);
  }
}
