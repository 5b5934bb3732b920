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
}
