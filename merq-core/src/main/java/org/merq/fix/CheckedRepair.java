package org.merq.fix;

import com.google.common.collect.Range;
import com.google.common.collect.RangeSet;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.merq.eval.Polishing;
import org.merq.eval.PolishingRecord;
import org.merq.fault.FaultKind;
import org.merq.kmer.KmerSpec;
import org.merq.loss.LossCheck;
import org.merq.loss.ReadSupport;
import org.merq.position.SequenceSet;
import org.merq.position.SequenceSetBuilder;
import org.merq.run.Io;
import org.merq.run.Job;
import org.merq.seq.SequenceReader;
import org.merq.sort.LongSpill;

/** Repairs one assembly, checks the result, and takes back the changes that lose sequence. */
final class CheckedRepair {
  /** Taking one change back can expose another. After so many rounds, none is trusted. */
  private static final int MAX_ROUNDS = 3;

  private static final String TAKEN_BACK = "taken-back";

  private final EvaluatedFolder evaluation;
  private final int assembly;
  private final String name;
  private final SourceAssembly source;
  private final Selection selection;
  private final List<Proposals.Source> tracks;
  private final Function<String, Path> files;
  private final Job job;
  private final Set<String> unsureBreaks = new HashSet<>();
  private final Set<List<Object>> takenBack = new HashSet<>();

  /** Why no edit or removal is made at all; null if they are. */
  private @Nullable String allRefused;

  /** Of the latest round: the changes that were taken back, and the faults that had none. */
  private long refused;

  private long unlisted;

  CheckedRepair(
      EvaluatedFolder evaluation,
      int assembly,
      SourceAssembly source,
      Selection selection,
      List<Proposals.Source> tracks,
      Function<String, Path> files,
      Job job) {
    this.evaluation = evaluation;
    this.assembly = assembly;
    this.source = source;
    this.selection = selection;
    this.tracks = tracks;
    this.files = files;
    this.job = job;
    name = evaluation.names().get(assembly);
    // Reads are also clipped where they meet a deletion or an inversion in a satellite.
    evaluation.forEachFault(
        assembly,
        FaultKind::needsBreak,
        fault -> {
          if (fault.reads().isPresent() && fault.partner().isEmpty()) {
            unsureBreaks.add(fault.id());
          }
        });
  }

  /** {@code support} is asked for only if something changes, and is empty if it cannot be had. */
  CheckedResult run(Supplier<Optional<ReadSupport>> support) {
    try (SequenceSet before = load(source.file())) {
      for (int round = 1; ; round++) {
        Path table = job.scratch().newPath(".tsv");
        try (LongSpill made = new LongSpill(job.scratch())) {
          Repairs done = rewrite(table, made);
          if (done.checksum().equals(source.checksum())) {
            return outcome(done, table, OptionalLong.of(0), before, before, Optional.empty());
          }
          if (support.get().isEmpty() && made.size() > 0) {
            allRefused = "cannot-be-checked";
            continue;
          }
          try (SequenceSet after = load(files.apply(Fixer.fastaOf(name)))) {
            Path chains = files.apply(Fixer.chainOf(name));
            Optional<LossCheck> check =
                support.get().map(it -> LossCheck.of(before, after, chains, it, job));
            if (check.isEmpty() || !takeBack(made, check.get().harmful())) {
              return outcome(
                  done,
                  table,
                  check.stream().mapToLong(LossCheck::lostKmers).findFirst(),
                  before,
                  after,
                  support.get());
            }
            allRefused = round < MAX_ROUNDS ? null : TAKEN_BACK;
          }
        }
      }
    }
  }

  /**
   * Adds to {@code made} each edit and removal: its start and end, whether it is an edit, its line.
   */
  private Repairs rewrite(Path tableFile, LongSpill made) {
    refused = 0;
    unlisted = 0;
    try (ChangeTable table = new ChangeTable(tableFile)) {
      Fixer.Made keep =
          (change, origin) -> {
            // K-mers cannot vouch for a break, which rests on the placed reads.
            if (change.action() != FixAction.BREAK) {
              made.add(origin + change.start()).add(origin + change.end());
              made.add(change.action() == FixAction.EDIT ? 1 : 0).add(change.line());
            }
          };
      Repairs done = Fixer.run(name, source, tracks, this::veto, files, table, keep, job);
      evaluation.forEachFault(
          assembly,
          kind -> true,
          fault -> unlisted += table.addIfUnlisted(fault, selection.whyLeft(fault.kind())) ? 1 : 0);
      return done;
    }
  }

  private @Nullable String veto(Proposal change) {
    String cause = selection.refusal(change.id());
    if (cause != null) {
      return cause;
    }
    if (change.action() == FixAction.BREAK) {
      return unsureBreaks.contains(change.id()) ? "no-other-neighbour" : null;
    }
    cause = takenBack.contains(List.of(change.action(), change.line())) ? TAKEN_BACK : allRefused;
    refused += TAKEN_BACK.equals(cause) ? 1 : 0;
    return cause;
  }

  /** Tells whether any change was at fault. */
  private boolean takeBack(LongSpill made, RangeSet<Long> harmful) {
    int earlier = takenBack.size();
    for (LongSpill.Reader in = made.reader(); in.hasNext(); ) {
      Range<Long> place = Range.closed(in.next(), in.next());
      List<Object> change = List.of(in.next() == 1 ? FixAction.EDIT : FixAction.PURGE, in.next());
      if (harmful.intersects(place)) {
        takenBack.add(change);
      }
    }
    return takenBack.size() > earlier;
  }

  private CheckedResult outcome(
      Repairs done,
      Path table,
      OptionalLong lostKmers,
      SequenceSet before,
      SequenceSet after,
      Optional<ReadSupport> support) {
    PolishingRecord record = PolishingRecord.of(source.file(), source.checksum(), before);
    Optional<Polishing> round =
        support.filter(unused -> done.edits() > 0).map(it -> evaluation.reads(it.rareKmers()));
    return new CheckedResult(
        name,
        done,
        done.skipped() + unlisted,
        lostKmers,
        refused,
        table,
        record.then(round, before, after));
  }

  private SequenceSet load(Path file) {
    SequenceSetBuilder builder =
        new SequenceSetBuilder(new KmerSpec(KmerSpec.DEFAULT_K, false), job);
    // A plan may leave nothing, and no reader takes an empty file.
    if (Io.get("read", file, () -> Files.size(file)) > 0) {
      try (SequenceReader reader = SequenceReader.open(file)) {
        while (reader.next()) {
          builder.add(reader.name(), reader::read);
        }
      }
    }
    return builder.build(name);
  }
}
