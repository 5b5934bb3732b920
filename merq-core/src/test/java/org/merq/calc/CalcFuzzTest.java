package org.merq.calc;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.merq.db.Databases;
import org.merq.fuzz.Fuzzed;
import org.merq.fuzz.SavedInputs;
import org.merq.run.Job;
import org.merq.run.MerqException;
import org.merq.run.Monitor;

/** Any text is a mistake that is pointed at, or an expression that can be run. */
class CalcFuzzTest {
  @TempDir static Path folder;

  private int evaluated;

  @BeforeAll
  static void writeInputs() {
    try (Job job = new Job(1, 1 << 22, folder, Monitor.SILENT)) {
      Databases.write(folder.resolve("0"), 3, Map.of("AAA", 1L, "AAC", 1L << 40), job);
      Databases.write(folder.resolve("1"), 3, Map.of("AAA", 5L, "GAC", 2L), job);
    }
  }

  @Test
  void savedInputsPass() throws Exception {
    SavedInputs.of(getClass(), "expression").forEach(this::expression);
    assertThat(evaluated).isPositive();
  }

  @Fuzzed
  void expression(byte[] bytes) {
    Expression expression;
    try {
      List<String> words = List.of(new String(bytes, UTF_8));
      expression = Expression.parse(words, Optional.empty(), p -> p.toString().endsWith(".kdb"));
    } catch (ExpressionException e) {
      assertThat(e).hasMessageEndingWith("^");
      return;
    }
    // An expression that names a file to write is only parsed, so that fuzzing writes nothing.
    if (expression.actions().allMatch(action -> action.file().isEmpty())) {
      try (Job job = new Job(1, 1 << 26, folder, Monitor.SILENT)) {
        new Calculator(expression, path -> folder.resolve("" + (path.hashCode() & 1)), job)
            .run(KmerRange.WHOLE, OutputStream.nullOutputStream());
        evaluated++;
      } catch (MerqException e) {
        assertThat(e).hasMessageContaining("2^63");
      }
    }
  }
}
