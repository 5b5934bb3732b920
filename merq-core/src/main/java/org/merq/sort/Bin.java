package org.merq.sort;

import static org.merq.sort.Packer.FRAME_WORDS;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.LongBuffer;
import java.util.concurrent.atomic.AtomicIntegerFieldUpdater;
import java.util.concurrent.locks.LockSupport;

/**
 * The words of one bin, in no order: a chain of pages, and a chain of extents on disk. An extent
 * starts with the position and size of the one before it, so spilling takes no memory.
 */
final class Bin {
  private static final int EXTENT_HEADER_WORDS = 2;

  private static final AtomicIntegerFieldUpdater<Bin> BUSY =
      AtomicIntegerFieldUpdater.newUpdater(Bin.class, "busy");
  private static final long WAIT_NANOS = 10_000;

  private final int number;
  private final PagePool pool;
  private final SpillFile file;
  private int page = PagePool.NONE;
  private int pageFill = PagePool.PAGE_WORDS;
  private long heldWords;
  private long spilledWords;
  private long extentPosition;
  private long extentWords;

  @SuppressWarnings("UnusedVariable") // Read and written through BUSY.
  private volatile int busy;

  /** One thread's buffers for moving words to and from disk. */
  static final class Transfer {
    private final ByteBuffer bytes =
        ByteBuffer.allocate((FRAME_WORDS + EXTENT_HEADER_WORDS) * Long.BYTES)
            .order(ByteOrder.nativeOrder());
    private final LongBuffer view = bytes.asLongBuffer();
    private final long[] words = new long[FRAME_WORDS];
    private long position;
  }

  Bin(int number, PagePool pool, SpillFile file) {
    this.number = number;
    this.pool = pool;
    this.file = file;
  }

  /** As they were added, whatever a {@link Packer} has made of them. */
  long words() {
    return heldWords + spilledWords;
  }

  boolean hasSpilled() {
    return spilledWords > 0;
  }

  /** Any number of threads may call this at once. None waits for another's spilling. */
  void append(long[] words, int from, int to, Packer packer, Transfer transfer) {
    if (pageFill + to - from > PagePool.PAGE_WORDS) {
      pool.prepare(number);
    }
    while (!BUSY.compareAndSet(this, 0, 1)) {
      LockSupport.parkNanos(WAIT_NANOS);
    }
    Packer.Words overflow;
    try {
      int rest = copyIn(words, from, to);
      overflow = rest < to ? detach(words, rest, to) : null;
    } finally {
      // Leaving a monitor would wait here until the copy's cache misses are over.
      BUSY.lazySet(this, 0);
    }
    if (overflow != null) {
      packer.pack(overflow, extent -> write(extent, transfer));
    }
  }

  /** Returns where the words start for which there is no page. */
  private int copyIn(long[] words, int from, int to) {
    int at = from;
    while (at < to && (pageFill < PagePool.PAGE_WORDS || addPage())) {
      int step = Math.min(to - at, PagePool.PAGE_WORDS - pageFill);
      System.arraycopy(words, at, pool.slab(page), pool.offset(page) + pageFill, step);
      pageFill += step;
      heldWords += step;
      at += step;
    }
    return at;
  }

  private boolean addPage() {
    int fresh = pool.take(number);
    if (fresh == PagePool.NONE) {
      return false;
    }
    pool.link(fresh, page);
    page = fresh;
    pageFill = PagePool.HEADER_WORDS;
    return true;
  }

  /** Moves all pages to disk. */
  void spill(Packer packer, Transfer transfer) {
    if (heldWords > 0) {
      packer.pack(detach(transfer.words, 0, 0), extent -> write(extent, transfer));
    }
  }

  /** Takes the pages out of the bin. They are freed once they have been streamed. */
  private Packer.Words detach(long[] extra, int from, int to) {
    int first = page;
    int fill = pageFill;
    long count = heldWords + to - from;
    spilledWords += count;
    forgetPages();
    return new Packer.Words(
        count,
        chunks -> {
          chunks.accept(extra, from, to);
          readPages(first, fill, chunks);
          pool.giveBack(number, first);
        });
  }

  private void write(Packer.Words extent, Transfer transfer) {
    beginExtent(extent.count(), transfer);
    LongBuffer view = transfer.view;
    extent
        .source()
        .accept(
            (words, from, to) -> {
              for (int at = from, step; at < to; at += step) {
                if (!view.hasRemaining()) {
                  writeOut(transfer);
                }
                step = Math.min(to - at, view.remaining());
                view.put(words, at, step);
              }
            });
    writeOut(transfer);
  }

  private synchronized void beginExtent(long words, Transfer transfer) {
    transfer.position = file.reserve((EXTENT_HEADER_WORDS + words) * Long.BYTES);
    transfer.view.clear().put(extentPosition).put(extentWords);
    extentPosition = transfer.position;
    extentWords = words;
  }

  private void writeOut(Transfer transfer) {
    int bytes = transfer.view.position() * Long.BYTES;
    file.write(transfer.bytes.clear().limit(bytes), transfer.position);
    transfer.view.clear();
    transfer.position += bytes;
  }

  /** What is on disk comes frame by frame, each from index 0. */
  void read(Chunks chunks, Transfer transfer) {
    readPages(page, pageFill, chunks);
    long nextPosition = extentPosition;
    long nextWords = extentWords;
    while (nextWords > 0) {
      long position = nextPosition;
      long left = nextWords;
      for (int header = EXTENT_HEADER_WORDS; left > 0; header = 0) {
        int step = (int) Math.min(left, FRAME_WORDS);
        int bytes = (header + step) * Long.BYTES;
        file.read(transfer.bytes.clear().limit(bytes), position);
        LongBuffer view = transfer.view.clear();
        if (header > 0) {
          nextPosition = view.get();
          nextWords = view.get();
        }
        view.get(transfer.words, 0, step);
        chunks.accept(transfer.words, 0, step);
        position += bytes;
        left -= step;
      }
    }
  }

  private void readPages(int first, int firstFill, Chunks chunks) {
    int fill = firstFill;
    for (int at = first; at != PagePool.NONE; at = pool.next(at), fill = PagePool.PAGE_WORDS) {
      int offset = pool.offset(at);
      chunks.accept(pool.slab(at), offset + PagePool.HEADER_WORDS, offset + fill);
    }
  }

  void releasePages() {
    pool.giveBack(number, page);
    forgetPages();
  }

  private void forgetPages() {
    page = PagePool.NONE;
    pageFill = PagePool.PAGE_WORDS;
    heldWords = 0;
  }
}
