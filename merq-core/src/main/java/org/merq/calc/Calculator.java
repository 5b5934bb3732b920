package org.merq.calc;

import java.io.OutputStream;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.merq.db.DatabaseJoiner;
import org.merq.db.KmerDatabase;
import org.merq.db.Provenance;
import org.merq.io.TextOutput;
import org.merq.kmer.KmerSpec;
import org.merq.run.Job;
import org.merq.run.MerqException;

/** Evaluates an expression and carries out its actions. */
public final class Calculator {
  static final String CONSOLE = "standard output";

  /** The unions that leave the count of a k-mer in only one input as it is. */
  private static final Set<SetOperator> JOINING =
      EnumSet.of(SetOperator.UNION_SUM, SetOperator.UNION_MIN, SetOperator.UNION_MAX);

  private final Expression expression;
  private final UnaryOperator<Path> databaseOf;
  private final Job job;
  private final KmerSpec spec;
  private final Map<Path, Lineage> lineages = new HashMap<>();

  /**
   * Checks that the inputs can be read and combined.
   *
   * @param databaseOf gives the .kdb that an input of the expression stands for
   */
  public Calculator(Expression expression, UnaryOperator<Path> databaseOf, Job job) {
    this.expression = expression;
    this.databaseOf = databaseOf;
    this.job = job;
    List<Path> inputs = inputs();
    try (KmerDatabase first = KmerDatabase.open(databaseOf.apply(inputs.get(0)))) {
      spec = first.spec();
    }

    for (Path input : inputs) {
      try (KmerDatabase database = KmerDatabase.open(databaseOf.apply(input))) {
        database.spec().requireSame(database.file(), spec, inputs.get(0));
        lineages.put(input, Lineage.of(database.provenance()));
      }
    }
  }

  /**
   * Runs the expression on one part of the k-mers. Files appear only once all is computed.
   *
   * @param console where actions without a file write; it is left open
   */
  public void run(KmerRange part, OutputStream console) {
    try {
      if (!part.equals(KmerRange.WHOLE) || !joinByCopying()) {
        merge(part, console);
      }
    } catch (ArithmeticException e) {
      throw new MerqException(
          "a count, or the sum of all, would pass 2^63-1; use smaller numbers", e);
    }
  }

  private void merge(KmerRange part, OutputStream console) {
    List<Action> actions = expression.actions().toList();
    IdentityHashMap<Action, Sink> sinks = new IdentityHashMap<>();
    try {
      Passes passes = new Passes(spec, job);
      Planner planner = new Planner(passes, databaseOf);
      for (Expression.Emit emit : expression.emits().toList()) {
        Supplier<Provenance> provenance =
            () -> Lineage.of(emit, this::lineageOf, planner::amount).provenance(inputs());
        sinks.put(
            emit.action(),
            sink(emit.action(), provenance, console, job.memory() / 4 / actions.size()));
      }
      passes.run(planner.plan(expression, part, sinks), part);
      actions.forEach(action -> Objects.requireNonNull(sinks.get(action)).commit().run());
    } finally {
      sinks.values().forEach(Sink::close);
    }
  }

  private Sink sink(
      Action action, Supplier<Provenance> provenance, OutputStream console, long bufferBytes) {
    return switch (action.kind()) {
      case OUTPUT -> Sink.database(action.file().orElseThrow(), spec, provenance, bufferBytes);
      case PRINT ->
          action.file().isPresent()
              ? Sink.textFile(action.file().get(), spec.k(), bufferBytes)
              : Sink.console(console, spec.k(), bufferBytes);
      case HISTOGRAM -> Sink.histogram(counts -> counts.writeTo(new TextOutput(console, CONSOLE)));
      case STATISTICS -> Sink.histogram(counts -> MerylStatistics.write(spec.k(), counts, console));
    };
  }

  /** Does the work if it is just the union of the parts of a split merge. */
  private boolean joinByCopying() {
    if (!(expression instanceof Expression.Emit emit
        && emit.action().kind() == Action.Kind.OUTPUT
        && emit.operand() instanceof Expression.Combine union
        && JOINING.contains(union.operator())
        && union.operands().stream().allMatch(Expression.Input.class::isInstance))) {
      return false;
    }
    Optional<DatabaseJoiner> joiner = DatabaseJoiner.of(union.inputs().map(databaseOf).toList());
    if (joiner.isPresent()) {
      job.monitor()
          .note("the inputs hold separate ranges of k-mers, so they are copied end to end");
      Lineage joined = Lineage.joined(union.inputs().map(this::lineageOf).toList());
      joiner.get().writeTo(emit.action().file().orElseThrow(), spec, joined.provenance(inputs()));
    }
    return joiner.isPresent();
  }

  private List<Path> inputs() {
    return expression.inputs().distinct().toList();
  }

  private Lineage lineageOf(Path input) {
    return Objects.requireNonNull(lineages.get(input));
  }
}
