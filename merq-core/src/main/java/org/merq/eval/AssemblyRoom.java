package org.merq.eval;

import java.util.Locale;
import org.merq.run.Job;
import org.merq.run.MerqException;

/** Takes what grows with the number of assemblies out of the memory that the steps may fill. */
final class AssemblyRoom {
  private static final long MEBIBYTE = 1 << 20;

  /** The buffers of an assembly's spills, and its results. */
  private static final long BYTES_PER_ASSEMBLY = 600 << 10;

  /** One class of one spectrum, of which each thread of the merge has its own. */
  private static final long BYTES_PER_CLASS = 10 << 10;

  /** Every heap has this much for results, beside its job's memory. */
  private static final long SPARE_BYTES = 16 * MEBIBYTE;

  private static final long MIN_LEFT = 12 * MEBIBYTE;

  private AssemblyRoom() {}

  /** The job with what is left, on fewer threads if need be. Refuses now what would fail later. */
  static Job leave(EvalRequest request, Job job) {
    int assemblies = request.assemblies().size();
    long spectra = (assemblies + 1L) * (request.parents().isPresent() ? 3 : 1);
    long perThread = spectra * (request.settings().talliedCopies(assemblies) + 2) * BYTES_PER_CLASS;
    long fixed = assemblies * BYTES_PER_ASSEMBLY - SPARE_BYTES;
    if (fixed + job.threads() * perThread <= 0) {
      return job;
    }
    long threads = Math.min(job.threads(), (job.memory() - fixed) / (perThread + MIN_LEFT));
    if (threads < 1) {
      throw new MerqException(
          String.format(
              Locale.ROOT,
              "%d assemblies do not fit in memory; give --memory %dM or more, or evaluate fewer at a time",
              assemblies,
              Job.processBytesFor(fixed + perThread + MIN_LEFT) / MEBIBYTE + 1));
    }
    return job.narrowed((int) threads, job.memory() - Math.max(0, fixed + threads * perThread));
  }
}
