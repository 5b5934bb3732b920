package org.merq.profile;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import com.google.common.collect.Lists;
import java.util.List;
import java.util.regex.Pattern;

/** Splits a line of a table at its semicolons, tabs, bars, commas or blanks. */
final class DelimitedLine {
  private static final CharMatcher PADDING =
      CharMatcher.whitespace().or(CharMatcher.anyOf("\"'\uFEFF\u200B\u001A"));

  /** An even number of double quotes follows. */
  private static final String UNQUOTED = "(?=(?:[^\"]*+\"[^\"]*+\")*+[^\"]*+$)";

  private static final Pattern COMMA_FIRST = Pattern.compile("\\s*(?:\"[^\"]*\"|[^\\s,]*)\\s*,");
  private static final Pattern GROUPED_THEN_BLANK = Pattern.compile("\\d{1,3}(?:,\\d{3})+ +\\d");

  private DelimitedLine() {}

  /** The cells without quotes or padding, less any empty ones at either end. */
  static List<String> split(String line) {
    char separator = separator(line);
    Splitter splitter = Splitter.onPattern("[" + separator + "]" + UNQUOTED).trimResults(PADDING);
    List<String> cells =
        (separator == ' ' ? splitter.omitEmptyStrings() : splitter).splitToList(line);
    int end = cells.size() - (int) Lists.reverse(cells).stream().takeWhile(String::isEmpty).count();
    return cells.stream().limit(end).dropWhile(String::isEmpty).toList();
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
