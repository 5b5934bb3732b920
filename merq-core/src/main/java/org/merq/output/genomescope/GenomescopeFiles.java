package org.merq.output.genomescope;

import com.google.common.collect.Lists;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.merq.io.Json;
import org.merq.io.TextOutput;
import org.merq.kmer.Histogram;
import org.merq.output.ResultFolder;
import org.merq.output.genomescope.GenomescopeRequest.Switch;
import org.merq.profile.Estimate;
import org.merq.profile.FitQuality;
import org.merq.profile.GenomeModel;
import org.merq.profile.GenomeProfile;
import org.merq.profile.Mixture;

/** GenomeScope 2's text files. */
public final class GenomescopeFiles {
  /** The program whose files these are, as it names itself. */
  public static final String VERSION = "GenomeScope 2.0";

  private static final int ROUNDS = 4;
  private static final int ROWS_PER_ROUND = 5;

  /** What GenomeScope prints for an estimate that it lacks. */
  private static final Estimate MISSING = new Estimate(-1, -1, -1, 0);

  private final GenomeProfile profile;
  private final GenomescopeRequest request;

  public GenomescopeFiles(GenomeProfile profile, GenomescopeRequest request) {
    this.profile = profile;
    this.request = request;
  }

  /** The multiplicities of lookup_table.txt, which ends halfway past the two-copy repeats. */
  public static int lookupRows(Mixture mixture) {
    return (int) Math.max(1, 2.5 * mixture.ploidy() * mixture.coverage() - 1);
  }

  public void write(ResultFolder folder) {
    write(folder.file(request.prefixed("summary.txt")), summary());
    write(folder.file(request.prefixed("progress.txt")), progress());
    Path model = folder.file(request.prefixed("model.txt"));
    if (profile.reading().isEmpty()) {
      write(model, List.of("Failed to converge."));
      return;
    }
    GenomeModel reading = profile.reading().get();
    write(model, GenomescopeModel.lines(reading, profile.options()));
    if (request.has(Switch.FITTED_HIST)) {
      write(folder.file("lookup_table.txt"), lookupTable(reading.mixture()));
    }
    if (request.has(Switch.TESTING)) {
      write(folder.file("SIMULATED_testing.tsv"), List.of(testingRow(reading)));
    }
    if (request.has(Switch.JSON_REPORT)) {
      Json.write(
          GenomescopeJson.of(profile, reading), folder.file(request.prefixed("report.json")));
    }
  }

  /** GenomeScope's last words on standard output; what it calls the fit there is the bias. */
  public String closingLine(GenomeModel reading) {
    return (hasConverged() ? "Model converged" : "Model did not converge")
        + " het:"
        + RText.digits(reading.heterozygosity().value(), 3)
        + " kcov:"
        + RText.digits(reading.kmerCoverage().value(), 3)
        + " err:"
        + RText.digits(reading.readErrorRate().value(), 3)
        + " model fit:"
        + RText.digits(reading.overdispersion().value(), 3)
        + " len:"
        + Math.round(reading.haploidLength().value());
  }

  private List<String> summary() {
    List<String> lines =
        Lists.newArrayList(
            "GenomeScope version 2.0",
            "input file = " + request.input(),
            "output directory = " + request.output(),
            "p = " + profile.ploidy(),
            "k = " + profile.k());
    lines.addAll(request.echo(profile.options()));
    lines.add("");
    lines.add(row("property", "min", "max"));
    addHeterozygosity(lines);
    lines.add(row("Genome Haploid Length", estimate(GenomescopeModel::length), RText::bases));
    lines.add(row("Genome Repeat Length", estimate(GenomeModel::repeatLength), RText::bases));
    lines.add(row("Genome Unique Length", estimate(GenomeModel::uniqueLength), RText::bases));
    Optional<FitQuality> quality = profile.reading().map(GenomeModel::quality);
    String all = RText.percent(quality.map(FitQuality::all).orElse(0.0));
    lines.add(row("Model Fit", all, RText.percent(quality.map(FitQuality::full).orElse(0.0))));
    lines.add(row("Read Error Rate", estimate(GenomeModel::readErrorRate), RText::percent));
    return lines;
  }

