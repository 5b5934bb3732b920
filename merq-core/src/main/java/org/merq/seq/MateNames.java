package org.merq.seq;

/** How the names of reads show them to be mates. */
final class MateNames {
  private MateNames() {}

  /** Whether the names are equal, or differ only in endings such as {@code .1} and {@code .2}. */
  static boolean match(String one, String other) {
    int last = one.length() - 1;
    return one.equals(other)
        || (last > 0
            && other.length() == one.length()
            && one.regionMatches(0, other, 0, last)
            && "/._".indexOf(one.charAt(last - 1)) >= 0
            && (one.endsWith("1")
                ? other.endsWith("2")
                : one.endsWith("2") && other.endsWith("1")));
  }

  /** Endings other than {@code /1} and {@code /2} could also number unpaired reads. */
  static boolean surelyMatch(String one, String other) {
    return one.equals(other) || (number(one) > 0 && match(one, other));
  }

  /** 1 or 2 by such an ending, or else 0. */
  static int number(String name) {
    return name.endsWith("/1") ? 1 : name.endsWith("/2") ? 2 : 0;
  }
}
