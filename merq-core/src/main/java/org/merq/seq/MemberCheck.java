package org.merq.seq;

import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;
import org.merq.run.Turns;

/** Checks each gzip member's CRC and size, over pieces that many threads deliver in turn. */
final class MemberCheck {
  private final String file;
  private final CRC32 crc = new CRC32();
  private final Turns turns = new Turns();
  private long tickets;

  /** Of the current member, modulo 2^32. */
  private int size;

  MemberCheck(String file) {
    this.file = file;
  }

  /** The number of the file's next piece. Only the thread that holds the stream may ask. */
  long ticket() {
    return tickets++;
  }

  /** Waits for the earlier pieces. {@code trailer} is given if this one ends a member. */
  void add(long ticket, byte[] bytes, int from, int length, GzipFraming.@Nullable Trailer trailer) {
    turns.await(ticket);
    crc.update(bytes, from, length);
    size += length;
    if (trailer != null) {
      if (trailer.crc() != (int) crc.getValue() || trailer.size() != size) {
        throw Faults.damaged(
            file, "byte " + trailer.offset(), "gzip", "its checksum does not match");
      }
      crc.reset();
      size = 0;
    }
    turns.pass();
  }
}
