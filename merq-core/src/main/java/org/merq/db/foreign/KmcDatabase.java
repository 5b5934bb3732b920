package org.merq.db.foreign;

import java.nio.file.Path;
import java.util.List;
import org.merq.kmer.CountLimits;
import org.merq.kmer.Histogram;
import org.merq.run.Job;

/**
 * A KMC database in the format of KMC 1 (also written by kmc_tools, and for small k) or of KMC 2
 * and 3. {@code X.kmc_pre} holds the index and, at its end, the header; {@code X.kmc_suf} the
 * records.
 */
final class KmcDatabase implements KmerSource {
  private static final String PREFIX_ENDING = ".kmc_pre";
  private static final String SUFFIX_ENDING = ".kmc_suf";
  private static final int MARKER_BYTES = 4;
  private static final long VERSION_1 = 0;
  private static final long VERSION_2 = 0x200;
  private static final int MAX_PREFIX_BASES = 15;
  private static final int MAX_SIGNATURE_BASES = 15;
  private static final long DEFAULT_MAX_COUNT = 1_000_000_000;

  private final Path name;
  private final PrefixTable.Shape shape;
  private final long minCount;
  private final long maxCount;
  private final PrefixTable table;

  /** Opens the database whose files are {@code name} plus an ending. */
  KmcDatabase(Path name) {
    this.name = name;
    Path prefixes = Path.of(name + PREFIX_ENDING);
    try (BinaryFile file = BinaryFile.open(prefixes)) {
      checkMarkers(file, "KMCP");
      long version = file.seek(file.size() - 12).readUnsignedInt();
      if (version != VERSION_1 && version != VERSION_2) {
        throw file.unsupported(
            "merq does not know KMC's format 0x" + Long.toHexString(version),
            "write it out with 'kmc_tools transform DB dump' and give that to 'merq import'");
      }
      long headerStart = file.size() - 8 - file.readUnsignedInt();
      shape = readShape(file.seek(headerStart));
      long signatureBases = version == VERSION_2 ? file.readUnsignedInt() : 0;
      minCount = file.readUnsignedInt();
      long maxCountLow = file.readUnsignedInt();
      long records = file.readLong();
      file.readUnsignedInt(); // Whether the strands were counted apart; merq adds them up.
      maxCount = maxCountLow | (version == VERSION_1 ? file.readUnsignedInt() << 32 : 0);

      long prefixCount = 1L << (2 * shape.prefixBases());
      long words = (headerStart - MARKER_BYTES) / Long.BYTES;
      long entries = prefixCount;
      if (version == VERSION_2) {
        // One set of prefixes for each bin, a closing entry, then the bin of each signature.
        long signatureBytes = Integer.BYTES * ((1L << (2 * signatureBases)) + 1);
        entries = (headerStart - MARKER_BYTES - signatureBytes) / Long.BYTES - 1;
      }
      file.require(
          signatureBases <= MAX_SIGNATURE_BASES
              && entries > 0
              && entries <= words
              && entries % prefixCount == 0
              && words - entries <= (version == VERSION_1 ? 1 : words)
              && file.seek(MARKER_BYTES).readLong() == 0,
          "its index does not fit its header");
      var index = new PrefixTable.Index(prefixes, MARKER_BYTES + Long.BYTES, entries);
      table = new PrefixTable(shape, index, List.of(run(records, entries)));
    }
  }

  /** The database's name, given that or the name of either of its files. */
  static Path stem(Path path) {
    String text = path.toString();
    return text.endsWith(PREFIX_ENDING) || text.endsWith(SUFFIX_ENDING)
        ? Path.of(text.substring(0, text.lastIndexOf('.')))
        : path;
  }

  static List<Path> files(Path stem) {
    return List.of(Path.of(stem + PREFIX_ENDING), Path.of(stem + SUFFIX_ENDING));
  }

  private static PrefixTable.Shape readShape(BinaryFile file) {
    int k = file.requireK(file.readUnsignedInt());
    if (file.readUnsignedInt() != 0) {
      throw file.unsupported(
          "it has KMC's quality-weighted (Quake) counters", "count the reads again without -q");
    }
    long countBytes = file.readUnsignedInt();
    long prefixBases = file.readUnsignedInt();
    file.require(
        countBytes <= Long.BYTES
            && prefixBases <= Math.min(k, MAX_PREFIX_BASES)
            && (k - prefixBases) % 4 == 0,
        "its sizes contradict each other");
    return new PrefixTable.Shape(k, (int) prefixBases, (int) countBytes);
  }

  private PrefixTable.Run run(long records, long entries) {
    Path suffixes = Path.of(name + SUFFIX_ENDING);
    try (BinaryFile file = BinaryFile.open(suffixes)) {
      checkMarkers(file, "KMCS");
      file.require(
          records >= 0
              && records <= (shape.suffixBytes() == 0 ? entries : PrefixTable.MAX_RECORDS)
              && file.size() == 2 * MARKER_BYTES + records * shape.recordBytes(),
          "its size does not fit the number of k-mers that " + PREFIX_ENDING + " states");
    }
    return new PrefixTable.Run(suffixes, MARKER_BYTES, records, 0);
  }

  private static void checkMarkers(BinaryFile file, String marker) {
    file.require(file.readText(MARKER_BYTES).equals(marker), "it does not start as KMC's files do");
    file.require(
        file.seek(file.size() - MARKER_BYTES).readText(MARKER_BYTES).equals(marker),
        "the file ends too early");
  }

  @Override
  public Size size() {
    return table.size();
  }

  @Override
  public void read(int piece, KmerSink sink) {
    table.read(piece, sink);
  }

  @Override
  public CountLimits finish(Histogram counts, Job job) {
    long ceiling = maxCount < DEFAULT_MAX_COUNT ? maxCount : 0;
    long cap = shape.countBytes() == 0 ? 1 : CountLimits.apparentCap(counts);
    return new CountLimits(Math.max(1, minCount), cap, ceiling);
  }
}
