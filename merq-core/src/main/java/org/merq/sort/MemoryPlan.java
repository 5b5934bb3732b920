package org.merq.sort;

import org.merq.run.Job;

/**
 * How a step that sorts divides its job's memory.
 *
 * @param poolBytes for the shared {@link PagePool}
 * @param threadBytes for each thread's tables or sort buffers
 * @param streamBytes for buffered input or output, over all threads
 */
public record MemoryPlan(long poolBytes, long threadBytes, long streamBytes) {
  /** A thread's staging areas and disk buffers. */
  private static final long FIXED_THREAD_BYTES = 5 << 20;

  private static final long MAX_THREAD_BYTES = 512 << 20;

  public static MemoryPlan of(Job job) {
    long stream = job.memory() / 8;
    long thread = Math.min(MAX_THREAD_BYTES, job.memory() / 4 / job.threads());
    long pool = job.memory() - stream - job.threads() * (thread + FIXED_THREAD_BYTES);
    return new MemoryPlan(Math.max(job.memory() / 4, pool), thread, stream);
  }
}
