package org.merq.structure;

import static org.merq.placement.Chain.K;

import java.util.Arrays;
import java.util.List;
import org.merq.placement.Chain;
import org.merq.placement.Extension;
import org.merq.placement.PackedAssemblies;
import org.merq.placement.PlacedRead;

/**
 * Notes the substitutions of one long read against an assembly. Plain indels are left out: they are
 * most of the errors of both, and hide no base beside them.
 */
final class MismatchRecorder implements Extension.Listener {
  /**
   * A read that skips more of the assembly has more likely strayed to a repeat than met a variant.
   */
  private static final int MAX_SKIPPED = 10_000;

  private final PackedAssemblies assemblies;
  private final Extension extension;
  private final PlaceSpill.Writer out;
  private int[] marks = new int[1 << 8];
  private int count;

  /** The stretch that is noted so far; empty between reads. */
  private long start;

  private long end;
  private boolean reverse;

  MismatchRecorder(PackedAssemblies assemblies, PlaceSpill.Writer out) {
    this.assemblies = assemblies;
    this.out = out;
    extension = new Extension(assemblies, this);
  }

  /**
   * Goes along the assembly's strand: first through the forward chains, then back through the rest.
   */
  void record(PlacedRead read, int assembly) {
    List<Chain> chains = read.chains(assembly);
    for (boolean strand : new boolean[] {false, true}) {
      reverse = strand;
      int sequence = -1;
      for (int i = 0; i < chains.size(); i++) {
        Chain chain = chains.get(reverse ? chains.size() - 1 - i : i);
        if (chain.reverse() == reverse) {
          follow(read, chain, chain.sequence() == sequence);
          sequence = chain.sequence();
        }
      }
      write();
    }
  }

  @Override
  public void difference(long place, int inAssembly, int inRead, int base) {
    if (inAssembly == 1 && inRead == 1) {
      add(place, 1, base);
    } else if (inAssembly > 0 && (inRead > 0 || inAssembly > 1)) {
      unclear(place, place + inAssembly);
    }
  }

  /**
   * A chain that takes up where the last left off belongs to its stretch: a variant lay between.
   */
  private void follow(PlacedRead read, Chain chain, boolean sameSequence) {
    long origin = assemblies.start(chain.assembly(), chain.sequence());
    if (!sameSequence
        || Math.abs(origin + chain.start() - end) > MAX_SKIPPED
        || origin + chain.end() - start >= ReadMismatches.MAX_LENGTH) {
      write();
      start = origin + chain.start();
      end = start;
    }
    int lastOffset = chain.offset(chain.anchors() - 1) + K;
    for (int anchor = 0; anchor < chain.anchors(); anchor++) {
      long place = origin + chain.position(anchor);
      if (place >= end && place - start < ReadMismatches.MAX_LENGTH) {
        unclear(end, place);
        // An offset of zero would have no sign.
        int offset = chain.offset(anchor) + 1;
        int signed = reverse ? offset - read.length() : offset;
        extension.run(read, signed, place + 1, lastOffset - offset, true);
        end = extension.place();
        anchor = end >= origin + chain.end() ? chain.anchors() : anchor;
      }
    }
  }

  private void unclear(long from, long to) {
    for (long at = from; at < to; at += ReadMismatches.MAX_MARK_LENGTH) {
      add(at, (int) Math.min(ReadMismatches.MAX_MARK_LENGTH, to - at), ReadMismatches.UNCLEAR);
    }
  }

  private void add(long place, int length, int base) {
    if (count == marks.length) {
      marks = Arrays.copyOf(marks, 2 * count);
    }
    marks[count++] = ReadMismatches.mark((int) (place - start), length, base);
  }

  private void write() {
    if (end > start) {
      ReadMismatches.write(new PackedRange(start, end), reverse, marks, count, out);
    }
    start = end;
    count = 0;
  }
}
