package org.merq.seq;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * The first reads of a regular file.
 *
 * @param order as {@link SequenceSource#order}
 */
record FileHead(Path file, SequenceFormat format, String order, List<ReadDigest> reads) {
  /** Ends the head early, after some dozens of long reads or the first contigs. */
  private static final int MAX_BASES = 1_000_000;

  static FileHead of(Path file, SequenceInput context, int maxReads) {
    try (SequenceReader reader = SequenceReader.open(file, context)) {
      List<ReadDigest> reads = new ArrayList<>();
      Iterator<ReadDigest> rest = ReadDigest.of(reader);
      for (long bases = 0; bases < MAX_BASES && reads.size() < maxReads && rest.hasNext(); ) {
        ReadDigest read = rest.next();
        reads.add(read);
        bases += read.length();
      }
      return new FileHead(file, reader.format(), reader.source().order, reads);
    }
  }

  Set<Long> hashes() {
    return reads.stream().map(ReadDigest::hash).collect(Collectors.toSet());
  }

  long longest() {
    return reads.stream().mapToLong(ReadDigest::length).max().orElse(0);
  }

  boolean isShort() {
    return longest() <= ReadLibrary.MAX_MATE_BASES;
  }

  /** Whether these may be contigs, for all that their format and length tell. */
  boolean isLongFasta() {
    return format == SequenceFormat.FASTA && !isShort();
  }
}
