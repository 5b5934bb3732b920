package org.merq.accuracy.edits;

import java.util.Locale;

/** Whether an edit is safe to apply, or why not. */
public enum EditFilter {
  PASS("Safe to apply"),
  AMBIGUOUS("Another edit fits the reads too"),
  REPEAT("The support may be that of another copy of a repeat"),
  WEAK("Too few reads to rule out that a haplotype has the assembly's allele"),
  DISPUTED("The other library has the assembly's allele");

  private final String meaning;

  EditFilter(String meaning) {
    this.meaning = meaning;
  }

  /** As in VCF's FILTER column. */
  public String label() {
    return this == PASS ? name() : name().toLowerCase(Locale.ROOT);
  }

  public String meaning() {
    return meaning;
  }
}
