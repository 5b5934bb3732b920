package org.merq.cli.tools;

import com.google.common.collect.Lists;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.merq.calc.Action;
import org.merq.calc.Calculator;
import org.merq.calc.Expression;
import org.merq.calc.ExpressionException;
import org.merq.calc.KmerRange;
import org.merq.cli.common.Console;
import org.merq.cli.common.MerqCommand;
import org.merq.cli.db.DatabaseOptions;
import org.merq.db.foreign.ForeignFormat;
import org.merq.io.StandardStream;
import org.merq.output.Guard;
import org.merq.run.Job;
import org.merq.run.UsageException;
import picocli.CommandLine.Command;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.TypeConversionException;

/** {@code merq calc}. */
@Command(
    name = "calc",
    header = "Combine and filter databases, in meryl's words.",
    description = "An operation takes all that follows it, up to its closing bracket.",
    footer = {
      "",
      "Operations on several inputs, and the count that each gives:",
      "  union                     in any input; the number of inputs that have it",
      "  union-min, -max, -sum     in any input; the least, greatest or sum",
      "  intersect                 in all inputs; the count in the first",
      "  intersect-min, -max, -sum in all inputs; the least, greatest or sum",
      "  difference                only in the first; its count",
      "  symmetric-difference      in exactly one; its count",
      "  subtract                  in the first; its count less the others', if above 0",
      "",
      "Operations on one input:",
      "  less-than, greater-than, at-least, at-most, equal-to, not-equal-to",
      "      followed by N, distinct=FRACTION or word-frequency=FRACTION",
      "  increase, decrease, multiply, divide, divide-round, modulo",
      "      followed by N",
      "",
      "Actions, on the operation in which they stand:",
      "  output X.kdb, print [FILE], histogram, statistics",
      "",
      "Examples:",
      "  merq calc union-sum lane1.kdb lane2.kdb output reads.kdb",
      "  merq calc intersect a.kdb [ equal-to 1 b.kdb ] output c.kdb",
      "  merq calc print greater-than distinct=0.9998 asm.kdb"
    })
public final class CalcCommand extends MerqCommand {
  private static final Pattern INPUT_NAME =
      Pattern.compile(".*\\.(kdb|meryl|ktab|fa|fasta|fna|fq|fastq|bam|cram)(\\.gz)?");

  @Parameters(
      paramLabel = "EXPRESSION",
      arity = "1..*",
      description = "Operations, actions, brackets and DBs.")
  private List<String> words = List.of();

  @Option(
      names = {"-o", "--output"},
      paramLabel = "X.kdb",
      description = "Write the whole expression's result here.")
  private @Nullable Path output;

  @Option(
      names = "--part",
      paramLabel = "I/N",
      converter = PartConverter.class,
      description = "Work on the Ith of N ranges of k-mers only; union-sum joins the results.")
  private KmerRange part = KmerRange.WHOLE;

  @Mixin private DatabaseOptions options = new DatabaseOptions();

  @Override
  protected void run(Job job, Console console) {
    Expression expression = parse();
    List<Path> inputs = expression.inputs().distinct().toList();
    Map<Path, Guard> targets = new HashMap<>();
    for (Action action :
        expression.actions().filter(action -> action.file().isPresent()).toList()) {
      Path target = action.file().orElseThrow();
      if (StandardStream.is(target)) {
        throw new UsageException("-o needs a file; use 'print' for standard output");
      }
      Guard guard =
          new Guard(
              action.kind() == Action.Kind.OUTPUT ? "calc" : "calc print",
              options.andReference(inputs));
      guard.claim(target);
      targets.put(target, guard);
    }
    List<Path> databases = options.sources(console).resolveAll(Lists.partition(inputs, 1), job);
    new Calculator(expression, input -> databases.get(inputs.indexOf(input)), job)
        .run(part, console.out());
    targets.forEach((target, guard) -> guard.stamp(target));
  }

  private Expression parse() {
    try {
      return Expression.parse(words, Optional.ofNullable(output), CalcCommand::isInput);
    } catch (ExpressionException e) {
      throw new UsageException(String.valueOf(e.getMessage()));
    }
  }

  /** After print, a new or empty file is the target, and so is what an earlier run printed. */
  private static boolean isInput(Path file) {
    if (INPUT_NAME.matcher(file.toString()).matches() || Files.isDirectory(file)) {
      return true;
    }
    return ForeignFormat.of(file)
        .map(format -> format != ForeignFormat.DUMP)
        .orElseGet(() -> file.toFile().length() > 0);
  }

  private static final class PartConverter implements ITypeConverter<KmerRange> {
    private static final Pattern FORM = Pattern.compile("(\\d{1,9})/(\\d{1,9})");

    @Override
    public KmerRange convert(String text) {
      Matcher match = FORM.matcher(text);
      if (!match.matches()) {
        throw new TypeConversionException("'" + text + "' is not a part such as 3/16");
      }
      try {
        return new KmerRange(Integer.parseInt(match.group(1)), Integer.parseInt(match.group(2)));
      } catch (IllegalArgumentException e) {
        throw new TypeConversionException(e.getMessage());
      }
    }
  }
}
