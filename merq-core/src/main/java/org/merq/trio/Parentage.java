package org.merq.trio;

/** The child's reliable distinct k-mers, by which parents have them at all. */
public record Parentage(long neither, long motherOnly, long fatherOnly, long both) {
  long total() {
    return neither + motherOnly + fatherOnly + both;
  }

  /** The fraction of the child's k-mers that a parent has. */
  public double explainedBy(Parent parent) {
    return (double) (both + only(parent)) / (double) total();
  }

  /**
   * Of the child's k-mers that the other parent lacks, the fraction that this parent has. It is
   * close to one for a true parent, however alike the two parents are.
   */
  public double remainderExplainedBy(Parent parent) {
    return (double) only(parent) / (double) (only(parent) + neither);
  }

  long only(Parent parent) {
    return parent == Parent.MATERNAL ? motherOnly : fatherOnly;
  }
}
