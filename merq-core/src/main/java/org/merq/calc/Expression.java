package org.merq.calc;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** A tree of operations on databases. Each node stands for a set of k-mers with counts. */
public sealed interface Expression {
  /** The limit on nested operations. */
  int MAX_DEPTH = 100;

  /**
   * Parses the words of a command line.
   *
   * @param output a database to write the whole result to, beside what the words ask for
   * @param isDatabase tells a database from a file to print to, either of which may follow print
   * @throws ExpressionException if the words hold a mistake
   */
  static Expression parse(List<String> words, Optional<Path> output, Predicate<Path> isDatabase) {
    return new ExpressionParser(new Tokens(words), isDatabase).parse(output);
  }

  List<Expression> operands();

  /** The databases that the tree reads, from left to right. */
  default Stream<Path> inputs() {
    return operands().stream().flatMap(Expression::inputs);
  }

  /** What the tree does with its results, inner ones first. */
  default Stream<Action> actions() {
    return emits().map(Emit::action);
  }

  /** The nodes that have those actions. */
  default Stream<Emit> emits() {
    return operands().stream().flatMap(Expression::emits);
  }

  /** A database as it is. */
  record Input(Path path) implements Expression {
    @Override
    public List<Expression> operands() {
      return List.of();
    }

    @Override
    public Stream<Path> inputs() {
      return Stream.of(path);
    }
  }

  /** Several sets made into one. */
  record Combine(SetOperator operator, List<Expression> operands) implements Expression {}

  /** A set filtered by count, or with its counts changed. */
  record Adjust(CountOperator operator, Amount amount, Expression operand) implements Expression {
    @Override
    public List<Expression> operands() {
      return List.of(operand);
    }
  }

  /** A set that is written somewhere, and passed on unchanged. */
  record Emit(Action action, Expression operand) implements Expression {
    @Override
    public List<Expression> operands() {
      return List.of(operand);
    }

    @Override
    public Stream<Emit> emits() {
      return Stream.concat(operand.emits(), Stream.of(this));
    }
  }
}
