package org.merq.seq;

import java.io.IOException;

/** A stream whose first bytes can be looked at before they are read. */
final class PeekStream extends BulkStream {
  private final BulkStream in;
  private final byte[] head;
  private int served;

  PeekStream(BulkStream in, int headBytes) throws IOException {
    this.in = in;
    this.head = in.readNBytes(headBytes);
  }

  /** The first bytes; fewer than were asked for only if the stream has no more. */
  byte[] head() {
    return head;
  }

  @Override
  int readSome(byte[] into, int from, int length) throws IOException {
    if (served == head.length) {
      return in.readSome(into, from, length);
    }
    int count = Math.min(length, head.length - served);
    System.arraycopy(head, served, into, from, count);
    served += count;
    return count;
  }

  @Override
  boolean canReserve() throws IOException {
    return served == head.length && in.canReserve();
  }

  @Override
  Reservation reserve() throws IOException {
    return in.reserve();
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
