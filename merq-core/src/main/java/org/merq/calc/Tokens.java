package org.merq.calc;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** The words of an expression, with each bracket as a word of its own. */
final class Tokens {
  static final String OPEN = "[";
  static final String CLOSE = "]";

  private static final int SHOWN_EACH_SIDE = 5;

  private final List<String> words = new ArrayList<>();

  /** A lone argument is a whole expression in quotes; otherwise blanks are part of file names. */
  Tokens(List<String> arguments) {
    Iterable<String> pieces =
        arguments.size() == 1
            ? Splitter.on(CharMatcher.whitespace()).split(arguments.get(0))
            : arguments;
    pieces.forEach(this::add);
  }

  private void add(String argument) {
    String rest = isFile(argument) ? argument : CharMatcher.is('[').trimLeadingFrom(argument);
    String word = isFile(argument) ? argument : CharMatcher.is(']').trimTrailingFrom(rest);
    words.addAll(Collections.nCopies(argument.length() - rest.length(), OPEN));
    if (!word.isEmpty()) {
      words.add(word);
    }
    words.addAll(Collections.nCopies(rest.length() - word.length(), CLOSE));
  }

  private static boolean isFile(String word) {
    try {
      return Files.exists(Path.of(word));
    } catch (InvalidPathException e) {
      return false;
    }
  }

  /** The word at a place, or nothing past the end. */
  String at(int place) {
    return place < words.size() ? words.get(place) : "";
  }

  Path path(int place) {
    try {
      return Path.of(at(place));
    } catch (InvalidPathException e) {
      throw mistake(place, "this cannot be the name of a file");
    }
  }

  ExpressionException mistake(int place, String problem) {
    int from = Math.max(0, place - SHOWN_EACH_SIDE);
    int to = Math.min(words.size(), place + 1 + SHOWN_EACH_SIDE);
    StringBuilder line = new StringBuilder(from > 0 ? "  ... " : "  ");
    words.subList(from, place).forEach(word -> line.append(word).append(' '));
    String underline = " ".repeat(line.length()) + "^".repeat(Math.max(1, at(place).length()));
    line.append(String.join(" ", words.subList(place, to))).append(to < words.size() ? " ..." : "");
    return new ExpressionException(problem + "\n" + line + "\n" + underline);
  }
}
