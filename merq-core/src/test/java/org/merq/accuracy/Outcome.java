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
import org.merq.copies.DepthSurvey;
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
import org.merq.placement.PackedAssemblies;
import org.merq.placement.ReadPlacer;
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
    ErrorEstimate estimate,
    List<LocatedError> errors,
    List<Interval> calls,
    List<Interval> holes,
    List<Interval> unchecked,
    List<Interval> junctions,
    List<Window> worstWindows,
    List<Interval> duplications,
    List<Interval> collapses) {

  public AdjustedQv qv() {
    return estimate.qv();
  }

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
    return checkedWith(List.of(), database, ploidy, files);
  }

  /** The same, with reads to place on them. */
  public static List<Outcome> checkedWith(
      List<Path> placed, Path database, int ploidy, Path... files) {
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
      Relation relation = files.length > 1 ? Relation.HAPLOTYPES : Relation.SINGLE;
      DepthSurvey survey = DepthSurvey.of(evaluator, loaded.sets(), relation, job);
      List<Coverage> coverages = Coverage.of(evaluation, profile, relation, survey);
      var accuracy = new Accuracy(loaded.sets(), evaluation, profile, coverages, job);
      List<Findings> findings = new ArrayList<>();
      for (int i = 0; i < files.length; i++) {
        SequenceSet set = loaded.sets().get(i);
        var copies = new CopyScanner(set, coverages.get(i), relation, job.scratch());
        var composition = new Composition(set);
        evaluator.scan(i, List.of(accuracy.listener(i), copies, composition));
        findings.add(new Findings(set, copies.finish(composition)));
      }
      if (!placed.isEmpty()) {
        var packed = PackedAssemblies.of(loaded.sets(), job.threads());
        ReadPlacer.place(
            SequenceInput.of(placed),
            packed,
            files.length > 1,
            job,
            List.of(accuracy.measureTracts(packed)));
      }
      List<ErrorEstimate> estimates = accuracy.estimate(reads, Explained.NOTHING);
      return IntStream.range(0, files.length)
          .mapToObj(
              i ->
                  findings
                      .get(i)
                      .outcome(
                          evaluation.rows().get(i),
                          estimates.get(i),
                          accuracy.call(i, reads, findings.get(i), findings.get(i))))
          .toList();
    }
  }

  static Job job(Path beside) {
    return new Job(2, 1L << 29, Objects.requireNonNull(beside.getParent()), Monitor.SILENT);
  }

  private static final class Findings implements ErrorSink, JunctionSink {
    private final SequenceSet assembly;
    private final CopyFaults copies;
    private final List<LocatedError> errors = new ArrayList<>();
    private final List<Interval> holes = new ArrayList<>();
    private final List<Interval> unchecked = new ArrayList<>();
    private final List<Interval> junctions = new ArrayList<>();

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

    @Override
    public void unchecked(int sequence, long start, long end, ErrorType type) {
      unchecked.add(new Interval(assembly.name(sequence), start, end));
    }

    @Override
    public void junction(int index, int sequence, long start, long end) {
      junctions.add(new Interval(assembly.name(sequence), start, end));
    }

    Outcome outcome(AssemblyKmers result, ErrorEstimate estimate, ErrorCalls calls) {
      return new Outcome(
          result.support(),
          estimate,
          errors,
          errors.stream()
              .map(
                  error ->
                      new Interval(assembly.name(error.sequence()), error.start(), error.end()))
              .toList(),
          holes,
          unchecked,
          junctions,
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
