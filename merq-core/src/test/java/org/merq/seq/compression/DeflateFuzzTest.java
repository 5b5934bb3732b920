package org.merq.seq.compression;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.zip.Inflater;
import java.util.zip.InflaterInputStream;
import org.junit.jupiter.api.Test;
import org.merq.fuzz.Fuzzed;
import org.merq.fuzz.SavedInputs;
import org.merq.run.InputException;

/** Replays the saved inputs; with JAZZER_FUZZ=1, the target is fuzzed instead. */
class DeflateFuzzTest {
  @Test
  void savedInputsPass() throws Exception {
    SavedInputs.of(getClass(), "deflate").forEach(this::deflate);
  }

  /** Whatever zlib inflates, we inflate alike; anything else ends or is refused. */
  @Fuzzed
  void deflate(byte[] bytes) {
    byte[] expected = zlib(bytes);
    DeflateDecoder decoder =
        new DeflateDecoder(new BitInput("fuzz", new ByteArrayInputStream(bytes)));
    ByteArrayOutputStream inflated = new ByteArrayOutputStream();
    try {
      for (decoder.start(); !decoder.done(); ) {
        int start = decoder.inflate(Long.MAX_VALUE);
        inflated.write(decoder.window, start, decoder.end() - start);
      }
    } catch (InputException | IOException e) {
      assertThat(expected).isNull();
    }
    assertThat(expected == null || Arrays.equals(inflated.toByteArray(), expected)).isTrue();
  }

  private static byte[] zlib(byte[] bytes) {
    Inflater inflater = new Inflater(true);
    try {
      return new InflaterInputStream(new ByteArrayInputStream(bytes), inflater).readAllBytes();
    } catch (IOException e) {
      return null;
    } finally {
      inflater.end();
    }
  }
}
