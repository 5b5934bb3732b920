package org.merq.seq.compression;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import java.util.zip.CRC32;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.merq.fuzz.Fuzzed;
import org.merq.fuzz.SavedInputs;
import org.merq.run.InputException;

/** Replays the saved inputs; with JAZZER_FUZZ=1, the target is fuzzed instead. */
class InflateAheadFuzzTest {
  private static final byte[] HEADER = {0x1f, (byte) 0x8b, 8, 0, 0, 0, 0, 0, 0, 3};
  private static final int MAX_BYTES = 1 << 22;

  @TempDir static Path folder;
  private long adoptedBytes;

  @Test
  void savedInputsPass() throws Exception {
    for (byte[] input : SavedInputs.of(getClass(), "blocks")) {
      blocks(input);
    }
    assertThat(adoptedBytes).isPositive();
  }

  /**
   * DEFLATE blocks, as three members: what zlib inflates comes out alike, and the rest is refused.
   */
  @Fuzzed
  void blocks(byte[] bytes) throws IOException {
    Inflater zlib = new Inflater(true);
    zlib.setInput(bytes);
    byte[] content = new byte[MAX_BYTES];
    int length = 0;
    try {
      length = zlib.inflate(content);
    } catch (DataFormatException e) {
      // It has not finished, then.
    }
    boolean valid = zlib.finished();
    int used = valid ? zlib.getTotalIn() : bytes.length;
    zlib.end();
    CRC32 crc = new CRC32();
    crc.update(content, 0, length);
    ByteBuffer file = ByteBuffer.allocate(3 * (used + 18)).order(ByteOrder.LITTLE_ENDIAN);
    ByteBuffer expected = ByteBuffer.allocate(3 * length);
    while (file.hasRemaining()) {
      file.put(HEADER).put(bytes, 0, used).putInt((int) crc.getValue()).putInt(valid ? length : -1);
      expected.put(content, 0, length);
    }
    MixedInflating run = new MixedInflating(folder, new Random(Arrays.hashCode(bytes)), 9);

    if (valid) {
      assertThat(Arrays.mismatch(run.inflate(file.array()), expected.array())).isEqualTo(-1);
    } else {
      assertThatThrownBy(() -> run.inflate(file.array())).isInstanceOf(InputException.class);
    }
    adoptedBytes += run.adoptedBytes;
  }
}
