package org.merq.output;

import com.google.common.collect.Range;
import com.google.common.collect.RangeSet;
import com.google.common.collect.Sets;
import com.google.common.collect.TreeRangeSet;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.merq.fault.Fault;
import org.merq.fault.FaultKind;
import org.merq.fault.Track;
import org.merq.fault.TrackLine;
import org.merq.fault.TrackReader;
import org.merq.io.TrackName;
import org.merq.io.TsvReader;
import org.merq.summary.Row;
import org.merq.summary.Summary;

/**
 * Merges one assembly's tracks into its faults: in the assembly's order, and one for each event.
 */
public final class FolderFaults {
  /** Two kinds of evidence put one event this many bases apart at most: a long read's overhang. */
  private static final int SLACK_BASES = 500;

  private final Path folder;
  private final String assembly;
  private final Set<FaultKind> kinds = EnumSet.noneOf(FaultKind.class);
  private final Map<List<Object>, Measured> measured = new HashMap<>();

  /** By kind and sequence, what the faults that others yield to account for. */
  private final Map<List<Object>, RangeSet<Long>> explained = new HashMap<>();

  /** What structure.tsv adds to a line of a track. */
  private record Measured(OptionalLong size, Optional<Fault.Partner> partner, Fault.Reads reads) {}

  private FolderFaults(Path folder, Summary summary, Row row) {
    this.folder = folder;
    assembly = row.name();
    Stream.of(FaultKind.values())
        .filter(kind -> !summary.withholds(kind.claim, row) && Files.exists(fileOf(kind.track)))
        .forEach(kinds::add);
  }

  /** Passes on the faults of the wanted kinds, unless a warning withholds them. */
  public static void forEach(
      Path folder, Summary summary, Row row, Predicate<FaultKind> wanted, Consumer<Fault> action) {
    FolderFaults faults = new FolderFaults(folder, summary, row);
    faults.readMeasurements();
    Set<FaultKind> leading = EnumSet.of(FaultKind.INVERSION);
    faults.kinds.forEach(kind -> leading.addAll(kind.yieldsTo));
    faults.read(Sets.intersection(leading, faults.kinds), faults::note);
    faults.read(
        Sets.filter(faults.kinds, wanted::test),
        fault -> {
          if (!faults.isListedOtherwise(fault)) {
            action.accept(fault);
          }
        });
  }

  private void read(Set<FaultKind> wanted, Consumer<Fault> action) {
    List<TrackReader> tracks = new ArrayList<>();
    try (TsvReader sequences =
        TsvReader.open(folder.resolve("sequences.tsv"), "assembly", "sequence", "length")) {
      wanted.stream()
          .map(kind -> kind.track)
          .distinct()
          .forEach(track -> tracks.add(new TrackReader(track, fileOf(track))));
      while (tracks.stream().anyMatch(track -> track.peek() != null) && sequences.next()) {
        String sequence = sequences.text("sequence");
        long length = sequences.count("length");
        for (TrackReader first;
            sequences.text("assembly").equals(assembly)
                && (first = earliest(tracks, sequence)) != null; ) {
          TrackLine line = first.take(length);
          FaultKind.of(line)
              .filter(wanted::contains)
              .ifPresent(kind -> action.accept(fault(kind, line, length)));
        }
      }
      tracks.forEach(TrackReader::requireEnd);
    } finally {
      tracks.forEach(TrackReader::close);
    }
  }

  private static @Nullable TrackReader earliest(List<TrackReader> tracks, String sequence) {
    TrackReader first = null;
    long start = Long.MAX_VALUE;
    for (TrackReader track : tracks) {
      TrackLine line = track.peek(sequence);
      if (line != null && line.start() < start) {
        first = track;
        start = line.start();
      }
    }
    return first;
  }

