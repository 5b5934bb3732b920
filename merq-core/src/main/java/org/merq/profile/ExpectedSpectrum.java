package org.merq.profile;

/** A fitted model's distinct k-mers at each multiplicity. */
public interface ExpectedSpectrum {
  /** The highest multiplicity that was fitted. */
  long reach();

  /** The k-mers that read errors made. */
  double errorKmers(double multiplicity);

  /** The k-mers of single-copy loci. */
  double uniqueKmers(long multiplicity);

  /** The genome's k-mers, whatever their copy number. */
  double genomicKmers(long multiplicity);
}
