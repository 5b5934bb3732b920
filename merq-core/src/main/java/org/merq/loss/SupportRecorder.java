package org.merq.loss;

import static org.merq.loss.ReadSupport.WINDOW_BASES;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.DoubleBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.zip.Deflater;
import org.apache.commons.compress.compressors.gzip.GzipCompressorOutputStream;
import org.apache.commons.compress.compressors.gzip.GzipParameters;
import org.merq.copies.Coverage;
import org.merq.copies.LocalDepth;
import org.merq.db.KmerCursor;
import org.merq.db.KmerDatabase;
import org.merq.evidence.Evidence;
import org.merq.kmer.Kmers;
import org.merq.position.SequenceSet;
import org.merq.position.Stretch;
import org.merq.position.StretchListener;
import org.merq.run.Io;
import org.merq.run.MerqException;

/** Writes an assembly's {@link ReadSupport} during its scan. */
public final class SupportRecorder implements StretchListener, Closeable {
  /** Of one haplotype's depth: half way to none, and the few reads that share an error. */
  private static final double MAX_THIN_DEPTH = 0.5;

  private static final double MAX_ABSENT_DEPTH = 0.15;

  /** One k-mer in this many adds to a window's depth. Neighbours share their reads. */
  private static final int STRIDE = 16;

  /** Enough to tell all from the few that other reads have by chance. */
  private static final int RARE_KMERS = 50;

  private final SequenceSet assembly;
  private final Coverage coverage;
  private final int files;
  private final int k;
  private final Path file;
  private final DataOutputStream out;

  /** Of the open window's unique k-mers, and of its repeated ones. */
  private final double[] depths = new double[2];

  private final int[] samples = new int[2];
  private long window;
  private long origin;
  private int runTag = ReadSupport.END;
  private long runStart;
  private long runEnd;

  /** The assembly is one of so many {@code files}, each of which is meant to hold a haplotype. */
  public SupportRecorder(
      SequenceSet assembly, KmerDatabase reads, Coverage coverage, int files, Path file) {
    this.assembly = assembly;
    this.coverage = coverage;
    this.files = files;
    this.file = file;
    k = assembly.spec().k();
    GzipParameters fastest = new GzipParameters();
    fastest.setCompressionLevel(Deflater.BEST_SPEED);
    try {
      out =
          new DataOutputStream(
              new BufferedOutputStream(
                  new GzipCompressorOutputStream(
                      new BufferedOutputStream(Files.newOutputStream(file)), fastest)));
      out.writeInt(ReadSupport.VERSION);
      out.writeInt(k);
      out.writeBoolean(coverage.ploidy() > 1);
      out.writeUTF(rareKmers(reads));
    } catch (IOException e) {
      throw MerqException.io("write", file, e);
    }
  }

  @Override
  public Preparer preparer() {
    LocalDepth bias = coverage.bias().along(assembly);
    return stretch -> {
      // Each weak k-mer's index, complemented if it is absent; and each sample's depth.
      IntArrayList weak = new IntArrayList();
      DoubleBuffer sampled = stretch.notes((stretch.to() - stretch.from()) / STRIDE + 1);
      for (int from = stretch.from(), to; from < stretch.to(); from = to) {
        to = Math.min(stretch.to(), stretch.nextSample(from + 1, WINDOW_BASES));
        long block = stretch.position(from) / WINDOW_BASES * WINDOW_BASES;
        double haplotype = coverage.perHaplotype() * bias.factor(stretch.sequence(), block);
        findWeak(stretch.values(), from, to, haplotype, weak);
        for (int i = stretch.nextSample(from, STRIDE); i < to; i += STRIDE) {
          sampled.put(depth(stretch.values()[i], haplotype));
        }
      }
      return () -> Io.run("write", file, () -> add(stretch, weak, sampled.flip()));
    };
  }

  @Override
  public void end(int sequence) {
    origin += assembly.length(sequence) + 1;
  }

