package org.merq.seq;

import org.jspecify.annotations.Nullable;
import org.merq.run.InputException;

/** The errors that every format and compression shares. */
final class Faults {
  static final String FETCH_AGAIN = "copy or download the file again";

  private Faults() {}

  static InputException empty(String file) {
    return new InputException(file, "the file is empty", "check the step that made it");
  }

  /** A file that stops early; {@code sign} is how that shows. */
  static InputException cut(String file, String place, String sign) {
    return new InputException(file, place, "the file is cut short: " + sign, FETCH_AGAIN);
  }

  static InputException damaged(String file, String place, String format, @Nullable String sign) {
    String detail = sign == null ? "" : " (" + sign + ")";
    return new InputException(
        file, place, "the " + format + " data is damaged" + detail, FETCH_AGAIN);
  }

  static InputException basesLeftOut(String file, String place) {
    return new InputException(
        file,
        place,
        "this read has '=' in place of bases that match the reference",
        "give the original reads, or convert the file to CRAM and give its reference");
  }
}
