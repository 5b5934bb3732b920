package org.merq.evidence;

import org.merq.kmer.Histogram;
import org.merq.profile.GenomeProfile;
import org.merq.profile.TypicalDepth;
import org.merq.run.Job;
import org.merq.run.WarningCode;

/**
 * The read counts up to which k-mers are taken for read errors.
 *
 * @param plain Merqury's, or the user's
 * @param adjusted the plain one where it parts errors from the genome, and else the one that does
 */
public record Cutoffs(long plain, long adjusted) {

  /** Beyond this share of the reliable k-mers, the plain completeness is not of the genome. */
  private static final double MAX_PLAIN_CHANGE = 0.05;

  /** An assembly with a smaller share of its k-mers in the reads says nothing about them. */
  private static final double MAX_UNSUPPORTED = 0.9;

  /**
   * A trusted fit tells where the errors end, and so do the assemblies; the later of the two
   * counts.
   */
  public static Cutoffs of(long plain, GenomeProfile profile, AssemblyKmers all) {
    long byFit =
        profile.status() == GenomeProfile.Status.OK
            ? profile.reading().orElseThrow().mixture().crossover() - 1
            : 0;
    long byAssemblies =
        all.support().share() < MAX_UNSUPPORTED ? lastErrorCount(all.spectrum()) : plain;
    Cutoffs found = new Cutoffs(plain, Math.max(byFit, byAssemblies));
    // A valley may lie one count past the crossover.
    boolean apart =
        plain != found.adjusted + 1
            && Math.abs(found.kept(profile.spectrum()) - 1) > MAX_PLAIN_CHANGE;
    return apart ? found : new Cutoffs(plain, plain);
  }

  /**
   * Warns if the plain cutoff leaves out much of the genome or, for an output that has no adjusted
   * completeness, takes in many errors.
   */
  public void warn(Histogram reads, boolean onlyPlainIsShown, Job job) {
    double kept = kept(reads);
    if (kept < 1 - MAX_PLAIN_CHANGE || (onlyPlainIsShown && kept > 1 + MAX_PLAIN_CHANGE)) {
      job.warn(
          WarningCode.IMPLAUSIBLE_CUTOFF,
          "Merqury's cutoff takes the k-mers seen %,d or more times for reliable, but the genome's outnumber"
              + " read errors from %,d on. The completeness would %s.",
          plain + 1,
          adjusted + 1,
          kept > 1
              ? "count read errors as missing sequence; merq eval allows for them"
              : "leave out "
                  + Math.round(100 * (1 - kept))
                  + "% of the genome's k-mers; add reads");
    }
  }

  private double kept(Histogram reads) {
    return (double) reads.distinctAbove(plain) / (double) reads.distinctAbove(adjusted);
  }

  /**
   * The highest count, of those too low even for an allele, at which the assemblies hold under a
   * quarter of the share that they hold of the deeper k-mers. One haplotype has half of the
   * alleles.
   */
  private static long lastErrorCount(CopySpectrum spectrum) {
    Histogram held = spectrum.withCopies(1);
    Histogram lacking = spectrum.classes().get(0);
    long lowestAllele = TypicalDepth.median(held) / 4;
    double usual = spectrum.completeness(lowestAllele) / 100;
    long last = 1;
    for (int row = 0; row < lacking.rows() && lacking.multiplicity(row) <= lowestAllele; row++) {
      double found = (double) held.kmersAt(lacking.multiplicity(row));
      last =
          4 * found < usual * (found + (double) lacking.kmers(row))
              ? Math.max(1, lacking.multiplicity(row))
              : last;
    }
    return last;
  }
}