  @Override
  public void close() {
    try (out) {
      endRun();
      endWindow();
      out.writeByte(ReadSupport.END);
    } catch (IOException e) {
      throw MerqException.io("write", file, e);
    }
  }

  private static void findWeak(
      long[] values, int from, int to, double haplotype, IntArrayList weak) {
    long enough = (long) Math.ceil(MAX_THIN_DEPTH * haplotype);
    for (int i = from; i < to; i++) {
      long count = Evidence.readCount(values[i]);
      if (count < enough && values[i] != 0) {
        weak.add((double) count < MAX_ABSENT_DEPTH * haplotype ? ~i : i);
      }
    }
  }

  /** In the copies that this file needs, which are also those that the other files lack. */
  private double depth(long value, double haplotype) {
    double haplotypes = (double) Evidence.readCount(value) / haplotype;
    if (haplotypes < MAX_ABSENT_DEPTH || Evidence.ownCopies(value) > ReadSupport.MAX_COPIES) {
      return 0;
    }
    return haplotypes / coverage.ploidy() * (Evidence.isLackingElsewhere(value, files) ? files : 1);
  }

  /** Records are written in the order of their k-mers, so the cuts leave no trace. */
  private void add(Stretch stretch, IntArrayList weak, DoubleBuffer sampled) throws IOException {
    int next = 0;
    for (int i = stretch.nextSample(stretch.from(), STRIDE); i < stretch.to(); i += STRIDE) {
      for (; next < weak.size() && Math.max(weak.getInt(next), ~weak.getInt(next)) < i; next++) {
        addWeak(stretch, weak.getInt(next));
      }
      double depth = sampled.get();
      if (depth > 0) {
        while (window < (origin + stretch.coordinate(i + k - 1)) / WINDOW_BASES) {
          endWindow();
        }
        int kind = Evidence.ownCopies(stretch.values()[i]) == 1 ? 0 : 1;
        depths[kind] += Math.min(0xff, depth * ReadSupport.DEPTH_UNIT);
        samples[kind]++;
      }
    }
    for (; next < weak.size(); next++) {
      addWeak(stretch, weak.getInt(next));
    }
  }

  private void addWeak(Stretch stretch, int marked) throws IOException {
    int index = Math.max(marked, ~marked);
    int tag = marked < 0 ? ReadSupport.ABSENT : ReadSupport.THIN;
    long place = origin + stretch.coordinate(index + k - 1);
    if (tag != runTag || place != runEnd) {
      endRun();
      runTag = tag;
      runStart = place;
    }
    runEnd = origin + stretch.coordinate(index + k);
  }

  private void endRun() throws IOException {
    if (runTag != ReadSupport.END) {
      out.writeByte(runTag);
      out.writeLong(runStart);
      out.writeLong(runEnd - runStart);
    }
  }

  private void endWindow() throws IOException {
    out.writeByte(ReadSupport.WINDOW);
    for (int kind = 0; kind < 2; kind++) {
      out.writeByte((int) Math.round(depths[kind] / Math.max(1, samples[kind])));
      depths[kind] = 0;
      samples[kind] = 0;
    }
    window++;
  }

  /** One from the middle of each of some partitions, whose first k-mers are of low complexity. */
  private static String rareKmers(KmerDatabase reads) {
    long least = Math.max(1, reads.provenance().limits().floor());
    List<String> found = new ArrayList<>();
    KmerCursor cursor = reads.cursor();
    for (int i = 0; i < 4 * RARE_KMERS && found.size() < RARE_KMERS; i++) {
      cursor.open(Kmers.scatteredPartition(i));
      int size = cursor.nextBlock();
      IntStream.range(size / 2, size)
          .filter(at -> cursor.counts()[at] == least)
          .findFirst()
          .ifPresent(
              at ->
                  found.add(
                      Kmers.toString(
                          cursor.heads()[at],
                          reads.spec().wide() ? cursor.tails()[at] : 0,
                          reads.spec().k())));
    }
    return String.join(" ", found);
  }
}
