package org.merq.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.merq.run.Warning;

/** The content of an evaluation's summary.json. */
public final class Results {
  private final Values summary;

  /** From the file's top-level object, as maps, lists, numbers and strings. */
  public Results(Map<?, ?> summary) {
    this.summary = new Values(summary);
  }

  /** The assemblies, and then all of them combined if there are several. */
  public List<Row> rows() {
    List<Row> rows = new ArrayList<>(assemblies());
    if (summary.has("combined")) {
      rows.add(new Row(summary.group("combined")));
    }
    return rows;
  }

  public List<Row> assemblies() {
    return summary.groups("assemblies").stream().map(Row::new).toList();
  }

  /** No assembly may have the combined row's name. */
  public boolean isCombined(Row row) {
    return row.name().equals(summary.group("combined").text("name"));
  }

  /** The row of everything that was assembled. */
  Row whole() {
    List<Row> rows = rows();
    return rows.get(rows.size() - 1);
  }

  List<Warning> warnings() {
    return summary.groups("warnings").stream()
        .map(warning -> new Warning(warning.text("code"), warning.text("message")))
        .toList();
  }

  Values profile() {
    return summary.group("profile");
  }

  boolean isFitted() {
    return profile().has("kmer_coverage");
  }

  /** Whether the haplotypes differ enough to show a peak of their own. */
  boolean isHeterozygous() {
    return isFitted() && profile().number("ploidy") > 1 && !profile().is("homozygous");
  }

  long cutoff() {
    return (long) summary.group("reads").number("reliable_cutoff");
  }

  Values summary() {
    return summary;
  }
}
