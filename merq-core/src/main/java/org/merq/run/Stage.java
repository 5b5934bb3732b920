package org.merq.run;

import com.google.common.collect.Lists;
import java.io.IOException;
import java.util.List;
import java.util.function.Supplier;

/** Numbered tasks on a job's threads, shown as one stage of its progress. */
public final class Stage {
  private Stage() {}

  /** As {@link Workers#forEach}. */
  public static <W extends Workers.Worker> List<W> run(
      String name, int tasks, Supplier<W> factory, Job job) {
    try (Monitor.Progress progress = job.monitor().begin(name, tasks)) {
      return Lists.transform(
          Workers.forEach(job.threads(), tasks, () -> new Reporting<>(factory.get(), progress)),
          Reporting::worker);
    }
  }

  private record Reporting<W extends Workers.Worker>(W worker, Monitor.Progress progress)
      implements Workers.Worker {
    @Override
    public void run(int task) throws IOException {
      worker.run(task);
      progress.advance(1);
    }

    @Override
    public void finish() throws IOException {
      worker.finish();
    }
  }
}
