package org.merq.contiguity;

import java.util.Optional;
import org.merq.kmer.Histogram;
import org.merq.position.Interval;
import org.merq.run.Scratch;
import org.merq.seq.SequenceReader;
import org.merq.sort.Spill;

/** Measures one assembly as its letters pass by, holding none of them for long. */
public final class ContiguityScan {
  /** Each letter adds to the counters of its kinds, which share a long and hold one block. */
  private static final String[] KINDS = {
    "Aa", "Cc", "Gg", "Tt", "abcdefghijklmnopqrstuvwxyz", "NnXx"
  };

  private static final int GAP = 5;
  private static final int COUNTER_BITS = 10;
  private static final int BLOCK = (1 << COUNTER_BITS) - 1;
  private static final long[] INCREMENTS = new long[256];

  static {
    for (int kind = 0; kind < KINDS.length; kind++) {
      for (int i = 0; i < KINDS[kind].length(); i++) {
        INCREMENTS[KINDS[kind].charAt(i)] += 1L << (COUNTER_BITS * kind);
      }
    }
  }

  private final Histogram.Builder scaffoldLengths = new Histogram.Builder();
  private final Histogram.Builder contigLengths = new Histogram.Builder();
  private final Histogram.Builder gapLengths = new Histogram.Builder();
  private final long[] counts = new long[KINDS.length];
  private final Spill<Interval> gaps;
  private final TelomereSearch telomeres;
  private int sequence;
  private long position;

  /** Where the current gap or contig began. */
  private long runStart;

  private boolean inGap;
  private boolean gapless = true;
  private long leadingGap;

  /** Starts a scan, which discovers the telomeres' motif unless it is given. */
  public ContiguityScan(Optional<Motif> telomere, Scratch scratch) {
    gaps = new Spill<>(scratch, Interval::write, Interval::read);
    telomeres = new TelomereSearch(telomere, scratch);
  }

  /** Measures all that is left of a file. */
  public static Contiguity of(SequenceReader reader, Optional<Motif> telomere, Scratch scratch) {
    ContiguityScan scan = new ContiguityScan(telomere, scratch);
    byte[] letters = new byte[1 << 14];
    while (reader.next()) {
      for (int read = 0; read >= 0; read = reader.read(letters, 0, letters.length)) {
        scan.add(letters, 0, read);
      }
      scan.endSequence();
    }
    scan.gaps.close();
    return scan.finish();
  }

  /** Takes the next letters of the current sequence. */
  public void add(byte[] letters, int from, int to) {
    for (int start = from; start < to; start += BLOCK) {
      int end = Math.min(to, start + BLOCK);
      long counters = count(letters, start, end);
      for (int kind = 0; kind < KINDS.length; kind++) {
        counts[kind] += counter(counters, kind);
      }
      if (counter(counters, GAP) != (inGap ? end - start : 0)) {
        findRuns(letters, start, end);
      }
      position += end - start;
    }
    telomeres.add(letters, from, to, leadingGap);
  }

  public void endSequence() {
    long basesEnd = inGap ? runStart : position;
    endRun(position);
    if (position > 0) {
      scaffoldLengths.add(position);
    }
    telomeres.endSequence(basesEnd, gapless);
    sequence++;
    position = 0;
    runStart = 0;
    leadingGap = 0;
    inGap = false;
    gapless = true;
  }

  public Contiguity finish() {
    try (telomeres) {
      return new Contiguity(
          new Lengths(scaffoldLengths.build()),
          new Lengths(contigLengths.build()),
          new Lengths(gapLengths.build()),
          new Contiguity.BaseCounts(counts[0], counts[1], counts[2], counts[3], counts[4]),
          telomeres.finish());
    }
  }

  /** The gaps' places, which the caller closes. */
  public Spill<Interval> gaps() {
    return gaps;
  }

  private static long count(byte[] letters, int from, int to) {
    long counters = 0;
    for (int at = from; at < to; at++) {
      counters += INCREMENTS[letters[at] & 0xff];
    }
    return counters;
  }

  private static long counter(long counters, int kind) {
    return (counters >>> (COUNTER_BITS * kind)) & BLOCK;
  }

  private void findRuns(byte[] letters, int from, int to) {
    for (int at = from; at < to; at++) {
      if ((counter(INCREMENTS[letters[at] & 0xff], GAP) != 0) != inGap) {
        endRun(position + at - from);
        inGap = !inGap;
      }
    }
  }

  private void endRun(long end) {
    if (inGap) {
      gapLengths.add(end - runStart);
      gaps.add(new Interval(sequence, runStart, end));
      gapless = false;
      leadingGap = runStart == 0 ? end : leadingGap;
    } else if (end > runStart) {
      contigLengths.add(end - runStart);
    }
    runStart = end;
  }
}