  private void addHeterozygosity(List<String> lines) {
    int ploidy = profile.ploidy();
    String same = "a".repeat(ploidy);
    String homozygous = "Homozygous (" + same + ")";
    String heterozygous = "Heterozygous (" + (ploidy == 2 ? "ab" : "not " + same) + ")";
    Estimate rate = estimate(GenomescopeModel::heterozygosity);
    Estimate rest = estimate(GenomescopeModel::homozygosity);
    if (ploidy >= 5) {
      // Here GenomeScope gives neither intervals nor forms.
      lines.add(row(homozygous, RText.percent(rest.value()), "").strip());
      lines.add(row(heterozygous, RText.percent(rate.value()), "").strip());
      return;
    }
    lines.add(row(homozygous, rest, RText::percent));
    if (ploidy >= 2) {
      lines.add(row(heterozygous, rate, RText::percent));
    }
    if (ploidy >= 3 && profile.reading().isPresent()) {
      profile
          .reading()
          .get()
          .forms()
          .forEach((form, each) -> lines.add(row(form, each, RText::percent)));
    }
  }

  /** GenomeScope fits once a round, from a later row each time; merq scores its one fit so. */
  private List<String> progress() {
    List<String> lines = new ArrayList<>(List.of("starting"));
    Optional<Mixture> mixture = profile.reading().map(GenomeModel::mixture);
    for (int round = 0; round < ROUNDS; round++) {
      long from = mixture.map(Mixture::crossover).orElse(1L) + (long) round * ROWS_PER_ROUND;
      String outcome =
          hasConverged()
              ? "converged. score:  "
                  + RText.full(Math.rint(squaredResiduals(mixture.orElseThrow(), from)))
              : "unconverged";
      lines.add("round " + round + " trimming to " + from + " trying 2p peak model... " + outcome);
    }
    lines.add(mixture.isPresent() ? "done" : "fail");
    return lines;
  }

  private boolean hasConverged() {
    return profile.reading().filter(fit -> fit.quality().convergence().reached()).isPresent();
  }

  private double squaredResiduals(Mixture mixture, long from) {
    Histogram spectrum = profile.spectrum();
    double sum = 0;
    for (long x = from; x <= mixture.reach(); x++) {
      double expected = mixture.genomicKmers(x) + mixture.errorKmers((double) x);
      sum += Math.pow(x * (spectrum.kmersAt(x) - expected), 2);
    }
    return sum;
  }

  /**
   * For each multiplicity from 1, the most probable copy number (0: an error) and its probability.
   */
  private static List<String> lookupTable(Mixture mixture) {
    List<String> lines = new ArrayList<>();
    for (int x = 1; x <= lookupRows(mixture); x++) {
      // The errors' curve never ends, but past the homozygous peak it stands for nothing.
      boolean mayBeError = x < mixture.ploidy() * mixture.coverage();
      int best =
          mayBeError
              ? 0
              : (int) Math.min(2L * mixture.ploidy(), Math.round(x / mixture.coverage()));
      double most = mayBeError ? mixture.errorKmers(x) : 0;
      double all = most;
      for (int copies = 1; copies <= 2 * mixture.ploidy(); copies++) {
        double kmers = mixture.genomicKmers(copies, x);
        all += kmers;
        if (kmers > most) {
          best = copies;
          most = kmers;
        }
      }

      lines.add(best + "," + RText.full(all > 0 ? most / all : 1));
    }
    return lines;
  }

  private String testingRow(GenomeModel reading) {
    List<Estimate> cells = new ArrayList<>(GenomescopeModel.parameters(reading).values());
    cells.set(cells.size() - 1, reading.haploidLength());
    return cells.stream().map(cell -> RText.full(cell.value()) + "\t").collect(Collectors.joining())
        + profile.options().topology();
  }

  private Estimate estimate(Function<GenomeModel, Estimate> getter) {
    return profile.reading().map(getter).orElse(MISSING);
  }

  private static String row(String property, Estimate estimate, DoubleFunction<String> format) {
    return row(property, format.apply(estimate.low()), format.apply(estimate.high()));
  }

  private static String row(String property, String min, String max) {
    return String.format(Locale.ROOT, "%-28s  %-16s  %s", property, min, max);
  }

  private static void write(Path file, List<String> lines) {
    try (TextOutput out = TextOutput.create(file)) {
      lines.forEach(line -> out.text(line).newline());
    }
  }
}
