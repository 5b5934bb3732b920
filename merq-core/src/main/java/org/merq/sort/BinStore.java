package org.merq.sort;

import java.util.Arrays;
import java.util.function.Supplier;
import org.merq.run.Job;
import org.merq.run.Monitor;
import org.merq.run.Workers;

/**
 * Records of one to four words, distributed into numbered bins by many threads and read back a bin
 * at a time, in no order. What the pool cannot hold goes to temporary files. Use it in three steps:
 * write, {@link #seal}, read.
 */
public final class BinStore implements AutoCloseable {
  /**
   * Fifteen cache lines: a multiple of every width, and odd, so that bins spread over cache sets.
   */
  private static final int STAGED_WORDS = 120;

  /** Each file holds a range of bins, and is deleted once those have been released. */
  private static final int FILES = 8;

  private final Job job;
  private final PagePool pool;
  private final Bin[] bins;
  private final SpillFile[] files = new SpillFile[FILES];
  private final int[] unreleased = new int[FILES];

  public BinStore(int binCount, PagePool pool, Job job) {
    this.job = job;
    this.pool = pool;
    Arrays.setAll(files, unused -> new SpillFile(job.scratch()));
    bins = new Bin[binCount];
    for (int bin = 0; bin < binCount; bin++) {
      bins[bin] = new Bin(bin, pool, files[fileOf(bin)]);
      unreleased[fileOf(bin)]++;
    }
  }

  public Writer writer() {
    return writer(Packer.NONE);
  }

  /** A writer whose spills are packed. All writers and the seal must pack alike. */
  public Writer writer(Packer packer) {
    return new Writer(packer);
  }

  public Reader reader() {
    return new Reader();
  }

  /** Ends the writing. If memory is short, all goes to disk, to leave the pool to the next step. */
  public void seal() {
    seal(() -> Packer.NONE);
  }

  /** As above, with a packer for each thread. */
  public void seal(Supplier<Packer> packers) {
    if (pool.isNearlyFull() || hasSpilled()) {
      try (Monitor.Progress progress =
          job.monitor().begin("Writing temporary files", bins.length)) {
        Workers.forEach(
            job.threads(),
            bins.length,
            () -> {
              Packer packer = packers.get();
              Bin.Transfer transfer = new Bin.Transfer();
              return bin -> {
                bins[bin].spill(packer, transfer);
                progress.advance(1);
              };
            });
      }
    }
  }

  /** After the seal, whether all is on disk; otherwise nothing is. */
  public boolean hasSpilled() {
    return Arrays.stream(bins).anyMatch(Bin::hasSpilled);
  }

  public long words(int bin) {
    return bins[bin].words();
  }

  /** Frees a bin's memory and disk. It must not be read again. */
  public void release(int bin) {
    bins[bin].releasePages();
    boolean last;
    synchronized (unreleased) {
      last = --unreleased[fileOf(bin)] == 0;
    }
    if (last) {
      files[fileOf(bin)].delete();
    }
  }

  @Override
  public void close() {
    for (Bin bin : bins) {
      bin.releasePages();
    }
    for (SpillFile file : files) {
      file.delete();
    }
  }

  private int fileOf(int bin) {
    return (int) ((long) bin * FILES / bins.length);
  }

  /** One thread's way in. All records have one width; a long one is added piece by piece. */
  public final class Writer {
    private final long[] staged = new long[bins.length * STAGED_WORDS];
    private final char[] fills = new char[bins.length];
    private final Bin.Transfer transfer = new Bin.Transfer();

    private final Packer packer;

    private Writer(Packer packer) {
      this.packer = packer;
    }

    public void add(int bin, long word) {
      int fill = fills[bin];
      staged[bin * STAGED_WORDS + fill] = word;
      advance(bin, fill + 1);
    }

    /** Adds records of {@code width} words, each to the bin at its own index. */
    public void addAll(int[] recordBins, long[] words, int records, int width) {
      if (width == 1) {
        for (int i = 0; i < records; i++) {
          add(recordBins[i], words[i]);
        }
      } else if (width == 2) {
        for (int i = 0; i < records; i++) {
          add(recordBins[i], words[2 * i], words[2 * i + 1]);
        }
      } else {
        for (int i = 0; i < records; i++) {
          addWide(recordBins[i], words, i * width, width);
        }
      }
    }

    /** A record of three words simply has its last copied twice. */
    private void addWide(int bin, long[] words, int from, int width) {
      int at = bin * STAGED_WORDS + fills[bin];
      staged[at] = words[from];
      staged[at + 1] = words[from + 1];
      staged[at + 2] = words[from + 2];
      staged[at + width - 1] = words[from + width - 1];
      advance(bin, fills[bin] + width);
    }

    void add(int bin, long first, long second) {
      int fill = fills[bin];
      staged[bin * STAGED_WORDS + fill] = first;
      staged[bin * STAGED_WORDS + fill + 1] = second;
      advance(bin, fill + 2);
    }

    private void advance(int bin, int fill) {
      fills[bin] = (char) fill;
      if (fill == STAGED_WORDS) {
        flush(bin);
      }
    }

    private void flush(int bin) {
      int from = bin * STAGED_WORDS;
      bins[bin].append(staged, from, from + fills[bin], packer, transfer);
      fills[bin] = 0;
    }

    /** Hands over the records still staged. */
    public void finish() {
      for (int bin = 0; bin < bins.length; bin++) {
        flush(bin);
      }
    }
  }

  /** One thread's way out. */
  public final class Reader {
    private final Bin.Transfer transfer = new Bin.Transfer();

    private Reader() {}

    public void read(int bin, Chunks chunks) {
      bins[bin].read(chunks, transfer);
    }
  }
}
