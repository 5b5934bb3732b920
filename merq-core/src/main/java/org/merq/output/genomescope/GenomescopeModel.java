package org.merq.output.genomescope;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.hipparchus.special.Erf;
import org.merq.profile.Estimate;
import org.merq.profile.FitQuality;
import org.merq.profile.GenomeModel;
import org.merq.profile.ProfileOptions;

/** The fit's parameters under GenomeScope's names, and model.txt in the layout of R's summary. */
final class GenomescopeModel {
  private static final int FORMULA_WIDTH = 60;
  private static final double MIN_P = 2e-16;

  private GenomescopeModel() {}

  /** GenomeScope's min and max are two standard errors either way, and allow for nothing else. */
  static Estimate length(GenomeModel reading) {
    Estimate length = reading.haploidLength();
    return Estimate.around(length.value(), length.standardError(), Double.POSITIVE_INFINITY);
  }

  static Estimate heterozygosity(GenomeModel reading) {
    Estimate rate = reading.heterozygosity();
    return Estimate.around(rate.value(), rate.standardError(), 1);
  }

  static Estimate homozygosity(GenomeModel reading) {
    Estimate rate = reading.heterozygosity();
    return Estimate.around(1 - rate.value(), rate.standardError(), 1);
  }

  static Map<String, Estimate> parameters(GenomeModel reading) {
    Map<String, Estimate> parameters = new LinkedHashMap<>();
    parameters.put("d", reading.duplication());
    reading.forms().values().forEach(rate -> parameters.put("r" + parameters.size(), rate));
    parameters.put("kmercov", reading.kmerCoverage());
    parameters.put("bias", reading.overdispersion());
    parameters.put("length", reading.modelledLength());
    return parameters;
  }

  static List<String> lines(GenomeModel reading, ProfileOptions options) {
    List<String> lines =
        new ArrayList<>(List.of("", "Formula: " + formula(reading, options), "", "Parameters:"));
    lines.add("         Estimate Std. Error t value Pr(>|t|)    ");
    parameters(reading).forEach((name, estimate) -> lines.add(row(name, estimate)));
    FitQuality quality = reading.quality();
    FitQuality.Convergence end = quality.convergence();
    int freedom = Math.max(1, quality.degreesOfFreedom());
    lines.addAll(
        List.of(
            "---",
            "Signif. codes:  0 ‘***’ 0.001 ‘**’ 0.01 ‘*’ 0.05 ‘.’ 0.1 ‘ ’ 1",
            "",
            "Residual standard error: "
                + RText.digits(Math.sqrt(quality.residualSquares() / freedom), 4)
                + " on "
                + freedom
                + " degrees of freedom",
            "",
            "Number of iterations "
                + (end.reached() ? "to convergence: " : "till stop: ")
                + end.iterations()
                + " ",
            String.format(Locale.ROOT, "Achieved convergence tolerance: %.2e", end.lastGain()),
            ""));
    return lines;
  }

  private static String formula(GenomeModel reading, ProfileOptions options) {
    List<String> arguments = new ArrayList<>();
    reading.forms().keySet().forEach(form -> arguments.add("r" + (arguments.size() + 1)));
    arguments.addAll(List.of("k", "d", "kmercov", "bias"));
    StringBuilder text =
        new StringBuilder(
            "y_transform ~ x^transform_exp * length * predict"
                + options.ploidy()
                + "_"
                + options.topology()
                + "(");
    for (String argument : arguments) {
      text.append(argument).append(", ");
      if (text.length() - text.lastIndexOf("\n") - 1 > FORMULA_WIDTH) {
        text.append("\n    ");
      }
    }
    return text + "x)";
  }

  private static String row(String name, Estimate estimate) {
    double t = estimate.standardError() > 0 ? estimate.value() / estimate.standardError() : 0;
    double p = Erf.erfc(t / Math.sqrt(2));
    String stars = p < 0.001 ? "***" : p < 0.01 ? "**" : p < 0.05 ? "*" : p < 0.1 ? "." : "";
    return String.format(
        Locale.ROOT,
        "%-7s %9.3e %10.3e %7.2f %8s %-3s",
        name,
        estimate.value(),
        estimate.standardError(),
        t,
        p < MIN_P ? "<2e-16" : String.format(Locale.ROOT, "%.3g", p),
        stars);
  }
}
