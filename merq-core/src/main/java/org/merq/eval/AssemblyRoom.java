package org.merq.eval;

import java.util.List;
import org.merq.run.Job;
import org.merq.run.MemoryLedger.Need;

/** Takes what grows with the number of assemblies out of the memory that the steps may fill. */
final class AssemblyRoom {

  /** The buffers of an assembly's spills, and its results. */
  private static final long BYTES_PER_ASSEMBLY = 600 << 10;

  /** One class of one spectrum, of which each thread of the merge has its own. */
  private static final long BYTES_PER_CLASS = 10 << 10;

  /** Every heap has this much for results, beside its job's memory. */
  private static final long SPARE_BYTES = 16 << 20;

  private static final long MIN_THREAD_BYTES = 12 << 20;

  private AssemblyRoom() {}

  /** The job with what is left, on fewer threads if need be. Refuses now what would fail later. */
  static Job leave(EvalRequest request, Job job) {
    int assemblies = request.assemblies().size();
    long spectra = (assemblies + 1L) * (request.parents().isPresent() ? 3 : 1);
    long perThread = spectra * (request.talliedCopies() + 2) * BYTES_PER_CLASS;
    long fixed = assemblies * BYTES_PER_ASSEMBLY - SPARE_BYTES;
    if (fixed + job.threads() * perThread <= 0) {
      return job;
    }
    String what = "the results of " + assemblies + " assemblies";
    job.ledger()
        .requireRoom(
            List.of(
                new Need(what, fixed + perThread),
                new Need("a thread's buffers", MIN_THREAD_BYTES)));
    long threads = Math.min(job.threads(), (job.memory() - fixed) / (perThread + MIN_THREAD_BYTES));
    Job narrowed = job.narrowed((int) threads, job.memory());
    // They are held as long as that job lasts.
    narrowed.ledger().reserve(new Need(what, Math.max(0, fixed + threads * perThread)));
    return narrowed;
  }
}
