package org.merq.db;

import org.merq.run.InputException;

/** Bytes that break the format. Whoever knows the file and the place rewords it for the user. */
final class DamageException extends Exception {
  private static final long serialVersionUID = 1L;

  DamageException(String problem) {
    super(problem);
  }

  static void require(boolean condition, String problem) throws DamageException {
    if (!condition) {
      throw new DamageException(problem);
    }
  }

  InputException at(Object file, long position) {
    return new InputException(
        file,
        "byte " + position,
        "the database is damaged (" + getMessage() + ")",
        "restore it from a copy, or count the reads again");
  }
}
