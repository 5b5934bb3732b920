package org.merq.calc;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongBinaryOperator;
import java.util.function.LongUnaryOperator;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.merq.kmer.Histogram;

/**
 * Turns an expression into a plan, with meryl's count rules. It runs what cannot be done in the one
 * pass: finding a threshold from an inner result, and merging more inputs than may be open at once.
 */
final class Planner {
  /** Leaves room under {@code ulimit -n 128} for the outputs and for Java's own files. */
  static final int MAX_OPEN_FILES = 40;

  private final Passes passes;
  private final UnaryOperator<Path> databaseOf;
  private final IdentityHashMap<Expression.Adjust, Long> amounts = new IdentityHashMap<>();

  Planner(Passes passes, UnaryOperator<Path> databaseOf) {
    this.passes = passes;
    this.databaseOf = databaseOf;
  }

  /** Actions that have no sink are left out. */
  Plan plan(Expression expression, KmerRange part, Map<Action, Sink> sinks) {
    if (expression instanceof Expression.Input input) {
      return Plan.reading(databaseOf.apply(input.path()));
    }
    List<Plan> operands = expression.operands().stream().map(e -> plan(e, part, sinks)).toList();
    if (expression instanceof Expression.Combine combine) {
      return combine(combine.operator(), operands, part);
    } else if (expression instanceof Expression.Adjust adjust) {
      return operands.get(0).changed(adjust.operator().with(amount(adjust)));
    }
    Sink sink = sinks.get(((Expression.Emit) expression).action());
    return sink == null ? operands.get(0) : operands.get(0).copiedTo(sink.inlets());
  }

  /** A threshold comes from the whole input, so that all parts agree on it. */
  long amount(Expression.Adjust adjust) {
    Long amount = amounts.get(adjust);
    if (amount == null) {
      Supplier<Histogram> input =
          () -> passes.histogram(plan(adjust.operand(), KmerRange.WHOLE, Map.of()));
      amount = adjust.amount().resolve(input);
      amounts.put(adjust, amount);
    }
    return amount;
  }

  private Plan combine(SetOperator operator, List<Plan> inputs, KmerRange part) {
    return switch (operator) {
      case UNION -> fold(Long::sum, each(count -> 1, inputs), part);
      case UNION_MIN -> fold((a, b) -> inBoth(a, b) ? Math.min(a, b) : a | b, inputs, part);
      case UNION_MAX -> fold(Math::max, inputs, part);
      case UNION_SUM -> fold(Math::addExact, inputs, part);
      case INTERSECT -> fold((a, b) -> b > 0 ? a : 0, inputs, part);
      case INTERSECT_MIN -> fold(Math::min, inputs, part);
      case INTERSECT_MAX -> fold((a, b) -> inBoth(a, b) ? Math.max(a, b) : 0, inputs, part);
      case INTERSECT_SUM -> fold((a, b) -> inBoth(a, b) ? Math.addExact(a, b) : 0, inputs, part);
      case SUBTRACT -> firstAgainstRest((a, b) -> Math.max(0, a - b), inputs, part);
      case DIFFERENCE -> firstAgainstRest((a, b) -> b > 0 ? 0 : a, inputs, part);
      // Counts are raised by one, so that 1 can mark a k-mer that several inputs have.
      case SYMMETRIC_DIFFERENCE ->
          fold((a, b) -> inBoth(a, b) ? 1 : a | b, each(Math::incrementExact, inputs), part)
              .changed(count -> count - 1);
    };
  }

  private static boolean inBoth(long a, long b) {
    return Math.min(a, b) > 0;
  }

  private static List<Plan> each(LongUnaryOperator rule, List<Plan> inputs) {
    return inputs.stream().map(input -> input.changed(rule)).toList();
  }

  private Plan firstAgainstRest(LongBinaryOperator rule, List<Plan> inputs, KmerRange part) {
    if (inputs.size() == 1) {
      return inputs.get(0);
    }
    Plan rest = fold(Math::addExact, inputs.subList(1, inputs.size()), part);
    return fold(rule, List.of(inputs.get(0), rest), part);
  }

  /** Applies a rule, associative unless there are just two inputs, over all inputs in order. */
  private Plan fold(LongBinaryOperator rule, List<Plan> inputs, KmerRange part) {
    List<List<Plan>> batches = new ArrayList<>();
    int files = MAX_OPEN_FILES;
    for (Plan input : inputs) {
      files += input.files().size();
      if (files > MAX_OPEN_FILES) {
        batches.add(new ArrayList<>());
        files = input.files().size();
      }
      batches.get(batches.size() - 1).add(input);
    }
    if (batches.size() == 1) {
      return tree(rule, inputs);
    }
    List<Plan> stored =
        batches.stream()
            .map(batch -> tree(rule, batch))
            .map(batch -> batch.files().size() == 1 ? batch : passes.store(batch, part))
            .toList();
    return fold(rule, stored, part);
  }

  private static Plan tree(LongBinaryOperator rule, List<Plan> inputs) {
    int half = inputs.size() / 2;
    if (half == 0) {
      return inputs.get(0);
    }
    Plan second = tree(rule, inputs.subList(half, inputs.size()));
    return tree(rule, inputs.subList(0, half)).merged(second, rule);
  }
}
