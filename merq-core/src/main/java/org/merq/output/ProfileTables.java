package org.merq.output;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.merq.io.TextOutput;
import org.merq.io.TsvWriter;
import org.merq.kmer.Histogram;
import org.merq.profile.ExpectedSpectrum;
import org.merq.profile.GenomeModel;
import org.merq.profile.GenomeProfile;
import org.merq.summary.ProfileJson;

/** The tables behind the profile's plots. */
public final class ProfileTables {
  public static final String SPECTRUM = "spectra/profile.tsv";
  public static final String READINGS = "spectra/profile-readings.tsv";

  /** Each row of the spectrum is wider by one for every so many multiplicities. */
  private static final int WIDENING = 400;

  private static final List<String> READING_KEYS =
      List.of(
          "status",
          "model",
          "k",
          "ploidy",
          "kmer_coverage",
          "overdispersion",
          "haploid_length",
          "unique_length",
          "heterozygosity",
          "read_error_rate",
          "nuclear_length");

  private ProfileTables() {}

  /** Writes both tables, with the figures of {@code json}, of which some may be withheld. */
  public static void write(
      GenomeProfile profile, JsonObject json, Function<String, Path> fileForName) {
    writeSpectrum(
        profile.spectrum(),
        profile.reading().map(GenomeModel::mixture),
        profile.rival().map(GenomeModel::mixture),
        fileForName);
    writeReadings(json, fileForName);
  }

  /** The headline values of profile.json, and a row for each reading that it lists. */
  static void writeReadings(JsonObject json, Function<String, Path> fileForName) {
    List<String> header = new ArrayList<>(List.of("reading"));
    header.addAll(READING_KEYS);
    try (TsvWriter table = new TsvWriter(TextOutput.create(fileForName.apply(READINGS)), header)) {
      table.row(cells("best", json, json));
      for (String name : List.of("rival", ProfileJson.TENTATIVE)) {
        if (json.get(name) instanceof JsonObject reading) {
          table.row(cells(name, reading, json));
        }
      }
    }
  }

  private static Object[] cells(String name, JsonObject reading, JsonObject profile) {
    List<String> cells = new ArrayList<>(List.of(name));
    for (String key : READING_KEYS) {
      JsonElement value =
          (reading.has(key) || key.equals("nuclear_length") ? reading : profile).get(key);
      cells.add(value == null || value.isJsonNull() ? "NA" : value.getAsString());
    }
    return cells.toArray();
  }

  static void writeSpectrum(
      Histogram spectrum,
      Optional<? extends ExpectedSpectrum> model,
      Optional<? extends ExpectedSpectrum> rival,
      Function<String, Path> fileForName) {
    Path file = fileForName.apply(SPECTRUM);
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
        Optional<? extends ExpectedSpectrum> best = reaching(model, middle);
        table.row(
            from,
            width,
            width == 1 ? (Object) Math.round(kmers) : (Object) (kmers / width),
            best.map(mixture -> rounded(mixture.errorKmers((double) middle))).orElse(null),
            best.map(mixture -> rounded(mixture.uniqueKmers(middle))).orElse(null),
            best.map(mixture -> all(mixture, middle)).orElse(null),
            reaching(rival, middle).map(mixture -> all(mixture, middle)).orElse(null));
        from += width;
      }
    }
  }

  /** The model, if the multiplicity lies within the rows that it was fitted to. */
  private static Optional<? extends ExpectedSpectrum> reaching(
      Optional<? extends ExpectedSpectrum> model, long multiplicity) {
    return model.filter(mixture -> multiplicity <= mixture.reach());
  }

  private static double all(ExpectedSpectrum mixture, long multiplicity) {
    return rounded(mixture.genomicKmers(multiplicity) + mixture.errorKmers((double) multiplicity));
  }

  /** A peak's far tail would otherwise print hundreds of zeros. */
  private static double rounded(double kmers) {
    return Math.rint(kmers * 1000) / 1000;
  }
}
