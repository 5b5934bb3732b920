package org.merq.fix;

import java.util.Locale;

/** The kinds of repair, each with the track that holds its evidence. */
public enum FixAction {
  EDIT("errors.vcf.gz", "run merq eval without --skip errors"),
  PURGE("purge.bed", "run merq eval again"),
  BREAK("misassemblies.bed", "run merq eval with long reads in --check-with");

  private final String track;
  private final String remedy;

  FixAction(String track, String remedy) {
    this.track = track;
    this.remedy = remedy;
  }

  /** How to get the track, if a folder lacks it. */
  String remedy() {
    return remedy;
  }

  /** The track of the assembly with this name, within a result folder. */
  String track(String assembly) {
    return "tracks/" + assembly + "." + track;
  }

  String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
