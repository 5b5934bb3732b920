package org.merq.sort;

import java.util.Arrays;

/**
 * A fixed allowance of memory, lent out in pages. Consecutive steps share one pool, so that one
 * fills the pages that the other has emptied. A page's first word links it to another page.
 */
public final class PagePool {
  static final int NONE = -1;
  static final int PAGE_WORDS = 512;

  /** Leaves a payload of 504 words, a whole number of records of any width up to four. */
  static final int HEADER_WORDS = 8;

  /** Each stripe has its own lock and an equal share of the pages. */
  private static final int STRIPES = 16;

  private static final int MAX_SLAB_BITS = 9;

  private final int slabBits;
  private final long[][] slabs;
  private final Stripe[] stripes = new Stripe[STRIPES];

  /** Memory is taken from the heap only as pages are first used. */
  public PagePool(long bytes) {
    long pages = Math.min(Integer.MAX_VALUE, bytes / (PAGE_WORDS * Long.BYTES));
    int stripePages = (int) Math.max(1, pages / STRIPES);
    slabBits = Math.min(MAX_SLAB_BITS, 31 - Integer.numberOfLeadingZeros(1 + stripePages / 32));
    int stripeSlabs = stripePages >> slabBits;
    slabs = new long[STRIPES * stripeSlabs][];
    int usable = stripeSlabs << slabBits;
    Arrays.setAll(stripes, i -> new Stripe(i * usable, usable));
  }

  /** A page for this bin, or {@link #NONE}. */
  int take(int bin) {
    return stripeOf(bin).take();
  }

  /** Makes it likely that the next {@link #take} is quick: fresh memory can take milliseconds. */
  void prepare(int bin) {
    Stripe stripe = stripeOf(bin);
    // Read without the lock, since it is only a hint.
    if (stripe.free == NONE && stripe.untouched < stripe.end) {
      stripe.grow();
    }
  }

  /** Takes back a bin's chain of pages, which may be {@link #NONE}. */
  void giveBack(int bin, int first) {
    if (first == NONE) {
      return;
    }
    int last = first;
    int pages = 1;
    for (; next(last) != NONE; last = next(last)) {
      pages++;
    }
    stripeOf(bin).giveBack(first, last, pages);
  }

  /**
   * A partition's low bits are two bases, and would load the stripes as unevenly as GC content is.
   */
  private Stripe stripeOf(int bin) {
    return stripes[(bin ^ (bin >>> 4) ^ (bin >>> 8)) % STRIPES];
  }

  boolean isNearlyFull() {
    return Arrays.stream(stripes).anyMatch(Stripe::isNearlyFull);
  }

  long[] slab(int page) {
    return slabs[page >>> slabBits];
  }

  int offset(int page) {
    return (page & ((1 << slabBits) - 1)) * PAGE_WORDS;
  }

  int next(int page) {
    return (int) slab(page)[offset(page)];
  }

  void link(int page, int next) {
    slab(page)[offset(page)] = next;
  }

  private final class Stripe {
    private final int capacity;
    private final int end;
    private int untouched;
    private int free = NONE;
    private int lent;

    Stripe(int first, int capacity) {
      this.capacity = capacity;
      this.untouched = first;
      this.end = first + capacity;
    }

    int take() {
      int page = lend();
      while (page == NONE && grow()) {
        page = lend();
      }
      return page;
    }

    /** Frees the pages of a new slab, which is cleared outside the lock; false if none is left. */
    boolean grow() {
      int first = claimSlab();
      if (first == NONE) {
        return false;
      }
      slabs[first >>> slabBits] = new long[PAGE_WORDS << slabBits];
      int last = first + (1 << slabBits) - 1;
      for (int page = first; page < last; page++) {
        link(page, page + 1);
      }
      giveBack(first, last, 0);
      return true;
    }

    private synchronized int claimSlab() {
      if (untouched == end) {
        return NONE;
      }
      untouched += 1 << slabBits;
      return untouched - (1 << slabBits);
    }

    private synchronized int lend() {
      int page = free;
      if (page != NONE) {
        free = next(page);
        lent++;
      }
      return page;
    }

    synchronized void giveBack(int first, int last, int pages) {
      link(last, free);
      free = first;
      lent -= pages;
    }

    synchronized boolean isNearlyFull() {
      return lent > capacity - capacity / 8;
    }
  }
}
