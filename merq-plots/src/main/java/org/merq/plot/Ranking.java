package org.merq.plot;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** Keeps the items with the highest scores, out of any number; of equal ones, the earliest. */
public final class Ranking<T> {
  private record Scored<T>(double score, T item) {}

  private final int capacity;
  private final List<Scored<T>> kept = new ArrayList<>();
  private long offered;

  public Ranking(int capacity) {
    this.capacity = capacity;
  }

  /** Makes the item only if it is kept. */
  public void offer(double score, Supplier<T> item) {
    offered++;
    int at = kept.size();
    while (at > 0 && score > kept.get(at - 1).score()) {
      at--;
    }
    if (at < capacity) {
      kept.add(at, new Scored<>(score, item.get()));
      kept.subList(Math.min(capacity, kept.size()), kept.size()).clear();
    }
  }

  /** Highest first. */
  public List<T> best() {
    return kept.stream().map(Scored::item).toList();
  }

  public long offered() {
    return offered;
  }
}
