package org.merq.position;

import java.util.Comparator;
import org.merq.sort.LongSpill;

/**
 * A stretch of one of an assembly's sequences, counted from 0 with the end left out.
 *
 * @param sequence its number in the assembly
 * @param reverse whether it is read on the other strand
 */
public record Interval(int sequence, long start, long end, boolean reverse) {
  public static final Comparator<Interval> IN_ORDER =
      Comparator.comparingInt(Interval::sequence)
          .thenComparingLong(Interval::start)
          .thenComparingLong(Interval::end);

  public Interval(int sequence, long start, long end) {
    this(sequence, start, end, false);
  }

  public long length() {
    return end - start;
  }

  public char strand() {
    return reverse ? '-' : '+';
  }

  public void write(LongSpill out) {
    out.add(reverse ? ~sequence : sequence).add(start).add(end);
  }

  public static Interval read(LongSpill.Reader in) {
    int sequence = (int) in.next();
    return new Interval(sequence < 0 ? ~sequence : sequence, in.next(), in.next(), sequence < 0);
  }
}
