package org.merq.run;

import org.jspecify.annotations.Nullable;

/** Arguments that parse but make no sense together. The exit code is 2. */
public final class UsageException extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;

  public UsageException(String message) {
    super(message);
  }

  /** Refuses an option's value outside {@code least..most}; an option that is absent passes. */
  public static void requireRange(String option, @Nullable Number value, long least, long most) {
    if (value != null && (value.longValue() < least || value.longValue() > most)) {
      String range =
          most >= Integer.MAX_VALUE ? "at least " + least : "from " + least + " to " + most;
      throw new UsageException(option + " is " + value + ", but must be " + range);
    }
  }
}
