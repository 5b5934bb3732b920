package org.merq.seq.compression;

import org.jspecify.annotations.Nullable;
import org.merq.run.InputException;

/** The errors that every format and compression shares. */
public final class BadData {
  public static final String FETCH_AGAIN = "copy or download the file again";

  private BadData() {}

  /** A file that stops early; {@code sign} is how that shows. */
  public static InputException cut(String file, String place, String sign) {
    return new InputException(file, place, "the file is cut short: " + sign, FETCH_AGAIN);
  }

  public static InputException damaged(
      String file, String place, String format, @Nullable String sign) {
    String detail = sign == null ? "" : " (" + sign + ")";
    return new InputException(
        file, place, "the " + format + " data is damaged" + detail, FETCH_AGAIN);
  }
}
