package org.merq.profile;

import java.util.Arrays;

/** The mixture's parameters, in their order in a vector. The forms' rates follow them. */
enum Parameter {
  /** The loci of one or two copies. */
  LOCI,
  COVERAGE,
  OVERDISPERSION,
  DUPLICATION,
  TRIPLICATION,
  REPEAT_DECAY,
  /**
   * The error k-mers in the spectrum's first row, which stand far above the curve of the others.
   */
  FIRST_ERRORS,
  /** The error k-mers in the second row. */
  ERRORS,
  /** The logarithm of the errors' fall from the second row to the third. */
  ERROR_DROP,
  /** One over the exponent of the errors' power-law tail; near zero they fall geometrically. */
  ERROR_TAIL;

  static final int COUNT = values().length;

  @SuppressWarnings("EnumOrdinal") // The order is the vector's layout.
  int index() {
    return ordinal();
  }

  double of(double[] vector) {
    return vector[index()];
  }

  static double[] rates(double[] vector) {
    return Arrays.copyOfRange(vector, COUNT, vector.length);
  }
}
