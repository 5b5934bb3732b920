package org.merq.db;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.merq.fuzz.Fuzzed;
import org.merq.fuzz.SavedInputs;
import org.merq.kmer.Kmers;
import org.merq.run.InputException;

/** Fuzzes the .kdb reader behind its checksums, which would otherwise stop every mutation. */
class DatabaseFuzzTest {
  @TempDir static Path folder;

  @Test
  void savedInputsPass() throws Exception {
    int sound = 0;
    for (byte[] input : SavedInputs.of(getClass(), "database")) {
      sound += read(input) ? 1 : 0;
    }
    assertThat(sound).isPositive();
  }

  @Fuzzed
  void database(byte[] bytes) throws IOException {
    read(bytes);
  }

  /** A file is refused, or its k-mers rise and have positive counts. */
  private static boolean read(byte[] bytes) throws IOException {
    Path file = Files.write(folder.resolve("fuzz.kdb"), withChecksums(bytes));
    try (KmerDatabase database = KmerDatabase.open(file)) {
      KmerCursor cursor = database.cursor();
      String last = "";
      for (int partition = 0; partition < Kmers.PARTITIONS; partition++) {
        cursor.open(partition);
        for (int size = cursor.nextBlock(); size > 0; size = cursor.nextBlock()) {
          for (int i = 0; i < size; i++) {
            String kmer = Kmers.toString(cursor.heads()[i], cursor.tails()[i], database.spec().k());
            assertThat(kmer).isGreaterThan(last);
            assertThat(Kmers.partition(cursor.heads()[i])).isEqualTo(partition);
            assertThat(cursor.counts()[i]).isPositive();
            last = kmer;
          }
        }
      }
      return true;
    } catch (InputException e) {
      return false;
    }
  }

  private static byte[] withChecksums(byte[] input) {
    byte[] bytes = input.clone();
    int trailer = bytes.length - Footer.TRAILER_BYTES;
    if (trailer < Header.BYTES) {
      return bytes;
    }
    ByteBuffer file = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    file.putInt(Header.BYTES - 4, Bits.checksum(bytes, 0, Header.BYTES - 4));
    int footer = trailer - file.getInt(trailer);
    if (footer < Header.BYTES || footer > trailer) {
      return bytes;
    }
    file.putInt(trailer + 4, Bits.checksum(bytes, footer, trailer - footer));
    try {
      for (int at = Header.BYTES; at + BlockLayout.HEADER_BYTES <= footer; ) {
        int length = BlockLayout.read(bytes, at).bytes(bytes[10]) - BlockLayout.CHECKSUM_BYTES;
        if (at + length > footer) {
          break;
        }
        file.putInt(at + length, Bits.checksum(bytes, at, length));
        at += length + BlockLayout.CHECKSUM_BYTES;
      }
    } catch (DamageException e) {
      // The reader must refuse this block too.
    }
    return bytes;
  }
}
