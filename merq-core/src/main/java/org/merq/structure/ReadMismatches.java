package org.merq.structure;

import com.google.common.collect.Lists;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.List;
import java.util.function.Consumer;
import org.merq.placement.Chain;
import org.merq.placement.Extension;
import org.merq.placement.PackedAssemblies;
import org.merq.placement.PlacedRead;
import org.merq.sort.LongSpill;

/**
 * A stretch of an assembly that one read aligns to. But for the marks, the read has the assembly's
 * bases there.
 *
 * @param marks in order, where it has another base or none that can be told: each is an offset, a
 *     length and a base
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record ReadMismatches(long start, long end, boolean reverse, int[] marks) {
  /** The base of a mark that is no lone substitution; the four bases are 0 to 3. */
  static final int UNCLEAR = 4;

  /** A mark can hold offsets of twice this. */
  private static final int MAX_BASES = 1 << 20;

  private static final int MAX_MARK_BASES = 255;
  private static final int BASE_BITS = 3;
  private static final int OFFSET_SHIFT = BASE_BITS + Byte.SIZE;

  long markStart(int index) {
    return start + (marks[index] >>> OFFSET_SHIFT);
  }

  long markEnd(int index) {
    return markStart(index) + (marks[index] >>> BASE_BITS & MAX_MARK_BASES);
  }

  int markBase(int index) {
    return marks[index] & (1 << BASE_BITS) - 1;
  }

  /** In memory, with the headers and its reference. */
  int bytes() {
    return 64 + Integer.BYTES * marks.length;
  }

  void write(LongSpill out) {
    out.add(marks.length).add(start).add(end).add(reverse ? 1 : 0);
    for (int i = 0; i < marks.length; i += 2) {
      long second = i + 1 < marks.length ? marks[i + 1] : 0;
      out.add(second << Integer.SIZE | Integer.toUnsignedLong(marks[i]));
    }
  }

  static ReadMismatches read(LongSpill.Reader in) {
    int[] marks = new int[(int) in.next()];
    ReadMismatches read = new ReadMismatches(in.next(), in.next(), in.next() == 1, marks);
    long pair = 0;
    for (int i = 0; i < marks.length; i++) {
      pair = i % 2 == 0 ? in.next() : pair >>> Integer.SIZE;
      marks[i] = (int) pair;
    }
    return read;
  }

  /**
   * Finds those of one thread's long reads. Plain indels are left out: they are most of the errors
   * of both reads and assemblies, and hide no base beside them.
   */
  static final class Recorder implements Extension.Listener {
    /** A read that skips more of the assembly has more likely met a repeat than a variant. */
    private static final int MAX_SKIPPED_BASES = 10_000;

    private final PackedAssemblies assemblies;
    private final Extension extension;
    private final Consumer<ReadMismatches> out;
    private final IntList marks = new IntArrayList();

    /** The stretch that is aligned so far; empty between reads. */
    private long start;

    private long end;
    private boolean reverse;

    Recorder(PackedAssemblies assemblies, Consumer<ReadMismatches> out) {
      this.assemblies = assemblies;
      this.out = out;
      extension = new Extension(assemblies, this);
    }

    /**
     * Along the assembly's strand: first through the forward chains, then back through the rest.
     */
    void record(PlacedRead read, int assembly) {
      List<Chain> chains = read.chains(assembly);
      for (boolean strand : new boolean[] {false, true}) {
        reverse = strand;
        int sequence = -1;
        for (Chain chain : reverse ? Lists.reverse(chains) : chains) {
          if (chain.reverse() == reverse) {
            align(read, chain, chain.sequence() == sequence);
            sequence = chain.sequence();
          }
        }
        flush();
      }
    }

    @Override
    public void difference(long place, int inAssembly, int inRead, int base) {
      if (inAssembly == 1 && inRead == 1) {
        mark(place, 1, base);
      } else if (inAssembly > 0 && (inRead > 0 || inAssembly > 1)) {
        markUnclear(place, place + inAssembly);
      }
    }

    /**
     * A chain that starts near the last one's end belongs to its stretch: a variant lay between.
     */
    private void align(PlacedRead read, Chain chain, boolean sameSequence) {
      long origin = assemblies.start(chain.assembly(), chain.sequence());
      if (!sameSequence
          || Math.abs(origin + chain.start() - end) > MAX_SKIPPED_BASES
          || origin + chain.end() - start >= MAX_BASES) {
        flush();
        start = origin + chain.start();
        end = start;
      }
      int lastOffset = chain.offset(chain.anchors() - 1) + Chain.K;
      for (int anchor = 0; anchor < chain.anchors(); anchor++) {
        long place = origin + chain.position(anchor);
        if (place >= end && place - start < MAX_BASES) {
          markUnclear(end, place);
          // An offset of zero would have no sign.
          int offset = chain.offset(anchor) + 1;
          int signed = reverse ? offset - read.length() : offset;
          extension.run(read, signed, place + 1, lastOffset - offset, true);
          end = extension.place();
          anchor = end >= origin + chain.end() ? chain.anchors() : anchor;
        }
      }
    }

    private void markUnclear(long from, long to) {
      for (long at = from; at < to; at += MAX_MARK_BASES) {
        mark(at, (int) Math.min(MAX_MARK_BASES, to - at), UNCLEAR);
      }
    }

    private void mark(long place, int length, int base) {
      marks.add((int) (place - start) << OFFSET_SHIFT | length << BASE_BITS | base);
    }

    private void flush() {
      if (end > start) {
        out.accept(new ReadMismatches(start, end, reverse, marks.toIntArray()));
      }
      start = end;
      marks.clear();
    }
  }
}
