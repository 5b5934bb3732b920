package org.merq.accuracy.dips;

/**
 * How far two read libraries disagree on an assembly's bases.
 *
 * @param errors the single bases that the database lacks
 * @param disputed those of them that the placed reads have
 */
public record Disputes(long errors, long disputed, long bases) {
  public static final Disputes NONE = new Disputes(0, 0, 0);

  /** With so many sites, chance moves their number by under a fifth. */
  private static final int MIN_SITES = 30;

  /** Cultures of one individual differ far less often, and two people five times as often. */
  private static final int MAX_BASES_PER_SITE = 20_000;

  /** Errors that all of a library's reads share are a smaller part of those in its consensus. */
  private static final double MIN_SHARE = 0.25;

  public Disputes plus(Disputes other) {
    return new Disputes(errors + other.errors, disputed + other.disputed, bases + other.bases);
  }

  public boolean showOtherIndividual() {
    return disputed >= Math.max(MIN_SITES, bases / MAX_BASES_PER_SITE)
        && (double) disputed >= MIN_SHARE * (double) errors;
  }
}
