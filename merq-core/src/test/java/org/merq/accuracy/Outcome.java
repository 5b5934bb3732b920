package org.merq.accuracy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.merq.composition.Composition;
import org.merq.copies.CopyFaults;
import org.merq.copies.CopyScanner;
import org.merq.copies.Coverage;
import org.merq.copies.Relation;
import org.merq.count.KmerCounter;
import org.merq.db.KmerDatabase;
import org.merq.evidence.Assemblies;
import org.merq.evidence.AssemblyKmers;
import org.merq.evidence.AssemblyNames;
import org.merq.evidence.EvidenceJoin;
import org.merq.evidence.IntervalSink;
import org.merq.evidence.KmerTotals;
import org.merq.evidence.Support;
import org.merq.kmer.KmerSpec;
import org.merq.position.SequenceSet;
import org.merq.profile.GenomeProfile;
import org.merq.profile.ProfileOptions;
import org.merq.profile.Profiler;
import org.merq.run.Job;
import org.merq.run.Monitor;
import org.merq.seq.SequenceInput;

/** What the accuracy and copy-number steps say of one assembly. */
public record Outcome(
    Support support,
    AdjustedQv qv,
    List<LocatedError> errors,
    List<Interval> calls,
    List<Interval> holes,
    List<Window> worstWindows,
    List<Interval> duplications,
    List<Interval> collapses) {

  /** Counts reads into a database beside them, and deletes them. */
  public static Path count(Path reads, KmerSpec spec) throws IOException {
    Path database = reads.resolveSibling(reads.getFileName() + ".kdb");
    try (Job job = job(reads)) {
      KmerCounter.count(SequenceInput.of(reads), spec, database, job);
    }
    Files.delete(reads);
    return database;
  }

  /** Evaluates assemblies together, as {@code merq eval} does. */
  public static List<Outcome> of(Path database, int ploidy, Path... files) {
    List<Path> paths = List.of(files);
    try (Job job = job(database);
        var reads = KmerDatabase.open(database);
        var loaded =
            Assemblies.load(SequenceInput.of(paths), AssemblyNames.of(paths), reads.spec(), job);
        var evaluator = EvidenceJoin.join(reads, List.of(), loaded, 6, () -> kmers -> {}, job)) {
      KmerTotals evaluation = evaluator.evaluation();
      GenomeProfile profile =
          Profiler.fit(
              reads.histogram(), reads.spec().k(), ProfileOptions.DEFAULT.withPloidy(ploidy));
      var accuracy = new Accuracy(loaded.sets(), evaluation, profile, job);
      List<Findings> findings = new ArrayList<>();
      for (int i = 0; i < files.length; i++) {
        SequenceSet set = loaded.sets().get(i);
        Coverage coverage = Coverage.of(evaluation, profile).get(i);
        var copies = new CopyScanner(set, coverage, Relation.HAPLOTYPES, job.scratch());
        var composition = new Composition(set);
        evaluator.scan(i, List.of(accuracy.listener(i), copies, composition));
        findings.add(new Findings(set, copies.finish(composition)));
      }
      List<ErrorCalls> calls = accuracy.call(reads, findings);
      List<AdjustedQv> qvs = accuracy.adjustedQvs();
      return IntStream.range(0, files.length)
          .mapToObj(
              i -> findings.get(i).outcome(evaluation.rows().get(i), qvs.get(i), calls.get(i)))
          .toList();
    }
  }

  private static Job job(Path beside) {
    return new Job(2, 1L << 29, Objects.requireNonNull(beside.getParent()), Monitor.SILENT);
  }

  private static final class Findings implements ErrorSink {
    private final SequenceSet assembly;
    private final CopyFaults copies;
    private final List<LocatedError> errors = new ArrayList<>();
    private final List<Interval> holes = new ArrayList<>();

    Findings(SequenceSet assembly, CopyFaults copies) {
      this.assembly = assembly;
      this.copies = copies;
    }

    @Override
    public void error(LocatedError error) {
      errors.add(error);
    }

    @Override
    public void hole(int sequence, long start, long end) {
      holes.add(new Interval(assembly.name(sequence), start, end));
    }

    Outcome outcome(AssemblyKmers result, AdjustedQv qv, ErrorCalls calls) {
      return new Outcome(
          result.support(),
          qv,
          errors,
          errors.stream()
              .map(
                  error ->
                      new Interval(assembly.name(error.sequence()), error.start(), error.end()))
              .toList(),
          holes,
          calls.worstWindows(),
          collect(copies::falseDuplications),
          collect(copies::collapses));
    }

    private static List<Interval> collect(Consumer<IntervalSink> source) {
      List<Interval> intervals = new ArrayList<>();
      source.accept(
          new IntervalSink() {
            private String sequence = "";

            @Override
            public void begin(String sequence) {
              this.sequence = sequence;
            }

            @Override
            public void add(long start, long end) {
              intervals.add(new Interval(sequence, start, end));
            }
          });
      return intervals;
    }
  }
}
