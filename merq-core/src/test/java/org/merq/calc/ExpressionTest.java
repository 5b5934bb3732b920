package org.merq.calc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExpressionTest {
  private static Expression parse(String... words) {
    return Expression.parse(
        List.of(words), Optional.empty(), path -> path.toString().endsWith(".kdb"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "union output c.kdb a.kdb b.kdb | union a.kdb b.kdb output c.kdb",
        "output c.kdb union a.kdb b.kdb | [union a.kdb b.kdb] output c.kdb",
        "print union a.kdb b.kdb | union a.kdb b.kdb print -",
        "printACGT [[a.kdb]] | print a.kdb",
        "print intersect [equal-to 1 a.kdb] equal-to t=1 b.kdb"
            + " | print intersect [ equal-to 1 a.kdb ] [ equal-to b.kdb threshold=1 ]",
        "print union [at-least 2 union a.kdb b.kdb] c.kdb"
            + " | print union [at-least 2 [union a.kdb b.kdb]] c.kdb",
        "histogram union a.kdb print union b.kdb | histogram union a.kdb [union b.kdb print]",
        "print at-least d=.5 a.kdb | print at-least distinct=5e-1 a.kdb",
      })
  void meansTheSameHoweverItIsWritten(String one, String other) {
    assertThat(parse(one)).isEqualTo(parse(other));
  }

  @Test
  void separateArgumentsKeepTheirBlanks() {
    Expression expression = parse("print", "my list.txt", "[union", "my reads.kdb]");

    assertThat(expression.inputs()).containsExactly(Path.of("my reads.kdb"));
    assertThat(expression.actions())
        .containsExactly(new Action(Action.Kind.PRINT, Optional.of(Path.of("my list.txt"))));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "intersct a.kdb b.kdb print | intersct | did you mean 'intersect'",
        "print unoin a.kdb | unoin | neither an operation nor a database",
        "print union [ equal-to 1 a.kdb | [ | never closed",
        "print union a.kdb ] b.kdb | ] | closes nothing",
        "print union [ ] a.kdb | ] | is missing here",
        "print equal-to a.kdb | equal-to | needs a number",
        "print equal-to 1 a.kdb b.kdb | b.kdb | takes one input",
        "print a.kdb b.kdb | b.kdb | needs an operation",
        "print union | union | has no input",
        "print union 5 a.kdb | 5 | does not belong",
        "print divide 0 a.kdb | 0 | from 1",
        "print increase 1.5 a.kdb | 1.5 | whole number",
        "print increase 9223372036854775808 a.kdb | 9223372036854775808 | whole number",
        "print at-least distinct=99 a.kdb | distinct=99 | fraction",
        "print multiply distinct=0.5 a.kdb | distinct=0.5 | plain number",
        "union a.kdb output | output | name of a database",
        "union a.kdb b.kdb | union | goes nowhere",
        "at-least 2 union a.kdb b.kdb output c.kdb | at-least | innermost",
        "union [a.kdb output c] output ./c | ./c | two results",
        "union a.kdb threads=4 output c.kdb | threads=4 | option -t",
      })
  void pointsAtAMistake(String words, String culprit, String problem) {
    assertThatThrownBy(() -> parse(words))
        .isInstanceOfSatisfying(
            ExpressionException.class,
            mistake -> {
              List<String> lines = mistake.getMessage().lines().toList();
              assertThat(lines.get(0)).contains(problem);
              assertThat(lines.get(1).substring(lines.get(2).indexOf('^'), lines.get(2).length()))
                  .isEqualTo(culprit);
            });
  }

  @Test
  void limitsDepthAndActions() {
    assertThat(parse("print " + "increase 1 ".repeat(Expression.MAX_DEPTH) + "a.kdb").inputs())
        .hasSize(1);
    assertThatThrownBy(() -> parse("[".repeat(100_000))).hasMessageContaining("more than 100 deep");
    assertThatThrownBy(() -> parse("histogram ".repeat(17) + "a.kdb"))
        .hasMessageContaining("at most 16");
  }
}
