package org.merq.calc;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The words that mean something in an expression. */
final class Vocabulary {
  private static final Map<String, Enum<?>> MEANINGS = new LinkedHashMap<>();

  /** A misspelling shares at least this share of its pairs of letters with the word meant. */
  private static final double MIN_LIKENESS = 0.55;

  static {
    Stream.<Enum<?>[]>of(SetOperator.values(), CountOperator.values(), Action.Kind.values())
        .flatMap(Arrays::stream)
        .forEach(meaning -> MEANINGS.put(spell(meaning), meaning));
    MEANINGS.put("printACGT", Action.Kind.PRINT);
  }

  private Vocabulary() {}

  static String spell(Enum<?> meaning) {
    return meaning.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** An operator or a kind of action, or null. */
  static @Nullable Enum<?> meaning(String word) {
    return MEANINGS.get(word);
  }

  static boolean isOperator(String word) {
    return meaning(word) instanceof SetOperator || meaning(word) instanceof CountOperator;
  }

  /** Whether a word can only be a name or a number. */
  static boolean isFree(String word) {
    return !word.isEmpty()
        && !word.equals(Tokens.OPEN)
        && !word.equals(Tokens.CLOSE)
        && meaning(word) == null;
  }

  /** What to say of a word that is not a file, unless it looks like a file's name all the same. */
  static Optional<String> objection(String word) {
    if (word.matches("count(-forward|-reverse)?")) {
      return Optional.of("calc counts a sequence file by itself: give just its name, and -k");
    } else if (word.matches("(k|threads|memory)=.*")) {
      return Optional.of("write this as the option -" + word.charAt(0) + " before the expression");
    } else if (word.matches("[-+]?\\d[\\d.,e]*")) {
      return Optional.of("a number does not belong here, and there is no database of this name");
    } else if (!word.matches("[A-Za-z][A-Za-z_-]*(=.*)?")) {
      return Optional.empty();
    }
    String guess =
        MEANINGS.keySet().stream()
            .filter(known -> likeness(known, word) >= MIN_LIKENESS)
            .max(Comparator.comparingDouble(known -> likeness(known, word)))
            .map(known -> "; did you mean '" + known + "'?")
            .orElse("; to print to a file of that name, write ./" + word);
    return Optional.of("'" + word + "' is neither an operation nor a database" + guess);
  }

  private static double likeness(String known, String word) {
    String lower = word.toLowerCase(Locale.ROOT);
    long shared =
        IntStream.range(1, known.length())
            .filter(i -> lower.contains(known.substring(i - 1, i + 1)))
            .count();
    return 2.0 * (double) shared / (known.length() + word.length() - 2);
  }
}
