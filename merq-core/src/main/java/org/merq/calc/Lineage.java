package org.merq.calc;

import com.google.common.math.LongMath;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import java.util.stream.LongStream;
import org.merq.db.Content;
import org.merq.db.MarkerBasis;
import org.merq.db.Provenance;
import org.merq.kmer.CountLimits;

/** What the result of an expression can vouch for, from what its inputs can. */
record Lineage(Content content, CountLimits limits, MarkerBasis basis) {
  static Lineage of(Provenance input) {
    return new Lineage(input.content(), input.limits(), input.basis());
  }

  /** {@code amounts} gives the number that each adjustment worked with. */
  static Lineage of(
      Expression expression,
      Function<Path, Lineage> inputs,
      ToLongFunction<Expression.Adjust> amounts) {
    if (expression instanceof Expression.Input input) {
      return inputs.apply(input.path());
    }
    List<Lineage> operands =
        expression.operands().stream().map(operand -> of(operand, inputs, amounts)).toList();
    Lineage first = operands.get(0);
    if (expression instanceof Expression.Adjust adjust) {
      return first.adjusted(adjust.operator(), amounts.applyAsLong(adjust));
    }
    if (expression instanceof Expression.Combine combine) {
      return combine.operator() == SetOperator.UNION_SUM
          ? summed(operands)
          : joined(operands).derived();
    }
    return first;
  }

  /** Of sets that have no k-mer in common, such as the parts of a split merge. */
  static Lineage joined(List<Lineage> parts) {
    Lineage first = parts.get(0);
    boolean mixed =
        first.content == Content.READS
            && parts.stream().anyMatch(part -> part.content != Content.READS);
    return new Lineage(
        mixed ? Content.DERIVED : first.content,
        new CountLimits(
            parts.stream().mapToLong(part -> part.limits.floor()).max().orElseThrow(),
            lowest(parts.stream().mapToLong(part -> part.limits.cap())),
            lowest(parts.stream().mapToLong(part -> part.limits.ceiling())),
            parts.stream().allMatch(part -> part.limits.cap() == 0 || part.limits.keepsTotal())),
        first.basis);
  }

  Provenance provenance(List<Path> inputs) {
    return new Provenance("calc", Provenance.names(inputs), content, limits, basis);
  }

  /** A k-mer that the sum lacks may have been just under the floor in each of its terms. */
  private static Lineage summed(List<Lineage> terms) {
    Lineage sum = joined(terms);
    long floor = 1 + terms.stream().mapToLong(term -> term.limits.floor() - 1).sum();
    boolean mixed = terms.stream().anyMatch(term -> term.content != sum.content);
    return new Lineage(mixed ? Content.DERIVED : sum.content, sum.limits, sum.basis)
        .between(floor, 0);
  }

  private Lineage adjusted(CountOperator operator, long number) {
    return switch (operator) {
      case GREATER_THAN -> between(LongMath.saturatedAdd(number, 1), 0);
      case AT_LEAST -> between(number, 0);
      case LESS_THAN -> between(1, number - 1);
      case AT_MOST -> between(1, number);
      case EQUAL_TO -> between(number, number);
      default -> derived();
    };
  }

  private Lineage between(long floor, long ceiling) {
    long top = lowest(LongStream.of(limits.ceiling(), ceiling));
    long cap = top > 0 && top < limits.cap() ? 0 : limits.cap();
    return new Lineage(
        content,
        new CountLimits(Math.max(limits.floor(), floor), cap, top, limits.keepsTotal()),
        basis);
  }

  /**
   * Some of an assembly's k-mers, or of a parent's markers, are still that; some of the reads' are
   * not.
   */
  private Lineage derived() {
    return content == Content.READS ? new Lineage(Content.DERIVED, limits, basis) : this;
  }

  /** Of limits, where 0 stands for none. */
  private static long lowest(LongStream limits) {
    return limits.filter(limit -> limit > 0).min().orElse(0);
  }
}
