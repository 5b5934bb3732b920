package org.merq.db.foreign;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.LongAdder;
import org.merq.kmer.Histogram;
import org.merq.kmer.Kmers;
import org.merq.run.InputException;
import org.merq.run.Job;
import org.merq.run.MerqException;

/** A FastK table: the stub {@code X.ktab} with the index, and hidden parts {@code .X.ktab.N}. */
final class FastkDatabase implements KmerSource {
  static final String ENDING = ".ktab";

  private static final int STUB_HEADER_BYTES = 16;
  private static final int PART_HEADER_BYTES = 12;
  private static final int MAX_PARTS = 4096;
  private static final int MAX_PREFIX_BYTES = 3;
  private static final int COUNT_BYTES = 2;
  private static final long COUNT_CAP = 32_767;

  private final Path stub;
  private final int k;
  private final long minCount;
  private final PrefixTable table;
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
    }
  }

  /** The stub of a table, whose name may lack the ending. */
  static Path stub(Path path) {
    return path.toString().endsWith(ENDING) ? path : Path.of(path + ENDING);
  }

  /** Workflow managers link the stub alone, so parts are also sought beside the link's target. */
  private Path partFile(int part) {
    Path beside = hiddenSibling(stub, part);
    try {
      return Files.exists(beside) || !Files.isSymbolicLink(stub)
          ? beside
          : hiddenSibling(stub.toRealPath(), part);
    } catch (IOException e) {
      throw MerqException.io("read", stub, e);
    }
  }

  private static Path hiddenSibling(Path stub, int part) {
    return stub.resolveSibling("." + stub.getFileName() + "." + part);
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
      return new PrefixTable.Run(part, PART_HEADER_BYTES, records);
    }
  }

  @Override
  public int k() {
    return k;
  }

  @Override
  public long kmers() {
    return table.records();
  }

  @Override
  public int pieces() {
    return table.pieces();
  }

  /** A table made by Symmex lists each k-mer twice, once for each strand, with its whole count. */
  @Override
  public void read(int piece, KmerSink sink) {
    long[] bySide = new long[3];
    table.read(
        piece,
        (head, tail, count) -> {
          long otherHead = Kmers.reverseComplementHead(head, tail, k);
          int side = Kmers.compare(head, tail, otherHead, Kmers.reverseComplementTail(head, k));
          bySide[1 + Integer.signum(side)]++;
          if (side <= 0) {
            sink.accept(head, tail, count);
          }
        });
    canonical.add(bySide[0]);
    reversed.add(bySide[2]);
  }

  @Override
  public CountLimits finish(Histogram counts, Job job) {
    if (reversed.sum() != 0 && reversed.sum() != canonical.sum()) {
      throw new InputException(
          stub,
          "the FastK table is damaged: it is neither canonical nor symmetric",
          "copy it and its hidden parts again, or count the reads again");
    }
    return new CountLimits(Math.max(1, minCount), counts.kmersAt(COUNT_CAP) > 0 ? COUNT_CAP : 0);
  }
}
