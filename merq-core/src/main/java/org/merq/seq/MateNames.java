package org.merq.seq;

/** How the names of reads show them to be of one fragment. */
final class MateNames {
  /** Two mates and two index reads. */
  static final int MAX_READS = 4;

  private MateNames() {}

  /** The name without an ending such as {@code /1}, {@code .2} or {@code _3}. */
  static String stem(String name) {
    int cut = name.length() - 2;
    boolean numbered =
        cut >= 0
            && "/._".indexOf(name.charAt(cut)) >= 0
            && name.charAt(cut + 1) > '0'
            && name.charAt(cut + 1) <= '0' + MAX_READS;
    return numbered ? name.substring(0, cut) : name;
  }

  static boolean match(String one, String other) {
    return stem(one).equals(stem(other));
  }

  /** Endings other than {@code /1} and {@code /2} could also number unpaired reads. */
  static boolean surelyMatch(String one, String other) {
    return one.equals(other) || (hasSlashEnding(one) && match(one, other));
  }

  static boolean hasSlashEnding(String name) {
    return name.endsWith("/1") || name.endsWith("/2");
  }
}
