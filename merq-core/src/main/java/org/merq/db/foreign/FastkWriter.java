package org.merq.db.foreign;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Function;
import org.merq.db.KmerCursor;
import org.merq.db.KmerDatabase;
import org.merq.kmer.Kmers;
import org.merq.run.Io;
import org.merq.run.Job;
import org.merq.run.Monitor;
import org.merq.run.Workers;

/** Writes a FastK table of one part, and its histogram. Its order and strand are merq's own. */
final class FastkWriter {
  private FastkWriter() {}

  static void write(KmerDatabase database, String stem, Function<String, Path> files, Job job) {
    int k = database.spec().k();
    long kmers = database.histogram().distinct();
    int prefixBytes = prefixBytes(k, kmers);
    String name = stem + FastkDatabase.ENDING;
    Path hist = files.apply(stem + FastkHistFile.ENDING);
    byte[] rows = FastkHistFile.encode(k, database.histogram(), FastkHistFile.ROWS);
    Io.run("write", hist, () -> Files.write(hist, rows));
    try (BinaryWriter stub = BinaryWriter.create(files.apply(name));
        BinaryWriter part = BinaryWriter.create(files.apply(FastkDatabase.partName(name, 1)));
        Monitor.Progress progress = job.monitor().begin("Writing " + name, Kmers.PARTITIONS)) {
      stub.u32(k).u32(1).u32(database.provenance().limits().floor()).u32(prefixBytes);
      part.u32(k).u64(kmers);
      writeRecords(database, prefixBytes, stub, part, progress);
    }
  }

  /**
   * As FastK chooses: a longer prefix shortens each record, but its index is 256 times as large.
   */
  private static int prefixBytes(int k, long kmers) {
    return Math.min(k / 4, kmers > 1 << 26 ? 3 : kmers >= 1 << 18 ? 2 : 1);
  }

  private static void writeRecords(
      KmerDatabase database,
      int prefixBytes,
      BinaryWriter index,
      BinaryWriter part,
      Monitor.Progress progress) {
    int prefixBits = Byte.SIZE * prefixBytes;
    int suffixBytes = (database.spec().k() + 3) / 4 - prefixBytes;
    int firstBytes = Math.min(Long.BYTES, suffixBytes);
    KmerCursor cursor = database.cursor();
    long written = 0;
    long prefix = 0;
    for (int partition = 0; partition < Kmers.PARTITIONS; partition++) {
      Workers.checkCancelled();
      cursor.open(partition);
      for (int size = cursor.nextBlock(); size > 0; size = cursor.nextBlock()) {
        for (int i = 0; i < size; i++, written++) {
          long head = cursor.heads()[i];
          long tail = cursor.tails()[i];
          for (; prefix < head >>> (64 - prefixBits); prefix++) {
            index.u64(written);
          }
          part.number(Long.reverseBytes(Kmers.shiftIn(head, tail, prefixBits)), firstBytes)
              .number(Long.reverseBytes(tail << prefixBits), suffixBytes - firstBytes)
              .number(
                  Math.min(cursor.counts()[i], FastkDatabase.COUNT_CAP), FastkDatabase.COUNT_BYTES);
        }
      }
      progress.advance(1);
    }
    for (; prefix < 1 << prefixBits; prefix++) {
      index.u64(written);
    }
  }
}
