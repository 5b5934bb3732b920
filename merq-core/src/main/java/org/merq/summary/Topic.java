package org.merq.summary;

import java.util.List;
import java.util.Locale;
import org.merq.run.Claim;

/** A question about the assemblies. Each has a card and a section in the report. */
@SuppressWarnings("ImmutableEnumChecker") // The list is immutable.
public enum Topic {
  ACCURACY(Claim.QV, Claim.PLAIN_QV, Claim.BASE_ERRORS, Claim.EDITS),
  COMPLETENESS(Claim.COMPLETENESS, Claim.REACHABLE_COMPLETENESS),
  COPY_NUMBER(Claim.COPY_NUMBER, Claim.COLLAPSES, Claim.DUPLICATED_KMERS, Claim.PURGE),
  PHASING(Claim.PHASING, Claim.PARENTAL_SWITCHES),
  STRUCTURE(Claim.STRUCTURE, Claim.BREAKS),
  /** It has no grade, as what is long depends on the chromosomes. */
  CONTIGUITY(Claim.COUNTS, Claim.CONTIGUITY);

  private final List<Claim> claims;

  Topic(Claim... claims) {
    this.claims = List.of(claims);
  }

  /** The first is the one that is graded. */
  public List<Claim> claims() {
    return claims;
  }

  /** Its key under {@code grades} in summary.json. */
  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }
}
