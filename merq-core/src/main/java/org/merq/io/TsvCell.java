package org.merq.io;

import com.google.common.base.CharMatcher;
import java.util.regex.Pattern;

/**
 * Keeps a user's text, such as a sequence's name, as text in a table. Ordinary text is unchanged.
 */
public final class TsvCell {
  private static final String FORMULA_STARTS = "=+-@";
  private static final Pattern SIGNED_NUMBER = Pattern.compile("[+-]\\d*\\.?\\d*([eE][+-]?\\d+)?");

  private TsvCell() {}

  /**
   * Puts an apostrophe before what a spreadsheet would run as a formula, and quotes a cell that
   * holds a double quote as RFC 4180 does. Tabs and line ends become blanks.
   */
  public static String escape(String text) {
    String line = text.replace('\t', ' ').replace('\n', ' ').replace('\r', ' ');
    String inert = isFormula(line) ? "'" + line : line;
    return inert.indexOf('"') < 0 ? inert : '"' + inert.replace("\"", "\"\"") + '"';
  }

  /** The text that {@link #escape} was given. */
  public static String unescape(String cell) {
    boolean quoted = cell.length() > 1 && cell.startsWith("\"") && cell.endsWith("\"");
    String inert = quoted ? cell.substring(1, cell.length() - 1).replace("\"\"", "\"") : cell;
    return inert.startsWith("'") && isFormula(inert) ? inert.substring(1) : inert;
  }

  /** Leading apostrophes are passed over, so that {@code =a} and {@code '=a} stay apart. */
  private static boolean isFormula(String text) {
    String rest = CharMatcher.is('\'').trimLeadingFrom(text);
    return !rest.isEmpty()
        && FORMULA_STARTS.indexOf(rest.charAt(0)) >= 0
        && !SIGNED_NUMBER.matcher(rest).matches();
  }
}
