package org.merq.sort;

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

  /** A whole number of records of any width, so that reading never splits one. */
  private static final int TRANSFER_WORDS = 12 * 2048;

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
        ByteBuffer.allocate((TRANSFER_WORDS + EXTENT_HEADER_WORDS) * Long.BYTES)
            .order(ByteOrder.nativeOrder());
    private final LongBuffer view = bytes.asLongBuffer();
    private final long[] words = new long[TRANSFER_WORDS];
  }

  Bin(int number, PagePool pool, SpillFile file) {
    this.number = number;
    this.pool = pool;
    this.file = file;
  }

  long words() {
    return heldWords + spilledWords;
  }

  boolean hasSpilled() {
    return spilledWords > 0;
  }

  /** Any number of threads may call this at once. */
  void append(long[] words, int from, int to, Transfer transfer) {
    while (!BUSY.compareAndSet(this, 0, 1)) {
      LockSupport.parkNanos(WAIT_NANOS);
    }
    try {
      copyIn(words, from, to, transfer);
    } finally {
      // Leaving a monitor would wait here until the copy's cache misses are over.
      BUSY.lazySet(this, 0);
    }
  }

  private void copyIn(long[] words, int from, int to, Transfer transfer) {
    int at = from;
    while (at < to) {
      if (pageFill == PagePool.PAGE_WORDS && !addPage()) {
        spill(words, at, to, transfer);
        return;
      }
      int step = Math.min(to - at, PagePool.PAGE_WORDS - pageFill);
      System.arraycopy(words, at, pool.slab(page), pool.offset(page) + pageFill, step);
      pageFill += step;
      heldWords += step;
      at += step;
    }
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
  void spill(Transfer transfer) {
    if (heldWords > 0) {
      spill(transfer.words, 0, 0, transfer);
    }
  }

  private void spill(long[] extra, int extraFrom, int extraTo, Transfer transfer) {
    long words = heldWords + extraTo - extraFrom;
    long start = file.reserve((EXTENT_HEADER_WORDS + words) * Long.BYTES);
    LongBuffer view = transfer.view.clear();
    view.put(extentPosition).put(extentWords).put(extra, extraFrom, extraTo - extraFrom);
    long position = start;
    int fill = pageFill;
    for (int at = page; at != PagePool.NONE; at = pool.next(at), fill = PagePool.PAGE_WORDS) {
      if (view.remaining() < fill) {
        position += writeOut(transfer, position);
      }
      view.put(
          pool.slab(at), pool.offset(at) + PagePool.HEADER_WORDS, fill - PagePool.HEADER_WORDS);
    }
    releasePages();
    writeOut(transfer, position);
    extentPosition = start;
    extentWords = words;
    spilledWords += words;
  }

  private int writeOut(Transfer transfer, long position) {
    int bytes = transfer.view.position() * Long.BYTES;
    file.write(transfer.bytes.clear().limit(bytes), position);
    transfer.view.clear();
    return bytes;
  }

  void read(Chunks chunks, Transfer transfer) {
    int fill = pageFill;
    for (int at = page; at != PagePool.NONE; at = pool.next(at), fill = PagePool.PAGE_WORDS) {
      int offset = pool.offset(at);
      chunks.accept(pool.slab(at), offset + PagePool.HEADER_WORDS, offset + fill);
    }
    long nextPosition = extentPosition;
    long nextWords = extentWords;
    while (nextWords > 0) {
      long position = nextPosition;
      long left = nextWords;
      for (int header = EXTENT_HEADER_WORDS; left > 0; header = 0) {
        int step = (int) Math.min(left, TRANSFER_WORDS);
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

  void releasePages() {
    if (page != PagePool.NONE) {
      pool.giveBack(number, page);
    }
    page = PagePool.NONE;
    pageFill = PagePool.PAGE_WORDS;
    heldWords = 0;
  }
}
