package org.merq.seq;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Locale;

/** Compresses a stream as BGZF, which every gzip reader takes and tabix can index. */
public final class BgzfOutput extends OutputStream {
  private final OutputStream out;
  private final Bytes pending = new Bytes();
  private final boolean fast;
  private boolean closed;

  private BgzfOutput(OutputStream out, boolean fast) {
    this.out = out;
    this.fast = fast;
  }

  /** Compresses with the JDK's deflater alone, so that the bytes are the same on any machine. */
  public static OutputStream reproducible(OutputStream out) {
    return new BgzfOutput(out, false);
  }

  /** The stream itself, or one that compresses into it and closes it if the name asks for that. */
  public static OutputStream ifAskedBy(String name, OutputStream out) {
    return isAskedBy(name) ? new BgzfOutput(out, Libdeflate.AVAILABLE) : out;
  }

  static boolean isAskedBy(String name) {
    return name.toLowerCase(Locale.ROOT).endsWith(".gz");
  }

  @Override
  public void write(int value) throws IOException {
    write(new byte[] {(byte) value}, 0, 1);
  }

  /** Blocks end at fixed offsets, so the output does not depend on how the writes were cut. */
  @Override
  public void write(byte[] bytes, int from, int length) throws IOException {
    int done = 0;
    while (done < length) {
      int step = Math.min(length - done, Bgzf.BATCH_CONTENT - pending.size());
      pending.add(bytes, from + done, from + done + step);
      done += step;
      if (pending.size() == Bgzf.BATCH_CONTENT) {
        compressPending();
      }
    }
  }

  @Override
  public void close() throws IOException {
    if (closed) {
      return;
    }
    closed = true;
    try (out) {
      compressPending();
      out.write(Bgzf.endMarker());
    }
  }

  private void compressPending() throws IOException {
    out.write(Bgzf.compress(pending.array(), pending.size(), fast));
    pending.clear();
  }
}
