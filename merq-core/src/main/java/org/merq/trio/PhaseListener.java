package org.merq.trio;

/** Follows the phasing of one assembly, sequence by sequence and in order. */
public interface PhaseListener {
  /** What a marker does to the current block. */
  enum Step {
    /** It is of the block's haplotype, as the one before was. */
    SAME,
    /** It is of the other haplotype, in a run that is still tolerated. */
    SHORT,
    /** It ends a tolerated run. */
    SWITCH_BACK,
    /** It makes its run a new block. */
    LONG
  }

  default void begin(String sequence) {}

  default void marker(long start, long end, Parent parent, Step step) {}

  /** A run of the other parent's markers inside a block. */
  default void shortSwitch(long start, long end, Parent parent, long markers) {}

  /** The stretch between the last marker of one block and the first of the next. */
  default void longSwitch(long start, long end, Parent to) {}

  default void block(PhaseBlock block) {}

  /** A run of N. */
  default void gap(long start, long end) {}

  default void end() {}
}