  private Fault fault(FaultKind kind, TrackLine line, long sequenceLength) {
    Optional<Measured> seen =
        Optional.ofNullable(measured.get(List.of(line.sequence(), line.start(), kind.label())));
    OptionalLong size = seen.map(Measured::size).orElse(OptionalLong.empty());
    if (kind.isStretch() || kind.needsBreak()) {
      size =
          OptionalLong.of(
              kind.isStretch()
                  ? line.end() - line.start()
                  : Math.min(line.start(), sequenceLength - line.end()));
    }
    Optional<Fault.Partner> partner =
        line.get("partner").isEmpty()
            ? seen.flatMap(Measured::partner)
            : Optional.of(
                new Fault.Partner(
                    TrackName.unescape(line.get("partner")),
                    Long.parseLong(line.get("partner_start")),
                    Long.parseLong(line.get("partner_end")),
                    line.get("strand").equals("-")));
    String detail = line.get("name").substring(kind.trackName.length()) + line.get("verdict");
    return new Fault(
        assembly,
        kind,
        line.sequence(),
        line.start(),
        line.end(),
        size,
        partner,
        seen.map(Measured::reads),
        detail);
  }

  private void readMeasurements() {
    Path table = folder.resolve("structure.tsv");
    if (!Files.exists(table)) {
      return;
    }
    try (TsvReader rows = TsvReader.open(table)) {
      while (rows.next()) {
        if (rows.text("assembly").equals(assembly) && rows.text("outcome").equals("contradicted")) {
          double size = rows.number("size");
          double onward = rows.number("goes_on_position");
          measured.put(
              List.of(rows.text("sequence"), rows.count("start"), rows.text("kind")),
              new Measured(
                  Double.isNaN(size) ? OptionalLong.empty() : OptionalLong.of((long) size),
                  Double.isNaN(onward)
                      ? Optional.empty()
                      : Optional.of(
                          new Fault.Partner(
                              rows.text("goes_on_sequence"),
                              (long) onward,
                              (long) onward + 1,
                              rows.text("goes_on_strand").equals("-"))),
                  new Fault.Reads(rows.count("reads_for"), rows.count("reads_against"))));
        }
      }
    }
  }

  /** What is missing at a place shows as too much depth on either side, as far as it is long. */
  private void note(Fault fault) {
    long margin = fault.kind() == FaultKind.DELETION ? fault.size().orElse(0) : 0;
    explainedBy(fault.kind(), fault.sequence())
        .add(Range.closedOpen(fault.start() - margin, fault.end() + margin));
    fault
        .partner()
        .filter(unused -> fault.kind().isStretch())
        .ifPresent(
            copy ->
                explainedBy(fault.kind(), copy.sequence())
                    .add(Range.closedOpen(copy.start(), Math.max(copy.start(), copy.end()))));
  }

  private boolean isListedOtherwise(Fault fault) {
    Optional<Fault.Partner> partner = fault.partner();
    // An inversion longer than the reads is seen at each end, and the first stands for it.
    if (fault.kind() == FaultKind.INVERSION) {
      return partner
          .filter(
              end ->
                  end.start() < fault.start()
                      && isExplained(
                          Set.of(fault.kind()), end.sequence(), end.start(), end.end(), false))
          .isPresent();
    }
    boolean stretch = fault.kind().isStretch();
    Set<FaultKind> better = fault.kind().yieldsTo;
    return isExplained(better, fault.sequence(), fault.start(), fault.end(), stretch)
        || partner
            .filter(
                copy ->
                    stretch && isExplained(better, copy.sequence(), copy.start(), copy.end(), true))
            .isPresent();
  }

  /** A stretch must be accounted for in most of its bases, and any other place just be met. */
  private boolean isExplained(
      Set<FaultKind> by, String sequence, long start, long end, boolean stretch) {
    long slack = stretch ? 0 : SLACK_BASES;
    RangeSet<Long> met = TreeRangeSet.create();
    for (FaultKind kind : by) {
      Optional.ofNullable(explained.get(List.of(kind, sequence)))
          .ifPresent(
              known ->
                  met.addAll(
                      known.subRangeSet(
                          Range.closedOpen(start - slack, Math.max(start, end) + slack))));
    }
    long bases =
        met.asRanges().stream()
            .mapToLong(part -> part.upperEndpoint() - part.lowerEndpoint())
            .sum();
    return stretch ? 2 * bases > end - start : bases > 0;
  }

  private RangeSet<Long> explainedBy(FaultKind kind, String sequence) {
    return explained.computeIfAbsent(List.of(kind, sequence), unused -> TreeRangeSet.create());
  }

  private Path fileOf(Track track) {
    return folder.resolve(track.file(assembly));
  }
}
