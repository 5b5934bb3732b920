package org.merq.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.util.Arrays;
import org.merq.cli.common.Console;

/** The outcome of running merq inside the test's own process. */
public record MerqRun(int code, String out, String err) {
  public static MerqRun of(Object... args) {
    return withInput(new byte[0], args);
  }

  public static MerqRun withInput(byte[] input, Object... args) {
    var out = new ByteArrayOutputStream();
    var err = new ByteArrayOutputStream();
    var console =
        new Console(new ByteArrayInputStream(input), out, new PrintStream(err, true, UTF_8), false);
    int code = Merq.run(Arrays.stream(args).map(Object::toString).toArray(String[]::new), console);
    return new MerqRun(code, out.toString(UTF_8), err.toString(UTF_8));
  }

  /** Runs merq and asserts that it succeeds. */
  public static MerqRun ok(Object... args) {
    MerqRun run = of(args);
    assertThat(run.code()).as(run.err()).isZero();
    return run;
  }
}
