package org.merq.calc;

import com.google.common.primitives.Doubles;
import com.google.common.primitives.Longs;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Parses meryl's grammar. An operation takes every word up to the bracket that closes it, or to the
 * end: numbers, inputs, further operations and actions, in any order.
 */
final class ExpressionParser {
  /** Each action may keep a file open and needs buffers on every thread. */
  static final int MAX_ACTIONS = 16;

  private static final Pattern KEYED_AMOUNT =
      Pattern.compile("(t|threshold|d|distinct|f|word-frequency)=(.*)");

  private final Tokens words;
  private final Predicate<Path> isDatabase;
  private final Set<Path> targets = new HashSet<>();
  private int actions;
  private boolean printsToConsole;
  private int place;

  /** One operation while its words are being read. */
  private static final class Draft {
    final List<Expression> inputs = new ArrayList<>();
    final List<Integer> inputPlaces = new ArrayList<>();
    final List<Action> actions = new ArrayList<>();
    @Nullable Enum<?> operator;
    int operatorPlace;
    @Nullable Amount amount;

    boolean isBlank() {
      return operator == null && inputs.isEmpty();
    }
  }

  ExpressionParser(Tokens words, Predicate<Path> isDatabase) {
    this.words = words;
    this.isDatabase = isDatabase;
  }

  Expression parse(Optional<Path> output) {
    output.ifPresent(file -> targets.add(file.toAbsolutePath().normalize()));
    Expression whole = operation(1);
    if (words.at(place).equals(Tokens.CLOSE)) {
      throw words.mistake(place, "this bracket closes nothing");
    }
    if (output.isPresent()) {
      return new Expression.Emit(new Action(Action.Kind.OUTPUT, output), whole);
    }
    if (!(whole instanceof Expression.Emit)) {
      throw words.mistake(
          0,
          "the result of this goes nowhere; right after it, add 'output X.kdb', 'print',"
              + " 'histogram' or 'statistics'"
              + (actions > 0 ? " (an action belongs to the innermost open operation)" : ""));
    }
    return whole;
  }

  private Expression operation(int depth) {
    if (depth > Expression.MAX_DEPTH) {
      throw words.mistake(
          place,
          "operations are nested more than "
              + Expression.MAX_DEPTH
              + " deep; write an inner result with 'output' and go on from that");
    }
    Draft draft = new Draft();
    while (!words.at(place).isEmpty() && !words.at(place).equals(Tokens.CLOSE)) {
      step(draft, depth);
    }
    Expression result = finish(draft);
    for (Action action : draft.actions) {
      result = new Expression.Emit(action, result);
    }
    return result;
  }

  private void step(Draft draft, int depth) {
    int start = place;
    String word = words.at(start);
    Enum<?> meaning = Vocabulary.meaning(word);
    // In "print union a b", print belongs to the operation that follows it.
    boolean leads =
        Vocabulary.isOperator(word)
            || (meaning != null && Vocabulary.isOperator(words.at(start + 1)));
    if (word.equals(Tokens.OPEN)) {
      place++;
      addInput(draft, start, operation(depth + 1));
      if (!words.at(place++).equals(Tokens.CLOSE)) {
        throw words.mistake(start, "this bracket is never closed");
      }
    } else if (leads && !draft.isBlank()) {
      addInput(draft, start, operation(depth + 1));
    } else if (meaning instanceof Action.Kind kind) {
      draft.actions.add(action(kind));
    } else if (meaning != null) {
      draft.operator = meaning;
      draft.operatorPlace = place++;
    } else if (draft.operator instanceof CountOperator operator
        && draft.amount == null
        && (word.matches("[-+]?[\\d.][\\d.,e]*") || KEYED_AMOUNT.matcher(word).matches())) {
      draft.amount = amount(operator);
    } else {
      addInput(draft, start, input());
    }
  }

  private static void addInput(Draft draft, int start, Expression input) {
    draft.inputs.add(input);
    draft.inputPlaces.add(start);
  }

