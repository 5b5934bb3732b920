package org.merq.placement;

import com.google.common.primitives.ImmutableLongArray;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import org.merq.position.SequenceSet;
import org.merq.run.Workers;

/**
 * The bases of all assemblies in memory, at two bits each, and never homopolymer-compressed. A
 * <em>contig</em> is a stretch of a sequence between runs of N or X.
 */
public final class PackedAssemblies {
  private static final int BUFFER = 1 << 16;

  private final List<SequenceSet> sets;

  /** For each assembly, the place of each sequence's start, and then the next assembly's. */
  private final long[][] starts;

  private final BitPlanes bases;

  /** The start and the end of each contig. They rise strictly. */
  private final long[] contigBounds;

  private PackedAssemblies(List<SequenceSet> sets, int threads) {
    this.sets = sets;
    starts = new long[sets.size()][];
    // Zero has no sign, so it is no place.
    long place = Long.SIZE;
    for (int assembly = 0; assembly < starts.length; assembly++) {
      SequenceSet set = sets.get(assembly);
      starts[assembly] = new long[set.size() + 1];
      for (int sequence = 0; sequence < set.size(); sequence++) {
        starts[assembly][sequence] = place;
        place += (set.length(sequence) / Long.SIZE + 1) * Long.SIZE;
      }
      starts[assembly][set.size()] = place;
    }
    bases = new BitPlanes(place);
    ImmutableLongArray[] bounds = new ImmutableLongArray[sets.size()];
    Workers.forEach(
        threads, sets.size(), () -> assembly -> bounds[assembly] = new Packer(assembly).pack());
    contigBounds = Arrays.stream(bounds).flatMapToLong(ImmutableLongArray::stream).toArray();
  }

  public static PackedAssemblies of(List<SequenceSet> sets, int threads) {
    return new PackedAssemblies(List.copyOf(sets), threads);
  }

  public List<SequenceSet> sets() {
    return sets;
  }

  /** The place of a sequence's start. For the number of sequences, that of the assembly's end. */
  public long start(int assembly, int sequence) {
    return starts[assembly][sequence];
  }

  public int assemblyAt(long place) {
    int assembly = 0;
    while (assembly + 1 < starts.length && Math.abs(place) >= starts[assembly + 1][0]) {
      assembly++;
    }
    return assembly;
  }

  /** The sequence that holds a place of either sign; both its ends count. */
  public int sequenceAt(int assembly, long place) {
    int found = Arrays.binarySearch(starts[assembly], Math.abs(place));
    return found >= 0 ? found : -found - 2;
  }

  /**
   * Copies upper-case letters of a sequence. Letters other than A, C, G and T read as some base.
   */
  public void letters(int assembly, int sequence, long from, byte[] into, int length) {
    bases.spell(start(assembly, sequence) + from, into, length);
  }

  /** One bit for each of the next 64 bases that differs between two signed places. */
  public long differences(long place, long otherPlace) {
    return bases.differences(place, bases, otherPlace);
  }

  /** The number of contigs in all assemblies. */
  public int contigs() {
    return contigBounds.length / 2;
  }

  public long contigStart(int contig) {
    return contigBounds[2 * contig];
  }

  public long contigEnd(int contig) {
    return contigBounds[2 * contig + 1];
  }

  /** The last contig that starts at or before a place of either sign; -1 if none does. */
  public int contigAt(long place) {
    int found = Arrays.binarySearch(contigBounds, Math.abs(place));
    return (found >= 0 ? found : -found - 2) >> 1;
  }

  /** The signed place at which the contig ends, going on along the strand of a place in it. */
  public long contigLimit(long place) {
    int contig = contigAt(place);
    return place > 0 ? contigEnd(contig) : -contigStart(contig);
  }

  /** Whether no contig of the same sequence lies beyond a {@link #contigLimit}. */
  public boolean isSequenceEnd(long limit) {
    int next = contigAt(limit) + (limit > 0 ? 1 : -1);
    if (next < 0 || next == contigs()) {
      return true;
    }
    int assembly = assemblyAt(limit);
    int sequence = sequenceAt(assembly, limit);
    return contigStart(next) < start(assembly, sequence)
        || contigStart(next) >= start(assembly, sequence + 1);
  }

  BitPlanes bases() {
    return bases;
  }

  /** Packs one assembly, and finds its contigs. */
  private final class Packer {
    private final int assembly;
    private final SequenceSet set;
    private final ImmutableLongArray.Builder bounds = ImmutableLongArray.builder();
    private final byte[] letters = new byte[BUFFER];
    private long place;
    private boolean inContig;

    Packer(int assembly) {
      this.assembly = assembly;
      set = sets.get(assembly);
    }

    ImmutableLongArray pack() {
      int runs = set.spec().compressed() ? BUFFER : 0;
      byte[] runLetters = new byte[runs];
      ByteBuffer coordinates = ByteBuffer.allocate((runs + 1) * Long.BYTES);
      for (int sequence = 0; sequence < set.size(); sequence++) {
        place = start(assembly, sequence);
        long end = set.start(sequence + 1) - 1;
        int held = 0;
        for (long at = set.start(sequence); at < end; at += BUFFER) {
          int length = (int) Math.min(BUFFER, end - at);
          if (runs == 0) {
            set.readLetters(at, letters, length);
            store(length);
          } else {
            set.readLetters(at, runLetters, length);
            set.readCoordinates(at, coordinates, length + 1);
            held = expand(runLetters, coordinates, length, held);
          }
        }
        store(held);
        if (inContig) {
          bounds.add(place);
          inContig = false;
        }
      }
      return bounds.build();
    }

    /** Spells runs out after {@code before} letters, and returns how many are not yet stored. */
    private int expand(byte[] runLetters, ByteBuffer coordinates, int runs, int before) {
      int held = before;
      for (int run = 0; run < runs; run++) {
        long end = coordinates.getLong((run + 1) * Long.BYTES);
        for (long at = coordinates.getLong(run * Long.BYTES); at < end; at++) {
          letters[held++] = runLetters[run];
          if (held == BUFFER) {
            store(held);
            held = 0;
          }
        }
      }
      return held;
    }

    private void store(int length) {
      Workers.checkCancelled();
      bases.set(place, letters, 0, length);
      for (int i = 0; i < length; i++) {
        int upper = letters[i] & ~('a' - 'A');
        if ((upper == 'N' || upper == 'X') == inContig) {
          bounds.add(place + i);
          inContig = !inContig;
        }
      }
      place += length;
    }
  }
}
