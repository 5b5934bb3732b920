package org.merq.lookup;

import org.merq.evidence.IntervalSink;

/** Passes the hits to a track. */
record HitTrack(IntervalSink track, CountRange range) implements CountSink {
  @Override
  public void begin(String sequence) {
    track.begin(sequence);
  }

  @Override
  public void kmer(long start, long end, long count) {
    if (range.contains(count)) {
      track.add(start, end);
    }
  }

  @Override
  public void end(long length) {
    track.end();
  }
}
