package org.merq.screen;

import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Sets;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.merq.eval.EvalRequest;
import org.merq.eval.Evaluator;
import org.merq.eval.Layout;
import org.merq.evidence.Assemblies;
import org.merq.run.Job;
import org.merq.run.Monitor;
import org.merq.run.Warning;
import org.merq.run.WarningCode;
import org.merq.source.Sources;

/** Gives the QVs of assemblies, and of an evaluation's warnings those that concern them. */
public final class Screen {
  public static final long DEFAULT_SAMPLE = 4_000_000;

  /** These speak of figures and options that a screen lacks. */
  private static final ImmutableSet<WarningCode> BESIDE_THE_POINT =
      Sets.immutableEnumSet(
          WarningCode.IMPLAUSIBLE_CUTOFF,
          WarningCode.NO_VALLEY,
          WarningCode.FOREIGN_KMERS,
          WarningCode.PROFILE_FAILED,
          WarningCode.PROFILE_UNCERTAIN,
          WarningCode.UNEVEN_DEPTH,
          WarningCode.FRAGMENTED_ASSEMBLY);

  private Screen() {}

  /**
   * One result for each assembly, and then the combined one if there are several. Assemblies that
   * fit in the sample are evaluated, which at that size costs no more and also judges their tracts.
   *
   * @param sampleSize the most k-mers to sample, over all assemblies
   */
  public static List<ScreenResult> run(EvalRequest request, long sampleSize, Job job)
      throws IOException {
    Path temporary = Files.createDirectory(job.scratch().newPath("-screen"));
    Sources sources = request.sources();
    try (Job own = new Job(job.threads(), job.memory(), temporary, new Relay(job))) {
      try (Assemblies assemblies =
          Assemblies.load(
              sources.sequences(request.assemblies()), request.names(), sources.spec(), own)) {
        long positions = assemblies.sets().stream().mapToLong(PositionSample::positions).sum();
        if (positions > sampleSize
            || !request.assemblies().stream().allMatch(Files::isRegularFile)) {
          return SampledScreen.run(assemblies, sources.sequences(request.reads()), sampleSize, own);
        }
      }
      return Evaluator.run(request, context -> Layout.NONE, own).rows().stream()
          .map(
              row ->
                  new ScreenResult(
                      row.name(),
                      row.support(),
                      row.support().total(),
                      row.accuracy().orElseThrow().qv(),
                      true))
          .toList();
    }
  }

  /** Those of a job's warnings that concern one of its results: all but those on another. */
  public static List<Warning> warnings(ScreenResult result, List<String> assemblies, Job job) {
    Set<String> concerned =
        assemblies.contains(result.name()) ? Set.of(result.name()) : Set.copyOf(assemblies);
    return job.warnings().stream()
        .filter(
            warning ->
                concerned.contains(warning.subject()) || !assemblies.contains(warning.subject()))
        .toList();
  }

  private record Relay(Job job) implements Monitor {
    @Override
    public Progress begin(String stage, long total) {
      return job.monitor().begin(stage, total);
    }

    @Override
    public void note(String message) {
      job.monitor().note(message);
    }

    @Override
    public void warn(Warning warning) {
      if (WarningCode.named(warning.code()).filter(BESIDE_THE_POINT::contains).isEmpty()) {
        job.warn(warning);
      }
    }
  }
}
