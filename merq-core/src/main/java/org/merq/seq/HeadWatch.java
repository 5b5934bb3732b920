package org.merq.seq;

import static java.nio.charset.StandardCharsets.US_ASCII;

import com.google.common.collect.HashMultimap;
import com.google.common.collect.HashMultiset;
import com.google.common.collect.Iterables;
import com.google.common.collect.Multimaps;
import com.google.common.collect.Multiset;
import com.google.common.collect.SetMultimap;
import it.unimi.dsi.fastutil.HashCommon;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;
import org.merq.seq.compression.Words;

/**
 * Notices during a scan that the first reads of one file start reads of another, anywhere in it.
 */
final class HeadWatch {
  private static final int KEY_BASES = 4 * Long.BYTES;
  private static final int FILTER_BITS = 16;

  /** By chance, so many reads share their starts only beyond a depth of several hundred. */
  private static final double MIN_SHARE = 0.9;

  private final List<Path> files;
  private final SetMultimap<Long, Path> owners = HashMultimap.create();

  /** Turns nearly every read away without a look-up. */
  private final BitSet filter = new BitSet(1 << FILTER_BITS);

  private final SetMultimap<Integer, Long> seen =
      Multimaps.synchronizedSetMultimap(HashMultimap.create());

  /** Takes all the files of the scan, and whether its homopolymers come collapsed. */
  HeadWatch(List<FileHead> heads, List<Path> files, boolean compressed) {
    this.files = files;
    for (FileHead head : heads) {
      for (ReadDigest read : Iterables.filter(head.reads(), ReadDigest::isTelling)) {
        byte[] start = read.start().getBytes(US_ASCII);
        if ((compressed ? Letters.collapse(start, 0, start.length) : start.length) >= KEY_BASES) {
          owners.put(key(start, 0), head.file());
        }
      }
    }
    owners.keySet().forEach(key -> filter.set((int) (key >>> (Long.SIZE - FILTER_BITS))));
  }

  /** Any thread may call this. */
  void see(ReadBatch batch) {
    for (int read = 0; read < batch.size() && !filter.isEmpty(); read++) {
      if (batch.length(read) >= KEY_BASES) {
        long key = key(batch.letters(), batch.start(read));
        if (filter.get((int) (key >>> (Long.SIZE - FILTER_BITS))) && owners.containsKey(key)) {
          seen.put(batch.file(), key);
        }
      }
    }
  }

  boolean sawRepeats() {
    Multiset<Path> sizes = HashMultiset.create(owners.values());
    for (int file : seen.keySet()) {
      Multiset<Path> found = HashMultiset.create();
      seen.get(file).forEach(key -> found.addAll(owners.get(key)));
      found.setCount(files.get(file), 0);
      if (found.stream().anyMatch(other -> found.count(other) >= MIN_SHARE * sizes.count(other))) {
        return true;
      }
    }
    return false;
  }

  private static long key(byte[] letters, int from) {
    long key = 0;
    for (int at = from; at < from + KEY_BASES; at += Long.BYTES) {
      key = HashCommon.mix(key ^ (Words.get(letters, at) | Letters.LOWER_CASE * Words.EACH_BYTE));
    }
    return key;
  }
}
