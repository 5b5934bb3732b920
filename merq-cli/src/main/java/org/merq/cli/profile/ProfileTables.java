package org.merq.cli.profile;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Function;
import org.merq.cli.ResultFolder;
import org.merq.io.TsvWriter;
import org.merq.kmer.Histogram;
import org.merq.plot.profile.ProfileFigures;
import org.merq.profile.Estimate;
import org.merq.profile.GenomeProfile;
import org.merq.profile.Mixture;
import org.merq.profile.Reading;

/** The tables behind the profile's plots. */
public final class ProfileTables {
  /** Each row of the spectrum is wider by one for every so many multiplicities. */
  private static final int WIDENING = 400;

  private ProfileTables() {}

  /** Writes {@code spectra/profile.tsv} and {@code spectra/profile-readings.tsv}. */
  public static void write(GenomeProfile profile, ResultFolder folder) {
    write(profile, folder::file);
  }

  static void write(GenomeProfile profile, Function<String, Path> fileForName) {
    writeSpectrum(profile, fileForName.apply(ProfileFigures.SPECTRUM));
    try (TsvWriter table =
        TsvWriter.create(
            fileForName.apply(ProfileFigures.READINGS),
            "reading",
            "status",
            "k",
            "ploidy",
            "kmer_coverage",
            "overdispersion",
            "haploid_length",
            "unique_length",
            "heterozygosity",
            "read_error_rate")) {
      writeReading(table, "best", profile, profile.reading());
      if (profile.rival().isPresent()) {
        writeReading(table, "rival", profile, profile.rival());
      }
    }
  }

  private static void writeReading(
      TsvWriter table, String name, GenomeProfile profile, Optional<Reading> reading) {
    table.row(
        name,
        profile.status().label(),
        profile.k(),
        profile.ploidy(),
        value(reading, Reading::kmerCoverage).orElse(null),
        value(reading, Reading::overdispersion).orElse(null),
        value(reading, Reading::haploidLength).map(Math::round).orElse(null),
        value(reading, Reading::uniqueLength).map(Math::round).orElse(null),
        value(reading, Reading::heterozygosity).orElse(null),
        value(reading, Reading::readErrorRate).orElse(null));
  }

  private static Optional<Double> value(
      Optional<Reading> reading, Function<Reading, Estimate> estimate) {
    return reading.map(estimate).map(Estimate::value);
  }

  private static void writeSpectrum(GenomeProfile profile, Path file) {
    Histogram spectrum = profile.spectrum();
    try (TsvWriter table =
        TsvWriter.create(
            file,
            "multiplicity",
            "width",
            "observed",
            "errors",
            "unique",
            "model",
            "rival_model")) {
      int row = spectrum.kmersAt(0) > 0 ? 1 : 0;
      long from = row < spectrum.rows() ? spectrum.multiplicity(row) : 1;
      while (row < spectrum.rows()) {
        long width = 1 + from / WIDENING;
        double kmers = 0;
        for (; row < spectrum.rows() && spectrum.multiplicity(row) - from < width; row++) {
          kmers += (double) spectrum.kmers(row);
        }
        long middle = from + width / 2;
        Optional<Mixture> best = reaching(profile.reading(), middle);
        table.row(
            from,
            width,
            width == 1 ? (Object) Math.round(kmers) : (Object) (kmers / width),
            best.map(mixture -> rounded(mixture.errorKmers((double) middle))).orElse(null),
            best.map(mixture -> rounded(mixture.uniqueKmers(middle))).orElse(null),
            best.map(mixture -> all(mixture, middle)).orElse(null),
            reaching(profile.rival(), middle).map(mixture -> all(mixture, middle)).orElse(null));
        from += width;
      }
    }
  }

  /** The reading's mixture, if the multiplicity lies within the rows that it was fitted to. */
  private static Optional<Mixture> reaching(Optional<Reading> reading, long multiplicity) {
    return reading.map(Reading::mixture).filter(mixture -> multiplicity <= mixture.reach());
  }

  private static double all(Mixture mixture, long multiplicity) {
    return rounded(mixture.genomicKmers(multiplicity) + mixture.errorKmers((double) multiplicity));
  }

  /** A peak's far tail would otherwise print hundreds of zeros. */
  private static double rounded(double kmers) {
    return Math.rint(kmers * 1000) / 1000;
  }
}
