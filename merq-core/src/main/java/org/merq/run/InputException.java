package org.merq.run;

/** An input file that cannot be used as it is. */
public final class InputException extends MerqException {
  private static final long serialVersionUID = 1L;

  /** A fault of the whole file. */
  public InputException(Object file, String problem, String remedy) {
    super(file + ": " + problem + "; " + remedy);
  }

  /** A fault at one place, such as {@code "line 12"} or {@code "byte 4096"}. */
  public InputException(Object file, String place, String problem, String remedy) {
    this(file + ", " + place, problem, remedy);
  }
}
