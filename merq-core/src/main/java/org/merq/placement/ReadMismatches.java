package org.merq.placement;

import static java.nio.charset.StandardCharsets.US_ASCII;

import com.google.common.collect.Lists;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.merq.sort.LongSpill;

/**
 * A stretch of an assembly that one read aligns to. But for the marks, the read has the assembly's
 * bases there.
 *
 * @param marks in order, where it has other bases or none that can be told: each is an offset, a
 *     length and a base
 * @param alleles for each mark that is {@link #REPLACED}: how far an indel can slide back, the
 *     number of the read's bases, and those
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record ReadMismatches(long start, long end, boolean reverse, int[] marks, byte[] alleles) {
  /** The base of a mark that could not be aligned; those of lone substitutions are 0 to 3. */
  public static final int UNCLEAR = 4;

  private static final int REPLACED = 5;
  private static final String BASES = "ACTG";

  /** Takes a read's differences, in order. */
  public interface Differences {
    /**
     * Takes the read's bases in place of some of the assembly's; null if they cannot be told.
     *
     * @param slide the bases before it at which an indel could lie as well
     */
    void accept(long from, long to, int slide, @Nullable String bases);
  }

  /** A mark can hold offsets of twice this. */
  private static final int MAX_BASES = 1 << 20;

  private static final int MAX_MARK_BASES = 255;
  private static final int BASE_BITS = 3;
  private static final int OFFSET_SHIFT = BASE_BITS + Byte.SIZE;

  public long markStart(int index) {
    return start + (marks[index] >>> OFFSET_SHIFT);
  }

  public long markEnd(int index) {
    return markStart(index) + (marks[index] >>> BASE_BITS & MAX_MARK_BASES);
  }

  public int markBase(int index) {
    return marks[index] & (1 << BASE_BITS) - 1;
  }

  public void forEach(Differences action) {
    int at = 0;
    for (int i = 0; i < marks.length; i++) {
      int base = markBase(i);
      if (base == REPLACED) {
        int length = Byte.toUnsignedInt(alleles[at + 1]);
        action.accept(
            markStart(i),
            markEnd(i),
            Byte.toUnsignedInt(alleles[at]),
            new String(alleles, at + 2, length, US_ASCII));
        at += 2 + length;
      } else {
        action.accept(
            markStart(i), markEnd(i), 0, base == UNCLEAR ? null : BASES.substring(base, base + 1));
      }
    }
  }

  /** In memory, with the headers and its reference. */
  public int bytes() {
    return 88 + Integer.BYTES * marks.length + alleles.length;
  }

  public void write(LongSpill out) {
    ByteBuffer all = ByteBuffer.allocate(words(marks.length, alleles.length) * Long.BYTES);
    all.put(Integer.BYTES * marks.length, alleles).asIntBuffer().put(marks);
    out.add(marks.length)
        .add(alleles.length)
        .add(start)
        .add(end)
        .add(reverse ? 1 : 0)
        .addAll(all.asLongBuffer());
  }

  public static ReadMismatches read(LongSpill.Reader in) {
    int[] marks = new int[(int) in.next()];
    byte[] alleles = new byte[(int) in.next()];
    ReadMismatches read = new ReadMismatches(in.next(), in.next(), in.next() == 1, marks, alleles);
    ByteBuffer all = ByteBuffer.allocate(words(marks.length, alleles.length) * Long.BYTES);
    while (all.hasRemaining()) {
      all.putLong(in.next());
    }
    all.rewind().get(Integer.BYTES * marks.length, alleles).asIntBuffer().get(marks);
    return read;
  }

  private static int words(int marks, int alleleBytes) {
    return (Integer.BYTES * marks + alleleBytes + Long.BYTES - 1) / Long.BYTES;
  }

  /** Finds those of one thread's long reads. */
  public static final class Recorder implements Extension.Listener {
    /** A read that skips more of the assembly has more likely met a repeat than a variant. */
    private static final int MAX_SKIPPED_BASES = 10_000;

    private final PackedAssemblies assemblies;
    private final Extension extension;
    private final Consumer<ReadMismatches> out;
    private final IntList marks = new IntArrayList();
    private final ByteArrayOutputStream alleles = new ByteArrayOutputStream();

    /** The read on the assembly's strand, and its length. */
    private byte[] letters = {};

    private int length;

    /** The stretch that is aligned so far; empty between reads. */
    private long start;

    private long end;
    private int endOffset;
    private boolean reverse;

    public Recorder(PackedAssemblies assemblies, Consumer<ReadMismatches> out) {
      this.assemblies = assemblies;
      this.out = out;
      extension = new Extension(assemblies, this);
    }

    /**
     * Along the assembly's strand: first through the forward chains, then back through the rest.
     */
    public void record(PlacedRead read, int assembly) {
      List<Chain> chains = read.chains(assembly);
      for (boolean strand : new boolean[] {false, true}) {
        reverse = strand;
        int sequence = -1;
        for (Chain chain : reverse ? Lists.reverse(chains) : chains) {
          if (chain.reverse() == reverse) {
            align(
                read,
                chain,
                chain.sequence() == sequence,
                chain.equals(chains.get(reverse ? 0 : chains.size() - 1)));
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
      } else {
        replace(place, inAssembly, offset(), inRead);
      }
    }

    /**
     * A chain that starts near the last one's end belongs to its stretch: a variant lay between.
     */
    private void align(PlacedRead read, Chain chain, boolean sameSequence, boolean endsRead) {
      long origin = assemblies.start(chain.assembly(), chain.sequence());
      if (!sameSequence
          || Math.abs(origin + chain.start() - end) > MAX_SKIPPED_BASES
          || origin + chain.end() - start >= MAX_BASES) {
        flush();
        start = origin + chain.start();
        end = start;
      }
      // Beyond its last anchor, a read may go on into a repeat.
      int lastOffset = endsRead ? read.length() : chain.offset(chain.anchors() - 1) + Chain.K;
      letters = chain.bases();
      length = read.length();
      for (int anchor = 0; anchor < chain.anchors(); anchor++) {
        long place = origin + chain.position(anchor);
        if (place >= end && place - start < MAX_BASES) {
          if (end > start) {
            replace(end, place - end, endOffset, chain.offset(anchor) - endOffset);
          }
          // An offset of zero would have no sign.
          int offset = chain.offset(anchor) + 1;
          int signed = reverse ? offset - read.length() : offset;
          extension.run(read, signed, place + 1, lastOffset - offset, true);
          end = extension.place();
          endOffset = offset();
          anchor = end >= origin + chain.end() ? chain.anchors() : anchor;
        }
      }
    }

    private int offset() {
      return extension.offset() + (reverse ? length : 0);
    }

    private void replace(long place, long inAssembly, int offset, int inRead) {
      if (inRead < 0 || Math.max(inAssembly, inRead) > MAX_MARK_BASES) {
        for (long at = 0; at < inAssembly; at += MAX_MARK_BASES) {
          mark(place + at, (int) Math.min(MAX_MARK_BASES, inAssembly - at), UNCLEAR);
        }
      } else if (inAssembly + inRead > 0) {
        int slide = 0;
        while (slide < Math.min(MAX_MARK_BASES, Math.min(offset, place - start))
            && (inAssembly == 0
                ? letters[offset - slide - 1] == letters[offset - slide - 1 + inRead]
                : inRead == 0
                    && (assemblies.differences(place - slide - 1, place - slide - 1 + inAssembly)
                            & 1)
                        == 0)) {
          slide++;
        }
        mark(place, (int) inAssembly, REPLACED);
        alleles.write(slide);
        alleles.write(inRead);
        alleles.write(letters, offset, inRead);
      }
    }

    private void mark(long place, int length, int base) {
      marks.add((int) (place - start) << OFFSET_SHIFT | length << BASE_BITS | base);
    }

    private void flush() {
      if (end > start) {
        out.accept(
            new ReadMismatches(start, end, reverse, marks.toIntArray(), alleles.toByteArray()));
      }
      start = end;
      marks.clear();
      alleles.reset();
    }
  }
}
