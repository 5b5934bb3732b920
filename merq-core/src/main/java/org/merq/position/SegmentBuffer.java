package org.merq.position;

import java.nio.ByteBuffer;
import java.nio.DoubleBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.merq.kmer.KmerSpec;
import org.merq.sort.BinStore;

/** The positions of one segment, after some of those before it. It is filled again and again. */
final class SegmentBuffer {
  final long[] values;
  final byte[] letters;
  final ByteBuffer coordinates;
  private final Segments segments;
  private final BinStore.Reader reader;

  /** The index of the segment's first position. Index 0 takes the values that are not wanted. */
  private final int base;

  private DoubleBuffer notes = DoubleBuffer.allocate(0);
  private int segment;

  SegmentBuffer(Segments segments, BinStore.Reader reader, int lookBack) {
    this.segments = segments;
    this.reader = reader;
    base = lookBack == 0 ? 0 : 1 + lookBack;
    values = new long[base + segments.size()];
    letters = new byte[values.length + KmerSpec.MAX_K];
    boolean compressed = segments.set(0).spec().compressed();
    coordinates = ByteBuffer.allocate(compressed ? letters.length * Long.BYTES : 0);
  }

  /** About what one takes, with the notes of its listeners. */
  static long bytes(Segments segments) {
    return segments.size() * (segments.set(0).spec().compressed() ? 26L : 18L);
  }

  /** Fills the buffer, and returns the segment's part of each sequence. Some may be empty. */
  List<Stretch> load(int segment) {
    this.segment = segment;
    notes.clear();
    Arrays.fill(values, 0);
    place(segment, base);
    long start = segments.start(segment);
    if (base > 0 && start > 0) {
      place(segment - 1, base - segments.size());
    }
    SequenceSet set = segments.set(segment);
    int first = start > 0 ? 0 : base;
    set.readLetters(start - base + first, letters, first, letters.length - first);
    if (set.spec().compressed()) {
      int bytes = coordinates.capacity() - first * Long.BYTES;
      set.readCoordinates(
          start - base + first, coordinates.slice(first * Long.BYTES, bytes), bytes / Long.BYTES);
    }
    return stretches();
  }

  DoubleBuffer notes(int count) {
    if (notes.remaining() < count) {
      notes = DoubleBuffer.allocate(Math.max(2 * notes.capacity(), count));
    }
    DoubleBuffer taken = notes.slice(notes.position(), count);
    notes.position(notes.position() + count);
    return taken;
  }

  private void place(int bin, int firstIndex) {
    long[] into = values;
    int mask = segments.size() - 1;
    reader.read(
        bin,
        (words, from, to) -> {
          for (int at = from; at < to; at++) {
            int index = firstIndex + ((int) words[at] & mask);
            into[index & ~(index >> 31)] = words[at] >>> Segments.MAX_BITS;
          }
        });
  }

  private List<Stretch> stretches() {
    SequenceSet set = segments.set(segment);
    long start = segments.start(segment);
    long end = start + segments.length(segment);
    List<Stretch> stretches = new ArrayList<>();
    for (int sequence = set.sequenceAt(start); set.start(sequence) < end; sequence++) {
      long newline = set.start(sequence + 1) - 1;
      // A sequence has ended with its last letter, though its newline is in the next segment.
      if (newline == start && newline > set.start(sequence)) {
        continue;
      }
      long origin = start - base - set.start(sequence);
      stretches.add(
          new Stretch(
              this,
              sequence,
              origin,
              (int) Math.max(base, -origin),
              base + (int) (Math.min(end, newline) - start),
              newline - set.start(sequence)));
    }
    return stretches;
  }
}
