package org.merq.db;

import com.google.common.collect.Range;
import com.google.common.collect.RangeMap;
import com.google.common.collect.TreeRangeMap;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.merq.kmer.KmerSpec;
import org.merq.kmer.Kmers;

/** Joins databases that hold separate ranges of partitions, by copying their blocks undecoded. */
public final class DatabaseJoiner {
  private final RangeMap<Integer, Path> ranges = TreeRangeMap.create();

  private DatabaseJoiner() {}

  /** A joiner for these databases of one spec, in any order, unless they overlap or are empty. */
  public static Optional<DatabaseJoiner> of(List<Path> files) {
    DatabaseJoiner joiner = new DatabaseJoiner();
    return files.stream().allMatch(joiner::add) && !joiner.ranges.asMapOfRanges().isEmpty()
        ? Optional.of(joiner)
        : Optional.empty();
  }

  private boolean add(Path file) {
    try (KmerDatabase database = KmerDatabase.open(file)) {
      int[] held =
          IntStream.range(0, Kmers.PARTITIONS).filter(p -> database.kmersIn(p) > 0).toArray();
      if (held.length == 0) {
        return true;
      }
      Range<Integer> range = Range.closedOpen(held[0], held[held.length - 1] + 1);
      boolean free = ranges.subRangeMap(range).asMapOfRanges().isEmpty();
      ranges.put(range, file);
      return free;
    }
  }

  public void writeTo(Path target, KmerSpec spec, Provenance provenance) {
    try (DatabaseWriter writer = DatabaseWriter.create(target, spec, 0)) {
      PartitionEncoder out = writer.encoder();
      int from = 0;
      for (Map.Entry<Range<Integer>, Path> part : ranges.asMapOfRanges().entrySet()) {
        // Each database also stands for the empty partitions before it, and the last for the rest.
        int end = part.getKey().upperEndpoint();
        int to = end == ranges.span().upperEndpoint() ? Kmers.PARTITIONS : end;
        try (KmerDatabase database = KmerDatabase.open(part.getValue())) {
          out.copy(database, from, to);
        }
        from = to;
      }
      writer.commit(provenance);
    }
  }
}
