package org.merq.profile;

import com.google.common.base.CharMatcher;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Splits a line of a table, and reads its whole numbers as counters and spreadsheets write them.
 */
final class Cells {
  static final long NOT_WHOLE = -1;
  static final long AMBIGUOUS = -2;

  private static final int LONGEST_NUMBER = 40;
  private static final int MAX_DIGITS = 18;
  private static final CharMatcher PADDING =
      CharMatcher.whitespace().or(CharMatcher.anyOf("\"'\uFEFF\u200B\u001A"));
  private static final CharMatcher DIGIT = CharMatcher.inRange('0', '9');
  private static final Pattern GROUPED =
      Pattern.compile("[1-9]\\d{0,2}([,.'’ \u00A0\u202F\u2009_])(?:\\d{2,3}\\1)*\\d{3}");
  private static final Pattern DECIMAL =
      Pattern.compile("\\+?\\d+(?:([.,])\\d*)?(?:[eE]\\+?\\d{1,2})?");
  private static final Pattern COMMA_FIRST = Pattern.compile("\\s*(?:\"[^\"]*\"|[^\\s,]*)\\s*,");

  private static final Pattern GROUPED_THEN_BLANK = Pattern.compile("\\d{1,3}(?:,\\d{3})+ +\\d");

  // What this file's earlier numbers have shown, which settles whether 1.000 is a thousand.
  private String groupingMark = "";
  private String decimalMark = "";

  /** The cells without quotes or padding, less any empty ones at either end. */
  static List<String> split(String line) {
    char separator = separator(line);
    List<String> cells = new ArrayList<>();
    boolean quoted = false;
    int start = 0;
    for (int i = 0; i <= line.length(); i++) {
      if (i == line.length() || (!quoted && line.charAt(i) == separator)) {
        String cell = PADDING.trimFrom(line.substring(start, i));
        if (!cell.isEmpty() || (!cells.isEmpty() && separator != ' ')) {
          cells.add(cell);
        }
        start = i + 1;
      } else if (line.charAt(i) == '"') {
        quoted = !quoted;
      }
    }
    while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
      cells.remove(cells.size() - 1);
    }
    return cells;
  }

  /** The value of a cell such as 1200, 1,200, 1200.0 or 1.2E+03; negative if it has none. */
  long wholeNumber(String cell) {
    if (cell.isEmpty() || cell.length() > LONGEST_NUMBER) {
      return NOT_WHOLE;
    }
    if (cell.length() <= MAX_DIGITS && DIGIT.matchesAllOf(cell)) {
      return Long.parseLong(cell);
    }
    Matcher grouped = GROUPED.matcher(cell);
    Matcher decimal = DECIMAL.matcher(cell);
    long asGrouped = grouped.matches() ? whole(DIGIT.retainFrom(cell)) : NOT_WHOLE;
    long asDecimal = decimal.matches() ? whole(cell.replace(',', '.')) : NOT_WHOLE;
    if (asGrouped >= 0 && asDecimal >= 0) {
      String mark = grouped.group(1);
      return mark.equals(groupingMark)
          ? asGrouped
          : mark.equals(decimalMark) ? asDecimal : AMBIGUOUS;
    }
    if (asGrouped >= 0 && !grouped.group(1).equals(decimalMark)) {
      groupingMark = grouped.group(1);
      return asGrouped;
    }
    if (asDecimal >= 0 && decimal.group(1) != null) {
      decimalMark = decimal.group(1);
    }
    return asDecimal;
  }

  private static long whole(String number) {
    try {
      return new BigDecimal(number).longValueExact();
    } catch (ArithmeticException e) {
      return NOT_WHOLE;
    }
  }

  /** A comma parts cells only if it is the first mark after one: it also groups thousands. */
  private static char separator(String line) {
    String inner = line.strip();
    for (char mark : new char[] {';', '\t', '|'}) {
      if (inner.indexOf(mark) >= 0) {
        return mark;
      }
    }
    return COMMA_FIRST.matcher(line).lookingAt() && !GROUPED_THEN_BLANK.matcher(inner).lookingAt()
        ? ','
        : ' ';
  }
}
