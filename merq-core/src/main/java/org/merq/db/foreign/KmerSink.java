package org.merq.db.foreign;

/** Takes k-mers in merq's encoding, in any order and of either strand. */
interface KmerSink {
  void accept(long head, long tail, long count);
}
