package org.merq.purge;

import java.util.ArrayList;
import java.util.List;
import org.merq.run.Scratch;
import org.merq.sort.LongSpill;

/**
 * The matches of each contig, in a temporary file. They are read in any order, unlike a spill's.
 */
final class Matches implements AutoCloseable {
  private final LongSpill numbers;
  private final long[] starts;
  private final long[] ends;

  Matches(int contigs, Scratch scratch) {
    numbers = new LongSpill(scratch);
    starts = new long[contigs];
    ends = new long[contigs];
  }

  void put(int contig, List<Match> matches) {
    starts[contig] = numbers.size();
    matches.forEach(match -> match.write(numbers));
    ends[contig] = numbers.size();
  }

  List<Match> of(int contig) {
    List<Match> matches = new ArrayList<>();
    for (LongSpill.Reader in = numbers.reader(starts[contig], ends[contig]); in.hasNext(); ) {
      matches.add(Match.read(in));
    }
    return matches;
  }

  @Override
  public void close() {
    numbers.close();
  }
}
