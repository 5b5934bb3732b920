package org.merq.db.foreign;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.merq.kmer.Kmers;

/**
 * The layout that FastK and KMC share: fixed-size records of a k-mer's suffix and its count, and an
 * index that tells at which record each prefix ends. KMC repeats the prefixes for each of its bins.
 */
final class PrefixTable {
  private static final long RECORDS_PER_PIECE = 1 << 20;

  /** Far above any genome's k-mers; it bounds the list of pieces. */
  static final long MAX_RECORDS = 1L << 40;

  /** The sizes of a record's fields, and of the prefix that it leaves out. */
  record Shape(int k, int prefixBases, int countBytes) {
    int suffixBytes() {
      return (k - prefixBases + 3) / 4;
    }

    int recordBytes() {
      return suffixBytes() + countBytes;
    }
  }

  /** From byte {@code start} on, the file has the end of each entry but the last. */
  record Index(Path file, long start, long entries) {}

  /**
   * Records that lie one after another from byte {@code start} on.
   *
   * @param unordered so many at the start may be out of order
   */
  record Run(Path file, long start, long records, int unordered) {}

  private record Piece(Run run, long firstRecord) {}

  private final Shape shape;
  private final Index index;
  private final List<Piece> pieces = new ArrayList<>();
  private final long records;

  PrefixTable(Shape shape, Index index, List<Run> runs) {
    this.shape = shape;
    this.index = index;
    long first = 0;
    for (Run run : runs) {
      for (long done = 0; done < run.records(); done += RECORDS_PER_PIECE) {
        long size = Math.min(RECORDS_PER_PIECE, run.records() - done);
        long start = run.start() + done * shape.recordBytes();
        pieces.add(
            new Piece(
                new Run(run.file(), start, size, done == 0 ? run.unordered() : 0), first + done));
      }
      first += run.records();
    }
    records = first;
    checkIndex();
  }

  KmerSource.Size size() {
    return new KmerSource.Size(shape.k(), records, pieces.size());
  }

  void read(int number, KmerSink sink) {
    Piece piece = pieces.get(number);
    try (BinaryFile ends = BinaryFile.open(index.file());
        BinaryFile data = BinaryFile.open(piece.run().file())) {
      data.seek(piece.run().start());
      long last = piece.firstRecord() + piece.run().records();
      long entry = entryOf(piece.firstRecord(), ends);
      KmerOrder order = new KmerOrder(data, piece.run().unordered());
      for (long record = piece.firstRecord(); record < last; entry++) {
        long end = Math.min(last, end(entry, ends));
        decode(entry, end - record, data, order, sink);
        record = end;
      }
    }
  }

  private void decode(long entry, long size, BinaryFile data, KmerOrder order, KmerSink sink) {
    int prefixBits = 2 * shape.prefixBases();
    // The shift also drops the number of KMC's bin.
    long prefix = entry << 1 << (63 - prefixBits);
    int firstBytes = Math.min(Long.BYTES, shape.suffixBytes());
    int secondBytes = shape.suffixBytes() - firstBytes;
    long headPadding = ~Kmers.topBits(2 * shape.k());
    long tailPadding = ~Kmers.topBits(2 * shape.k() - 64);
    order.restart();
    for (long i = 0; i < size; i++) {
      long first = Long.reverseBytes(data.readNumber(firstBytes));
      long second = Long.reverseBytes(data.readNumber(secondBytes));
      long count = shape.countBytes() == 0 ? 1 : data.readNumber(shape.countBytes());
      long head = prefix | (first >>> prefixBits);
      long tail = (first << 1 << (63 - prefixBits)) | (second >>> prefixBits);
      data.require(
          ((head & headPadding) | (tail & tailPadding)) == 0 && count > 0,
          "a record is not a k-mer with a count");
      order.next(head, tail);
      sink.accept(head, tail, count);
    }
  }

  private long entryOf(long record, BinaryFile ends) {
    long low = 0;
    long high = index.entries() - 1;
    while (low < high) {
      long middle = (low + high) >>> 1;
      if (end(middle, ends) > record) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return low;
  }

  private long end(long entry, BinaryFile ends) {
    return entry == index.entries() - 1
        ? records
        : ends.seek(index.start() + entry * Long.BYTES).readLong();
  }

  private void checkIndex() {
    try (BinaryFile ends = BinaryFile.open(index.file())) {
      long previous = 0;
      for (long entry = 0; entry < index.entries(); entry++) {
        long end = end(entry, ends);
        ends.require(end >= previous, "its index of prefixes does not fit its k-mers");
        previous = end;
      }
    }
  }
}
