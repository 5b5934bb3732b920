package org.merq.calc;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.merq.kmer.Histogram;

/** Tallies a result's counts, and hands over the histogram on commit. */
final class HistogramSink implements Sink {
  private final List<Histogram.Builder> tallies = new ArrayList<>();
  private final Consumer<Histogram> receiver;

  HistogramSink(Consumer<Histogram> receiver) {
    this.receiver = receiver;
  }

  @Override
  public synchronized Inlet inlet() {
    Histogram.Builder tally = new Histogram.Builder();
    tallies.add(tally);
    return (block, size) -> {
      for (int i = 0; i < size; i++) {
        tally.add(block.counts[i]);
      }
    };
  }

  @Override
  public synchronized void commit() {
    Histogram.Builder sum = new Histogram.Builder();
    tallies.forEach(tally -> sum.addAll(tally.build()));
    receiver.accept(sum.build());
  }
}
