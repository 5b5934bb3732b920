package org.merq.seq;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.HashMultimap;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Multimaps;
import com.google.common.collect.SetMultimap;
import com.google.common.collect.Sets;
import it.unimi.dsi.fastutil.HashCommon;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;

/** The first reads of several files, to be looked for among the reads of each. */
final class HeadIndex {
  /** Unrelated lanes of even a virus start with fewer of the same reads. */
  private static final double MIN_SUSPECT_SHARE = 1.0 / 16;

  /** So many reads are not shared by chance, as a plasmid of two assemblies is. */
  private static final int MIN_SHARED_READS = 8;

  private record Probe(Path file, ReadDigest read) {}

  /**
   * What was found among some reads of a file.
   *
   * @param checksum the sum of the reads' hashes, which their order does not change
   * @param names likewise of their names
   * @param contained the files whose first sequences are all there
   * @param suspects those that may have reads in common with it
   * @param overlapping those that surely have
   */
  record Matches(
      long reads,
      long checksum,
      long names,
      Set<Path> contained,
      Set<Path> suspects,
      Set<Path> overlapping) {}

  private final SetMultimap<Path, Long> hashes = HashMultimap.create();
  private final SetMultimap<Long, Path> byHash = HashMultimap.create();
  private final ListMultimap<String, Probe> byName = ArrayListMultimap.create();

  HeadIndex(List<FileHead> heads) {
    for (FileHead head : heads) {
      List<ReadDigest> reads = head.reads().stream().filter(ReadDigest::isTelling).toList();
      reads.forEach(read -> hashes.put(head.file(), read.hash()));
      Multimaps.index(reads, read -> MateNames.stem(read.name()))
          .asMap()
          .forEach(
              (name, named) -> {
                // The contigs of two haplotypes have like names and like bases.
                if (named.size() <= 2 && !head.isLongFasta()) {
                  named.forEach(read -> byName.put(name, new Probe(head.file(), read)));
                }
              });
    }
    Multimaps.invertFrom(hashes, byHash);
  }

  Matches search(Path file, Iterator<ReadDigest> reads) {
    SetMultimap<Path, Long> found = HashMultimap.create();
    SetMultimap<Path, String> named = HashMultimap.create();
    SetMultimap<Path, String> resembling = HashMultimap.create();
    long count = 0;
    long checksum = 0;
    long names = 0;
    for (; reads.hasNext(); count++) {
      ReadDigest read = reads.next();
      checksum += read.hash();
      names += HashCommon.murmurHash3((long) read.name().hashCode());
      byHash.get(read.hash()).forEach(other -> found.put(other, read.hash()));
      String name = MateNames.stem(read.name());
      for (Probe probe : byName.get(name)) {
        named.put(probe.file, name);
        if (probe.read.resembles(read)) {
          resembling.put(probe.file, name);
        }
      }
    }
    Matches matches =
        new Matches(count, checksum, names, new HashSet<>(), new HashSet<>(), new HashSet<>());
    for (Path other : Sets.difference(Sets.union(found.keySet(), named.keySet()), Set.of(file))) {
      int same = found.get(other).size();
      int alike = resembling.get(other).size();
      boolean contained = same == hashes.get(other).size();
      // Mates and numbered reads share names too, but seldom their bases.
      boolean trimmed = 2 * alike > named.get(other).size();
      if (contained) {
        matches.contained.add(other);
      }
      if (trimmed || same >= MIN_SUSPECT_SHARE * hashes.get(other).size()) {
        matches.suspects.add(other);
      }
      if ((contained && same >= MIN_SHARED_READS) || (trimmed && alike >= MIN_SHARED_READS)) {
        matches.overlapping.add(other);
      }
    }
    return matches;
  }
}
