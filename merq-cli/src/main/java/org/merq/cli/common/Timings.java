package org.merq.cli.common;

import java.io.PrintStream;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.LongSupplier;
import org.merq.run.Monitor;
import org.merq.run.Scratch;
import org.merq.run.Warning;

/**
 * Measures each stage of a run, and passes all else on. A stage inside another takes its own time.
 */
final class Timings implements Monitor {
  private static final String BETWEEN = "Other";
  private static final long SAMPLE_MILLIS = 200;

  private static final class Cost {
    long wallNanos;
    long processorNanos;
    long diskBytes;
  }

  private final Monitor shown;
  private final Map<String, Cost> costs = new LinkedHashMap<>();
  private final Deque<String> open = new ArrayDeque<>();
  private final ScheduledExecutorService sampler = Executors.newSingleThreadScheduledExecutor();
  private long wall = System.nanoTime();
  private long processor = processorNanos();
  private LongSupplier disk = () -> 0;

  Timings(Monitor shown) {
    this.shown = shown;
  }

  /** Starts to sample the size of a job's temporary files. */
  synchronized void watch(Scratch scratch) {
    disk = scratch::bytes;
    Future<?> unused =
        sampler.scheduleWithFixedDelay(this::charge, 0, SAMPLE_MILLIS, TimeUnit.MILLISECONDS);
  }

  @Override
  public synchronized Progress begin(String stage, long total) {
    charge();
    open.push(stage);
    Progress progress = shown.begin(stage, total);
    return new Progress() {
      @Override
      public void advance(long units) {
        progress.advance(units);
      }

      @Override
      public void close() {
        progress.close();
        end(stage);
      }
    };
  }

  @Override
  public void note(String message) {
    shown.note(message);
  }

  @Override
  public void warn(Warning warning) {
    shown.warn(warning);
  }

  /** Ends the measuring, and prints a row for each stage and one for all. */
  synchronized void print(PrintStream err) {
    sampler.shutdownNow();
    charge();
    Optional.ofNullable(costs.remove(BETWEEN)).ifPresent(rest -> costs.put(BETWEEN, rest));
    Cost all = new Cost();
    err.printf(
        Locale.ROOT,
        "%8s %12s %6s %14s  %s%n",
        "wall s",
        "processor s",
        "cores",
        "temporary MiB",
        "stage");
    costs.forEach(
        (stage, cost) -> {
          print(stage, cost, err);
          all.wallNanos += cost.wallNanos;
          all.processorNanos += cost.processorNanos;
          all.diskBytes = Math.max(all.diskBytes, cost.diskBytes);
        });
    print("Total", all, err);
  }

  private static void print(String stage, Cost cost, PrintStream err) {
    err.printf(
        Locale.ROOT,
        "%8.2f %12.2f %6.1f %14d  %s%n",
        (double) cost.wallNanos / 1e9,
        (double) cost.processorNanos / 1e9,
        (double) cost.processorNanos / (double) Math.max(1, cost.wallNanos),
        cost.diskBytes >> 20,
        stage);
  }

  private synchronized void end(String stage) {
    charge();
    open.remove(stage);
  }

  /** Gives the time since the last call to the innermost stage. */
  private synchronized void charge() {
    Cost cost =
        costs.computeIfAbsent(open.isEmpty() ? BETWEEN : open.element(), unused -> new Cost());
    long now = System.nanoTime();
    long used = processorNanos();
    cost.wallNanos += now - wall;
    cost.processorNanos += used - processor;
    cost.diskBytes = Math.max(cost.diskBytes, disk.getAsLong());
    wall = now;
    processor = used;
  }

  private static long processorNanos() {
    return ProcessHandle.current().info().totalCpuDuration().orElse(Duration.ZERO).toNanos();
  }
}