  private Expression input() {
    Path path = words.path(place);
    if (!Files.exists(path) && !isDatabase.test(path)) {
      Optional<String> objection = Vocabulary.objection(words.at(place));
      if (objection.isPresent()) {
        throw words.mistake(place, objection.get());
      }
    }
    place++;
    return new Expression.Input(path);
  }

  private Action action(Action.Kind kind) {
    int start = place++;
    if (++actions > MAX_ACTIONS) {
      throw words.mistake(start, "an expression may have at most " + MAX_ACTIONS + " actions");
    }
    boolean named = Vocabulary.isFree(words.at(place));
    boolean dash = words.at(place).equals("-");
    if (kind == Action.Kind.OUTPUT && (!named || dash)) {
      throw words.mistake(start, "'output' must be followed by the name of a database to write");
    }
    // A bare word after print is more likely a misspelt operation than a file to write.
    boolean fileLike = Vocabulary.objection(words.at(place)).isEmpty() && named && !dash;
    if (kind == Action.Kind.OUTPUT
        || (kind == Action.Kind.PRINT && fileLike && !isDatabase.test(words.path(place)))) {
      Path file = words.path(place);
      if (!targets.add(file.toAbsolutePath().normalize())) {
        throw words.mistake(place, "two results would be written to this file");
      }
      place++;
      return new Action(kind, Optional.of(file));
    }
    if (kind == Action.Kind.PRINT) {
      if (printsToConsole) {
        throw words.mistake(start, "two results would be printed together; give one a file name");
      }
      printsToConsole = true;
      place += dash ? 1 : 0;
    }
    return new Action(kind, Optional.empty());
  }

  private Amount amount(CountOperator operator) {
    Matcher keyed = KEYED_AMOUNT.matcher(words.at(place));
    char key = keyed.matches() ? keyed.group(1).charAt(0) : 't';
    String number = keyed.matches() ? keyed.group(2) : words.at(place);
    Amount amount;
    if (key == 't') {
      amount = new Amount.Fixed(wholeNumber(number, operator.divides() ? 1 : 0));
    } else if (!operator.filters()) {
      throw words.mistake(place, "'" + Vocabulary.spell(operator) + "' takes a plain number");
    } else if (key == 'd') {
      amount = new Amount.Distinct(fraction(number));
    } else {
      amount = new Amount.WordFrequency(fraction(number));
    }
    place++;
    return amount;
  }

  private long wholeNumber(String text, long least) {
    Long value = Longs.tryParse(text);
    if (value == null || value < least) {
      throw words.mistake(place, "this must be a whole number from " + least + " to 2^63-1");
    }
    return value;
  }

  private double fraction(String text) {
    Double value = Doubles.tryParse(text);
    if (value == null || !(value >= 0 && value <= 1)) {
      throw words.mistake(place, "this must be a fraction from 0 to 1, such as 0.9998");
    }
    return value;
  }

  private Expression finish(Draft draft) {
    if (draft.operator == null) {
      if (draft.inputs.size() > 1) {
        throw words.mistake(
            draft.inputPlaces.get(1),
            "a second input needs an operation, such as 'union', in front");
      }
      if (draft.inputs.isEmpty()) {
        throw words.mistake(place, "a database or an operation is missing here");
      }
      return draft.inputs.get(0);
    }
    String name = "'" + words.at(draft.operatorPlace) + "'";
    if (draft.inputs.isEmpty()) {
      throw words.mistake(draft.operatorPlace, name + " has no input");
    }
    if (!(draft.operator instanceof CountOperator operator)) {
      return new Expression.Combine((SetOperator) draft.operator, List.copyOf(draft.inputs));
    }
    if (draft.amount == null) {
      throw words.mistake(draft.operatorPlace, name + " needs a number");
    }
    if (draft.inputs.size() > 1) {
      throw words.mistake(
          draft.inputPlaces.get(1),
          name + " takes one input, and this is a second; put " + name + " in brackets");
    }
    return new Expression.Adjust(operator, draft.amount, draft.inputs.get(0));
  }
}
