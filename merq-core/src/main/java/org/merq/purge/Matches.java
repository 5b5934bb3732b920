package org.merq.purge;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import org.merq.run.Scratch;
import org.merq.sort.SpillFile;

/** The matches of each contig, in a temporary file. */
final class Matches implements AutoCloseable {
  private static final int BYTES = 5 * Long.BYTES + Integer.BYTES + 1;

  private final SpillFile file;
  private final long[] offsets;
  private final int[] counts;

  Matches(int contigs, Scratch scratch) {
    file = new SpillFile(scratch);
    offsets = new long[contigs];
    counts = new int[contigs];
  }

  void put(int contig, List<Match> matches) {
    ByteBuffer bytes = ByteBuffer.allocate(matches.size() * BYTES);
    for (Match match : matches) {
      bytes.putLong(match.start()).putLong(match.end());
      bytes.putInt(match.partner()).putLong(match.partnerStart()).putLong(match.partnerEnd());
      bytes.put((byte) (match.reverse() ? 1 : 0)).putLong(match.lostKmers());
    }
    counts[contig] = matches.size();
    offsets[contig] = file.reserve(bytes.capacity());
    file.write(bytes.flip(), offsets[contig]);
  }

  List<Match> of(int contig) {
    ByteBuffer bytes = ByteBuffer.allocate(counts[contig] * BYTES);
    file.read(bytes, offsets[contig]);
    List<Match> matches = new ArrayList<>();
    for (bytes.flip(); bytes.hasRemaining(); ) {
      matches.add(
          new Match(
              bytes.getLong(),
              bytes.getLong(),
              bytes.getInt(),
              bytes.getLong(),
              bytes.getLong(),
              bytes.get() == 1,
              bytes.getLong()));
    }
    return matches;
  }

  @Override
  public void close() {
    file.delete();
  }
}
