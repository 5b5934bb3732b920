package org.merq.db.foreign;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.UnaryOperator;
import org.merq.kmer.CountLimits;
import org.merq.kmer.Histogram;
import org.merq.kmer.Kmers;
import org.merq.run.InputException;
import org.merq.run.Job;
import org.merq.run.MerqException;

/** A FastK table: the stub {@code X.ktab} with the index, and hidden parts {@code .X.ktab.N}. */
final class FastkDatabase implements KmerSource {
  static final String ENDING = ".ktab";
  static final int COUNT_BYTES = 2;
  static final long COUNT_CAP = 32_767;

  private static final int STUB_HEADER_BYTES = 16;
  private static final int PART_HEADER_BYTES = 12;
  private static final int MAX_PARTS = 4096;
  private static final int MAX_PREFIX_BYTES = 3;

  /**
   * From two or three tables, Fastmerge starts each part with the first table's k-mer, even if
   * another's is equal or less. If their prefixes differ too, the index is off by one record from
   * the one prefix to the other, which garbles these few k-mers for FastK as for merq.
   */
  private static final int UNORDERED_RECORDS = 64;

  private final Path stub;
  private final int k;
  private final long minCount;
  private final PrefixTable table;
  private final long unordered;
  private final Optional<Long> meanAtCap;
  private final LongAdder canonical = new LongAdder();
  private final LongAdder reversed = new LongAdder();

  FastkDatabase(Path stub) {
    this.stub = stub;
    try (BinaryFile file = BinaryFile.open(stub)) {
      long statedK = file.readUnsignedInt();
      long parts = file.readUnsignedInt();
      minCount = file.readUnsignedInt();
      long prefixBytes = file.readUnsignedInt();
      long entries = 1L << (8 * prefixBytes);
      file.require(
          parts >= 1
              && parts <= MAX_PARTS
              && prefixBytes <= Math.min(MAX_PREFIX_BYTES, (statedK + 3) / 4)
              && file.size() == STUB_HEADER_BYTES + entries * Long.BYTES,
          "its header and size are not those of a FastK table");
      k = file.requireK(statedK);
      var shape = new PrefixTable.Shape(k, 4 * (int) prefixBytes, COUNT_BYTES);
      List<PrefixTable.Run> runs = new ArrayList<>();
      for (int part = 1; part <= parts; part++) {
        runs.add(run(partFile(part), shape));
      }
      long stated = file.seek(file.size() - Long.BYTES).readLong();
      file.require(
          stated == runs.stream().mapToLong(PrefixTable.Run::records).sum()
              && stated <= PrefixTable.MAX_RECORDS,
          "its hidden parts do not hold as many k-mers as it states");
      table = new PrefixTable(shape, new PrefixTable.Index(stub, STUB_HEADER_BYTES, entries), runs);
      unordered = runs.stream().mapToLong(PrefixTable.Run::unordered).sum();
      Path hist = sibling(name -> stem(name) + FastkHistFile.ENDING);
      meanAtCap = FastkHistFile.meanAtCap(hist, k, minCount, stated);
    }
  }

  /** The stub of a table, whose name may lack the ending. */
  static Path stub(Path path) {
    return path.toString().endsWith(ENDING) ? path : Path.of(path + ENDING);
  }

  /** A stub's name less its ending. */
  static String stem(String stub) {
    return stub.endsWith(ENDING) ? stub.substring(0, stub.length() - ENDING.length()) : stub;
  }

  static String partName(String stub, int part) {
    return "." + stub + "." + part;
  }

  private Path partFile(int part) {
    return sibling(name -> partName(name, part));
  }

  /** Workflow managers link the stub alone, so files are also sought beside the link's target. */
  private Path sibling(UnaryOperator<String> fromStubName) {
    Path beside = stub.resolveSibling(fromStubName.apply(String.valueOf(stub.getFileName())));
    if (Files.exists(beside) || !Files.isSymbolicLink(stub)) {
      return beside;
    }
    try {
      Path target = stub.toRealPath();
      return target.resolveSibling(fromStubName.apply(String.valueOf(target.getFileName())));
    } catch (IOException e) {
      throw MerqException.io("read", stub, e);
    }
  }

  private static PrefixTable.Run run(Path part, PrefixTable.Shape shape) {
    try (BinaryFile file = BinaryFile.open(part)) {
      file.require(file.readUnsignedInt() == shape.k(), "this part has another k than the table");
      long records = file.readLong();
      file.require(
          records >= 0
              && records <= PrefixTable.MAX_RECORDS
              && file.size() == PART_HEADER_BYTES + records * shape.recordBytes(),
          "its size does not fit the number of k-mers that it states");
      // Under a prefix of one byte, every table has k-mers.
      int unordered = shape.prefixBases() > 4 ? UNORDERED_RECORDS : 1;
      return new PrefixTable.Run(part, PART_HEADER_BYTES, records, unordered);
    }
  }

  @Override
  public Size size() {
    return table.size();
  }

  /** A table made by Symmex lists each k-mer twice, once for each strand, with its whole count. */
  @Override
  public void read(int piece, KmerSink sink) {
    long[] bySide = new long[3];
    long atCap = meanAtCap.orElse(COUNT_CAP);
    table.read(
        piece,
        (head, tail, count) -> {
          long otherHead = Kmers.reverseComplementHead(head, tail, k);
          int side = Kmers.compare(head, tail, otherHead, Kmers.reverseComplementTail(head, k));
          bySide[1 + Integer.signum(side)]++;
          if (side <= 0) {
            sink.accept(head, tail, count == COUNT_CAP ? atCap : count);
          }
        });
    canonical.add(bySide[0]);
    reversed.add(bySide[2]);
  }

  @Override
  public CountLimits finish(Histogram counts, Job job) {
    if (reversed.sum() > unordered && reversed.sum() != canonical.sum()) {
      throw new InputException(
          stub,
          "the FastK table is damaged: it is neither canonical nor symmetric",
          "copy it and its hidden parts again, or count the reads again");
    }
    meanAtCap
        .map(
            mean ->
                String.format(
                    Locale.ROOT,
                    "%s: the %,d k-mers at FastK's cap get their true mean count, %,d, from its .hist",
                    stub,
                    counts.kmersAt(mean),
                    mean))
        .ifPresent(job.monitor()::note);
    return new CountLimits(
        Math.max(1, minCount),
        counts.distinctAbove(COUNT_CAP - 1) > 0 ? COUNT_CAP : 0,
        0,
        meanAtCap.isPresent());
  }
}
