package org.merq.contiguity;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.apache.commons.io.IOUtils;
import org.merq.io.TextInput;
import org.merq.run.InputException;
import org.merq.run.MerqException;

/** The shares of a lineage's conserved genes, as BUSCO or compleasm found them in an assembly. */
public record GeneContent(
    Optional<String> lineage,
    long genes,
    double single,
    double duplicated,
    double fragmented,
    double missing) {

  private static final int MAX_SUMMARY_CHARS = 1 << 18;
  private static final String PERCENT = "(\\d{1,3}(?:\\.\\d+)?)%";

  /** BUSCO's line, which its text and JSON summaries both hold. */
  private static final Pattern BUSCO =
      Pattern.compile("C:#\\[S:#,D:#\\],F:#,M:#,n:(\\d{1,9})".replace("#", " ?" + PERCENT + " ?"));

  private static final Pattern COMPLEASM =
      Pattern.compile("(?m)^\\s*([SDFIMN]):(?:[\\d.]+%, *)?(\\d{1,9})\\s*$");
  private static final Pattern LINEAGE =
      Pattern.compile("(?:lineage dataset is: |## lineage: |\"name\": *\")\\s*(?:\\S*/)?(\\w+)");

  /** Reads BUSCO's short summary, as text or JSON, or compleasm's summary.txt. */
  public static GeneContent read(Path file) {
    String text = head(file);
    Optional<String> lineage = last(LINEAGE, text).map(match -> match.group(1));
    if (BUSCO.matcher(text).results().map(MatchResult::group).distinct().count() > 1) {
      throw new InputException(
          file, "this holds several BUSCO results", "give the short_summary file of one run");
    }
    return last(BUSCO, text)
        .map(line -> ofBusco(lineage, line))
        .or(() -> ofCompleasm(lineage, text))
        .orElseThrow(
            () ->
                new InputException(
                    file,
                    "this is not a whole summary of BUSCO or compleasm",
                    "give BUSCO's short_summary file, as text or JSON, or compleasm's summary.txt"));
  }

  public double complete() {
    return Math.min(1, single + duplicated);
  }

  private static GeneContent ofBusco(Optional<String> lineage, MatchResult line) {
    return new GeneContent(
        lineage,
        Long.parseLong(line.group(6)),
        share(line.group(2)),
        share(line.group(3)),
        share(line.group(4)),
        share(line.group(5)));
  }

  /** Shifts the decimal point in the text, so that 90.0% is exactly the standards' 0.9. */
  private static double share(String percent) {
    return Double.parseDouble(percent + "e-2");
  }

  /** Compleasm appends to its summary on each run, so the last figures count. */
  private static Optional<GeneContent> ofCompleasm(Optional<String> lineage, String text) {
    Map<String, Double> genes = new HashMap<>();
    COMPLEASM
        .matcher(text)
        .results()
        .forEach(m -> genes.put(m.group(1), Double.valueOf(m.group(2))));
    double all = genes.getOrDefault("N", 0.0);
    double single = genes.getOrDefault("S", 0.0);
    double duplicated = genes.getOrDefault("D", 0.0);
    // Class I is fragments that align at different places.
    double fragmented = genes.getOrDefault("F", 0.0) + genes.getOrDefault("I", 0.0);
    double missing = genes.getOrDefault("M", 0.0);
    return all == 0 || !genes.containsKey("S")
        ? Optional.empty()
        : Optional.of(
            new GeneContent(
                lineage,
                (long) all,
                single / all,
                duplicated / all,
                fragmented / all,
                missing / all));
  }

  private static Optional<MatchResult> last(Pattern pattern, String text) {
    return pattern.matcher(text).results().reduce((first, second) -> second);
  }

  private static String head(Path file) {
    char[] text = new char[MAX_SUMMARY_CHARS];
    try (BufferedReader in = TextInput.open(file)) {
      // Text pasted from a web page has no-break spaces.
      return new String(text, 0, IOUtils.read(in, text)).replace('\u00a0', ' ');
    } catch (IOException e) {
      throw MerqException.io("read", file, e);
    }
  }
}
