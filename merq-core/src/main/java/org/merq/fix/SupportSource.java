package org.merq.fix;

import com.google.common.collect.Lists;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.merq.copies.Coverage;
import org.merq.copies.GcBias;
import org.merq.db.KmerDatabase;
import org.merq.evidence.Assemblies;
import org.merq.evidence.EvidenceJoin;
import org.merq.kmer.CountLimits;
import org.merq.loss.ReadSupport;
import org.merq.loss.SupportRecorder;
import org.merq.run.Job;
import org.merq.run.WarningCode;
import org.merq.seq.SequenceInput;
import org.merq.source.OpenDatabases;
import org.merq.source.Sources;
import org.merq.summary.CopyMetric;
import org.merq.summary.Fact;
import org.merq.summary.Row;
import org.merq.summary.Summary;

/**
 * Gives each assembly's {@link ReadSupport}. A folder of 1.1.0 has none, so it is found again from
 * the reads.
 */
final class SupportSource implements AutoCloseable {
  private final EvaluatedFolder evaluation;
  private final Job job;
  private @Nullable OpenDatabases reads;

  SupportSource(EvaluatedFolder evaluation, Job job) {
    this.evaluation = evaluation;
    this.job = job;
  }

  /** Empty, with a warning, if neither the folder nor the reads can give it. */
  Optional<ReadSupport> of(int assembly, Path file) {
    Summary summary = evaluation.summary();
    Row row = summary.assemblies().get(assembly);
    Path saved = evaluation.folder().resolve(ReadSupport.file(row.name()));
    if (Files.exists(saved)) {
      return Optional.of(ReadSupport.read(saved));
    }
    List<String> given = summary.texts(Fact.READS);
    double homozygous = row.get(CopyMetric.DEPTH_PER_COPY) * row.get(CopyMetric.HAPLOTYPES);
    if (reads == null
        && given.stream()
            .allMatch(one -> !evaluation.wasPipe(one) && Files.exists(evaluation.locate(one)))) {
      reads =
          new Sources(
                  OptionalInt.of((int) summary.number(Fact.K)),
                  summary.is(Fact.COMPRESS),
                  null,
                  InputStream.nullInputStream())
              .openQuietly(List.of(Lists.transform(given, evaluation::locate)), job);
    }
    if (reads != null
        && homozygous > 0
        && reads.get(0).histogram().total() == (long) summary.number(Fact.TOTAL_KMERS)) {
      int ploidy = (int) summary.number(Fact.PLOIDY);
      Coverage coverage =
          new Coverage(
              ploidy, homozygous / ploidy, 1, Coverage.Role.ALONE, GcBias.FLAT, CountLimits.NONE);
      return Optional.of(record(file, row.name(), reads.get(0), coverage));
    }
    job.warnOf(
        row.name(),
        WarningCode.CHANGES_UNCHECKED,
        "Nothing was edited in or purged from %s, since the result could not be checked: there is no %s, and it cannot be made again from %s. Run merq eval again.",
        row.name(),
        saved,
        String.join(", ", given));
    return Optional.empty();
  }

  @Override
  public void close() {
    if (reads != null) {
      reads.close();
    }
  }

  private ReadSupport record(Path file, String name, KmerDatabase database, Coverage coverage) {
    Path made = job.scratch().newPath(".gz");
    try (Assemblies loaded =
            Assemblies.load(SequenceInput.of(file), List.of(name), database.spec(), job);
        EvidenceJoin join = EvidenceJoin.join(database, loaded, job);
        SupportRecorder recorder =
            new SupportRecorder(loaded.sets().get(0), database, coverage, 1, made)) {
      join.scan(0, List.of(recorder));
    }
    return ReadSupport.read(made);
  }
}
