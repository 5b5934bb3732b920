package org.merq.run;

import com.google.errorprone.annotations.FormatMethod;
import com.google.errorprone.annotations.FormatString;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.stream.IntStream;

/** The resources of one run. Closing it removes its temporary files. */
public final class Job implements AutoCloseable {
  private static final long MEBIBYTE = 1 << 20;

  /** Below this share of the budget a thread's buffers would not fit, so fewer threads run. */
  private static final long BYTES_PER_THREAD = 24 * MEBIBYTE;

  private final int threads;
  private final MemoryLedger ledger;
  private final Scratch scratch;
  private final Monitor monitor;
  private final Warnings warnings;

  /**
   * Creates a job.
   *
   * @param memory bytes of heap that a step may fill with its tables and buffers
   * @param temporary an existing folder for temporary files
   */
  public Job(int threads, long memory, Path temporary, Monitor monitor) {
    if (threads < 1 || memory < 1) {
      throw new IllegalArgumentException("threads and memory must be positive");
    }
    this.threads = threads;
    this.ledger = new MemoryLedger(memory);
    this.scratch = new Scratch(temporary);
    this.monitor = monitor;
    this.warnings = new Warnings(monitor);
  }

  private Job(int threads, long memory, Job whole) {
    this.threads = threads;
    this.ledger = new MemoryLedger(memory);
    this.scratch = whole.scratch;
    this.monitor = whole.monitor;
    this.warnings = whole.warnings;
  }

  /** Stands in for this job with fewer resources, and the same temporary files and warnings. */
  public Job narrowed(int fewerThreads, long lessMemory) {
    return new Job(fewerThreads, lessMemory, this);
  }

  /** Does numbered tasks side by side, each with its share of this job. */
  public void forEachShare(int tasks, BiConsumer<Integer, Job> task) {
    int shares = Math.max(1, Math.min(threads, tasks));
    Job share = narrowed(threads / shares, memory() / shares);
    Workers.forEach(shares, tasks, () -> number -> task.accept(number, share));
  }

  /** Likewise, and lists the results in the tasks' order. */
  public <R> List<R> mapShares(int tasks, BiFunction<Integer, Job, R> task) {
    Map<Integer, R> results = new ConcurrentHashMap<>();
    forEachShare(tasks, (number, share) -> results.put(number, task.apply(number, share)));
    return IntStream.range(0, tasks).mapToObj(results::get).toList();
  }

  /** A job that keeps a whole process of {@code processBytes}, JVM included, within that size. */
  public static Job within(long processBytes, int threads, Path temporary, Monitor monitor) {
    long heap = Math.min(heapFor(processBytes), Runtime.getRuntime().maxMemory());
    // The rest is the young generation, results, and libraries' objects.
    long working = Math.max(16 * MEBIBYTE, heap * 4 / 5 - 32 * MEBIBYTE);
    return affordable(threads, working, temporary, monitor);
  }

  /** A job with as many of the threads as fit in {@code memory}. */
  public static Job affordable(int threads, long memory, Path temporary, Monitor monitor) {
    int fitting = (int) Math.min(threads, Math.max(1, memory / BYTES_PER_THREAD));
    return new Job(fitting, memory, temporary, monitor);
  }

  /** The size of a process that leaves a job so much memory: the inverse of {@link #within}. */
  public static long processBytesFor(long memory) {
    return ((memory + 32 * MEBIBYTE) * 5 / 4 + 160 * MEBIBYTE) * 32 / 31;
  }

  /** The launcher sizes the heap by the same rule. */
  private static long heapFor(long processBytes) {
    return processBytes - 160 * MEBIBYTE - processBytes / 32;
  }

  public int threads() {
    return threads;
  }

  /** Bytes that nothing has reserved, which one step may fill over all its threads. */
  public long memory() {
    return ledger.free();
  }

  public MemoryLedger ledger() {
    return ledger;
  }

  public Scratch scratch() {
    return scratch;
  }

  public Monitor monitor() {
    return monitor;
  }

  /** Reports a warning, and keeps it for the run's summary. */
  public void warn(Warning warning) {
    warnings.add(warning);
  }

  /** Keeps warnings back until {@link #releaseWarnings}, as their cause may be found last. */
  public void holdWarnings() {
    warnings.hold();
  }

  /** Reports those that were kept back, without the symptoms of others. */
  public void releaseWarnings() {
    warnings.release();
  }

  public void warn(WarningCode code, String message) {
    warn(code.saying(message));
  }

  @FormatMethod
  public void warn(WarningCode code, String format, Object... values) {
    warn(code.saying(format, values));
  }

  /** A warning that concerns one assembly or database, and leaves the others' figures alone. */
  @FormatMethod
  public void warnOf(
      String subject, WarningCode code, @FormatString String format, Object... values) {
    warn(code.saying(format, values).about(subject));
  }

  public boolean warns(WarningCode code) {
    return warnings().stream().anyMatch(warning -> warning.code().equals(code.label()));
  }

  /** Whether a warning so far withholds a claim, of any assembly. */
  public boolean withholds(Claim claim) {
    return warnings().stream().anyMatch(warning -> warning.doubt(claim) == Doubt.WITHHELD);
  }

  public List<Warning> warnings() {
    return warnings.all();
  }

  @Override
  public void close() {
    scratch.close();
  }
}
