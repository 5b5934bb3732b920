package org.merq.seq;

import java.io.OutputStream;
import java.util.Locale;
import org.merq.seq.compression.BgzfStream;

/** Outputs whose name ends in {@code .gz} are BGZF, which every gzip reader takes. */
public final class BgzfOutput {
  private BgzfOutput() {}

  /** The stream itself, or one that compresses into it and closes it if the name asks for that. */
  public static OutputStream ifAskedBy(String name, OutputStream out) {
    return isAskedBy(name) ? new BgzfStream(out, false) : out;
  }

  static boolean isAskedBy(String name) {
    return name.toLowerCase(Locale.ROOT).endsWith(".gz");
  }
}
