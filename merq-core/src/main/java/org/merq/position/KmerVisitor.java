package org.merq.position;

/** Sees one thread's share of the distinct k-mers of a join. */
@FunctionalInterface
public interface KmerVisitor {
  void visit(JoinedKmers kmers);
}
