package org.merq.cli.common;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.util.concurrent.CompletionException;
import org.junit.jupiter.api.Test;
import org.merq.run.InputException;
import org.merq.run.MerqException;

class FailuresTest {
  @Test
  void aWrappedFailureIsToldByItsCause() {
    assertThat(report(new ExceptionInInitializerError(new OutOfMemoryError("Java heap space"))))
        .isEqualTo("merq: error: out of memory; raise --memory or lower --threads\n");
    assertThat(
            report(
                new CompletionException(
                    new UncheckedIOException(new AccessDeniedException("a.kdb")))))
        .contains("a.kdb: permission denied; change the permissions");
    assertThat(report(new OutOfMemoryError("unable to create native thread")))
        .contains("ulimit -u");
  }

  @Test
  void onlyAClosedPipeIsSilent() {
    assertThat(report(MerqException.io("write", "x", new IOException("Broken pipe")))).isEmpty();
    assertThat(report(new InputException("Broken pipe.fa", "it is empty", "check it")))
        .isNotEmpty();
  }

  @Test
  void aBugIsOneLineThatAsksForAReport() {
    assertThat(report(new IllegalStateException("odd"))).hasLineCount(1).contains("odd", "--debug");
  }

  private static String report(Throwable failure) {
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Failures.report(failure, false, new PrintStream(err, true, UTF_8));
    return err.toString(UTF_8);
  }
}
