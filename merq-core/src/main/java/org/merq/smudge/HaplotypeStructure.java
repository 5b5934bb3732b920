package org.merq.smudge;

/**
 * How many copies the genome has of each k-mer of a pair. No minor copies means that the minor
 * k-mer is a read error.
 */
public record HaplotypeStructure(int major, int minor) {
  int copies() {
    return major + minor;
  }

  /** Such as {@code AAB}. */
  @Override
  public String toString() {
    return "A".repeat(major) + "B".repeat(minor);
  }

  /** Whether both k-mers are in the genome, and one has half as many copies again or more. */
  boolean isLopsided() {
    return minor > 0 && 2 * major >= 3 * minor;
  }
}
