package org.merq.accuracy.kmers;

import com.google.common.base.Strings;

/**
 * The replacement of the letters from {@code from} up to {@code to} of a {@link Locus}. It is
 * trimmed and left-aligned, so two changes with the same result are equal.
 */
public record Change(int from, int to, String bases) {
  /** An indel counts as a tract's if the shorter allele has this many bases, and two units. */
  private static final int MIN_REPEAT_BASES = 3;

  /** The change that turns the letters into others. */
  public static Change between(String letters, String changed) {
    int suffix = Strings.commonSuffix(letters, changed).length();
    int room = Math.min(letters.length(), changed.length()) - suffix;
    int prefix = Math.min(room, Strings.commonPrefix(letters, changed).length());
    return new Change(
        prefix, letters.length() - suffix, changed.substring(prefix, changed.length() - suffix));
  }

  public static Change of(String letters, int from, int to, String bases) {
    return between(letters, new Change(from, to, bases).applyTo(letters));
  }

  String applyTo(String letters) {
    return letters.substring(0, from) + bases + letters.substring(to);
  }

  /** The bases of its longer allele. */
  public int size() {
    return Math.max(to - from, bases.length());
  }

  public boolean isIndel() {
    return from == to || bases.isEmpty();
  }

  /** The end of the letters that it may concern: an indel can slide along a repeat. */
  public int reach(String letters) {
    int end = to;
    if (isIndel() && size() > 0) {
      String indelBases = indelBases(letters);
      while (end < letters.length()
          && letters.charAt(end) == indelBases.charAt((end - to) % indelBases.length())) {
        end++;
      }
    }
    return end;
  }

  /** Whether another change gives other letters at this one's place, rather than only beside it. */
  public boolean isRivalledBy(Change other, String letters) {
    String corrected = applyTo(letters);
    Change difference = between(corrected, other.applyTo(letters));
    int end = from + bases.length() + reach(letters) - to;
    boolean touches = difference.from <= end && difference.reach(corrected) >= from;
    // Variants on both sides make one difference that spans the place.
    boolean around = difference.from < from && difference.to > end && other.size() > size();
    return difference.size() > 0 && touches && !around;
  }

  public ErrorType type(String letters) {
    if (!isIndel()) {
      return size() == 1 ? ErrorType.SUBSTITUTION : ErrorType.COMPLEX;
    }
    int unit = unit(letters);
    if (unit > ErrorType.MAX_UNIT_BASES
        || reach(letters) - to < Math.max(MIN_REPEAT_BASES, 2 * unit)) {
      return ErrorType.INDEL;
    }
    return unit == 1 ? ErrorType.HOMOPOLYMER : ErrorType.TANDEM_REPEAT;
  }

  /** The period of an indel's bases. */
  public int unit(String letters) {
    String indelBases = indelBases(letters);
    return (indelBases + indelBases).indexOf(indelBases, 1);
  }

  private String indelBases(String letters) {
    return from == to ? bases : letters.substring(from, to);
  }
}
