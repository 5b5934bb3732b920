package org.merq.db.foreign;

import java.nio.file.Path;
import java.util.Locale;
import org.merq.kmer.CountLimits;
import org.merq.kmer.Histogram;
import org.merq.kmer.Kmers;
import org.merq.run.InputException;
import org.merq.run.Job;
import org.merq.run.Workers;

/** A meryl folder: an index, and data files that each hold one range of k-mers in blocks. */
final class MerylDatabase implements KmerSource {
  static final String INDEX = "merylIndex";
  static final String DATA_ENDING = ".merylData";
  static final String MAGIC = "merylIndex__v.";

  private static final int NEWEST_VERSION = 4;
  private static final int MULTISET = 1;
  private static final int MAX_FILE_BITS = 12;

  private final Path folder;
  private final Path shownFolder;
  private final int k;
  private final int prefixBits;
  private final int fileBits;
  private final long statedDistinct;
  private final long statedTotal;

  /** Opens a folder that errors call {@code shownFolder}. */
  MerylDatabase(Path folder, Path shownFolder) {
    this.folder = folder;
    this.shownFolder = shownFolder;
    try (BinaryFile file = open(INDEX)) {
      MerylBits bits = new MerylBits(file, 0);
      int version = version(bits.readMagic(), file);
      long prefix = bits.read(32);
      long kmerBits = prefix + bits.read(32);
      long files = bits.read(32);
      long blocks = bits.read(32);
      file.require(
          kmerBits % 2 == 0 && prefix < 64 && files <= MAX_FILE_BITS && files + blocks == prefix,
          "its sizes contradict each other");
      k = file.requireK(kmerBits / 2);
      prefixBits = (int) prefix;
      fileBits = (int) files;
      if (version > 1 && (bits.read(32) & MULTISET) != 0) {
        throw file.unsupported(
            "it is a meryl multiset, whose values are not counts", "use a counted database");
      }
      bits.read(64); // The number of k-mers seen once.
      statedDistinct = bits.read(64);
      statedTotal = bits.read(64);
    }
    long bytes = 0;
    for (int piece = 0; piece < size().pieces(); piece++) {
      try (BinaryFile file = open(dataFile(piece))) {
        bytes += file.size();
      }
    }
    if (statedDistinct < 0 || statedDistinct > bytes / Integer.BYTES) {
      throw disagreement("more k-mers than its data files have room for");
    }
  }

  static InputException unknownVersion(BinaryFile file, String version) {
    return file.unsupported(
        "merq does not know meryl's format " + version,
        "write it out with 'meryl print' and give that to 'merq import'");
  }

  @Override
  public Size size() {
    return new Size(k, statedDistinct, 1 << fileBits);
  }

  /** Reads k-mers and counts side by side, so that a block of any size needs no memory. */
  @Override
  public void read(int piece, KmerSink sink) {
    try (BinaryFile kmerFile = open(dataFile(piece));
        BinaryFile countFile = open(dataFile(piece))) {
      KmerOrder order = new KmerOrder(kmerFile, 0);
      for (long at = 0; at < kmerFile.size(); ) {
        Workers.checkCancelled();
        MerylBits kmers = new MerylBits(kmerFile, at);
        MerylBlock block = MerylBlock.read(kmers, kmerFile, 2 * k - prefixBits);
        kmerFile.require(
            block.prefix() >>> (prefixBits - fileBits) == piece, "a block is in the wrong file");
        if (block.kmers() > 0) {
          MerylBits counts = new MerylBits(countFile, at);
          counts.seek(block.countsStart());
          decode(block, kmers, counts, order, kmerFile, sink);
        }
        kmerFile.require(
            kmers.position() == block.countsStart(), "a block's k-mers do not fill their space");
        at = kmers.end();
      }
    }
  }

  private void decode(
      MerylBlock block,
      MerylBits kmers,
      MerylBits counts,
      KmerOrder order,
      BinaryFile file,
      KmerSink sink) {
    int lowBits = Math.min(64, block.binaryBits());
    int middleBits = block.binaryBits() - lowBits;
    int unaryEnd = prefixBits + block.unaryBits();
    long prefix = inHead(block.prefix(), prefixBits);
    long top = 0;
    for (long i = 0; i < block.kmers(); i++) {
      top += kmers.readUnary();
      long middle = kmers.read(middleBits);
      long low = kmers.read(lowBits);
      long count = counts.read(block.countBits());
      file.require(top >>> block.unaryBits() == 0 && count >= 0, "a k-mer is out of range");
      int middleEnd = unaryEnd + middleBits;
      long head = prefix | inHead(top, unaryEnd) | inHead(middle, middleEnd) | inHead(low, 2 * k);
      long tail = inTail(top, unaryEnd) | inTail(middle, middleEnd) | inTail(low, 2 * k);
      order.next(head, tail);
      sink.accept(swapGAndT(head), swapGAndT(tail), count);
    }
  }

  @Override
  public CountLimits finish(Histogram counts, Job job) {
    if (counts.distinct() != statedDistinct || counts.total() != statedTotal) {
      throw disagreement(
          String.format(
              Locale.ROOT,
              "%d distinct k-mers and %d in all, but its data files hold %d and %d",
              statedDistinct,
              statedTotal,
              counts.distinct(),
              counts.total()));
    }
    return new CountLimits(
        CountLimits.apparentFloor(counts), 0, CountLimits.apparentCeiling(counts));
  }

  private InputException disagreement(String claim) {
    return new InputException(
        shownFolder,
        "the meryl database is damaged or incomplete: its index states " + claim,
        "copy the whole folder again, or count the reads again");
  }

  /** The head's share of a field whose last bit is bit {@code end} of the k-mer, counted from 1. */
  private static long inHead(long field, int end) {
    return end <= 64 ? field << (64 - end) : field >>> 1 >>> (end - 65);
  }

  private static long inTail(long field, int end) {
    return end <= 64 ? 0 : field << (128 - end);
  }

  /** meryl codes T as 2 and G as 3. */
  static long swapGAndT(long word) {
    return word ^ ((word >>> 1) & Kmers.LOW_BITS);
  }

  private static int version(String magic, BinaryFile file) {
    file.require(magic.matches(MAGIC + "\\d\\d"), "it does not start as a meryl index does");
    int version = Integer.parseInt(magic.substring(MAGIC.length()));
    if (version < 1 || version > NEWEST_VERSION) {
      throw unknownVersion(file, magic);
    }
    return version;
  }

  /** Despite the 0x, the number is binary. */
  static String stem(int file, int files) {
    return "0x" + Integer.toBinaryString(file | files).substring(1);
  }

  private String dataFile(int piece) {
    return stem(piece, size().pieces()) + DATA_ENDING;
  }

  private BinaryFile open(String name) {
    return BinaryFile.open(folder.resolve(name), shownFolder.resolve(name).toString());
  }
}
