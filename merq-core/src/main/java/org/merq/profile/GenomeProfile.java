package org.merq.profile;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.merq.kmer.Histogram;
import org.merq.run.Claim;
import org.merq.run.Labelled;

/**
 * What a k-mer spectrum says about its genome.
 *
 * @param reason why the status is what it is, in whole sentences
 * @param spectrum the histogram as it was given
 * @param reading the most probable reading; empty exactly if the status is {@code FAILED}
 * @param rival the next most probable reading, if it is close enough to be worth showing
 * @param foreign the k-mers that seem to be no part of the nuclear genome
 * @param caveats what the reading cannot vouch for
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
    Caveats caveats,
    double haplotypeHeterozygosity) {

  /** How far the estimates can be trusted. */
  public enum Status implements Labelled {
    OK,
    UNCERTAIN,
    FAILED;
  }

  /**
   * What limits the figures of a reading.
   *
   * @param tentative the reading may be the wrong one, so its lengths and heterozygosity are not
   *     the genome's figures
   * @param openRival nothing has ruled out the rival, so the intervals reach it
   * @param uneven the depth varies along the genome too much for the model
   * @param lostShare of the length, the most that a counter may have lost; infinite if unknown
   */
  public record Caveats(boolean tentative, boolean openRival, boolean uneven, double lostShare) {
    static final Caveats NONE = new Caveats(false, false, false, 0);
  }

  static GenomeProfile failed(String reason, Histogram spectrum, int k, ProfileOptions options) {
    return new GenomeProfile(
        Status.FAILED,
        reason,
        k,
        options,
        spectrum,
        Optional.empty(),
        Optional.empty(),
        List.of(),
        Caveats.NONE,
        Double.NaN);
  }

  /** With no reading, for this reason alone. */
  public GenomeProfile failed(String why) {
    return failed(why, spectrum, k, options);
  }

  public int ploidy() {
    return options.ploidy();
  }

  /** NaN without a reading. */
  public double homozygousDepth() {
    return reading.map(found -> found.mixture().homozygousDepth()).orElse(Double.NaN);
  }

  public GenomeProfile withHaplotypeHeterozygosity(double rate) {
    return new GenomeProfile(
        status, reason, k, options, spectrum, reading, rival, foreign, caveats, rate);
  }

  /** With more foreign k-mers. */
  public GenomeProfile with(ForeignKmers group) {
    return withForeign(Stream.concat(foreign.stream(), Stream.of(group)).toList());
  }

  GenomeProfile withForeign(List<ForeignKmers> groups) {
    return revised(status, reason, reading, groups, caveats);
  }

  /** For a diploid: the heterozygosity without so many k-mers of sex chromosomes and their kin. */
  public GenomeProfile withoutHemizygous(long kmers) {
    String remark =
        String.format(
            Locale.ROOT, " The heterozygosity leaves out %,d k-mers of one-copy sequences.", kmers);
    Optional<GenomeModel> rest = reading.map(found -> found.withoutHemizygous((double) kmers, k));
    return revised(status, reason + remark, rest, foreign, caveats);
  }

  /** Uncertain, for a further reason in whole sentences. */
  public GenomeProfile doubted(String why) {
    String reasons =
        reason.startsWith(FitChecks.CLEAR)
            ? why + reason.substring(FitChecks.CLEAR.length())
            : why + " " + reason;
    return revised(Status.UNCERTAIN, reasons, reading, foreign, caveats);
  }

  /** Likewise, and so much that the reading's figures do not stand. */
  GenomeProfile tentative(String why) {
    Caveats limits = new Caveats(true, caveats.openRival, caveats.uneven, caveats.lostShare);
    return revised(status, reason, reading, foreign, limits).doubted(why);
  }

  GenomeProfile lacking(double lostShare, String remark) {
    Caveats limits = new Caveats(caveats.tentative, caveats.openRival, caveats.uneven, lostShare);
    return revised(status, reason + remark, reading, foreign, limits);
  }

  /** With every figure of the reading standing, as GenomeScope would give it. */
  public GenomeProfile withoutCaveats() {
    return revised(status, reason, reading, foreign, Caveats.NONE);
  }

  /** Whether there is a reading whose figures of this claim stand. */
  public boolean supports(Claim claim) {
    return reading.isPresent() && !caveats.tentative && !hasLost(claim);
  }

  /** Whether lost counts leave these figures unknown, whichever reading is right. */
  public boolean hasLost(Claim claim) {
    return claim == Claim.GENOME_SIZE && Double.isInfinite(caveats.lostShare);
  }

  private GenomeProfile revised(
      Status trust,
      String why,
      Optional<GenomeModel> model,
      List<ForeignKmers> groups,
      Caveats limits) {
    return new GenomeProfile(
        trust, why, k, options, spectrum, model, rival, groups, limits, haplotypeHeterozygosity);
  }

  /** The foreign k-mers that no assembled sequence accounts for, by their count in the reads. */
  public Histogram nonNuclear() {
    return ForeignKmers.sum(
        foreign.stream().filter(group -> group.kind() != ForeignKmers.Kind.ASSEMBLED).toList());
  }

  /** The haploid length less what the foreign k-mers add to it; NaN if it is not known. */
  public double nuclearLength() {
    if (!supports(Claim.GENOME_SIZE) || NuclearLength.isAmbiguous(this)) {
      return Double.NaN;
    }
    return reading.orElseThrow().haploidLength().value()
        - foreign.stream().mapToDouble(this::lengthOf).sum();
  }

  /** The bases that a group adds to the haploid length. */
  public double lengthOf(ForeignKmers group) {
    return (double) group.kmers().total() / homozygousDepth();
  }
}
