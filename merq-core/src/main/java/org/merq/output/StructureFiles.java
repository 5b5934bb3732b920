package org.merq.output;

import com.google.common.collect.Iterables;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import org.merq.io.TextOutput;
import org.merq.io.TrackName;
import org.merq.io.TsvWriter;
import org.merq.position.SequenceSet;
import org.merq.structure.Finding;
import org.merq.structure.Finding.Destination;
import org.merq.structure.Finding.Kind;
import org.merq.structure.StructureCalls;
import org.merq.structure.StructureCalls.Unspanned;
import org.merq.structure.StructureSinks;

/**
 * structure.tsv and its tracks. A track of the reads exists only if reads were there to fill it.
 */
final class StructureFiles implements StructureSinks {
  private final List<SequenceSet> sets;
  private final ResultFolder folder;
  private final Tracks tracks;

  StructureFiles(List<SequenceSet> sets, ResultFolder folder, Tracks tracks) {
    this.sets = sets;
    this.folder = folder;
    this.tracks = tracks;
  }

  @Override
  public void write(List<Optional<StructureCalls>> calls, List<Iterable<Finding>> junctions) {
    IntFunction<Iterable<Finding>> findings =
        assembly ->
            Iterables.mergeSorted(
                List.of(
                    calls.get(assembly).map(StructureCalls::findings).orElse(List.of()),
                    junctions.get(assembly)),
                Finding.IN_ORDER);
    writeTable(findings);
    if (calls.get(0).isPresent()) {
      writeTrack(
          tracks.add("misassemblies.bed", "Misassemblies", "215,48,31"),
          findings,
          Kind::isMisassembly);
      writeUnspanned(tracks.add("unspanned.bed", "Reads cannot tell", "140,140,140"), calls);
      writeTrack(
          tracks.add("read-switches.bed", "Switches in the reads", "0,114,178"),
          findings,
          Kind.SWITCH::equals);
    }
    writeTrack(
        tracks.add("junctions.bed", "Candidate junctions", "86,180,233"),
        findings,
        Kind.JUNCTION::equals);
  }

  private void writeTable(IntFunction<Iterable<Finding>> findings) {
    try (TsvWriter out =
        TsvWriter.create(
            folder.file("structure.tsv"),
            "assembly",
            "sequence",
            "start",
            "end",
            "kind",
            "outcome",
            "size",
            "reads_for",
            "reads_against",
            "goes_on_sequence",
            "goes_on_position",
            "goes_on_strand",
            "reads_from")) {
      for (int assembly = 0; assembly < sets.size(); assembly++) {
        SequenceSet set = sets.get(assembly);
        for (Finding finding : findings.apply(assembly)) {
          Optional<Destination> onward = finding.destination();
          out.row(
              set.label(),
              set.name(finding.sequence()),
              finding.start(),
              finding.end(),
              finding.kind().label(),
              finding.outcome().label(),
              finding.size().isPresent() ? finding.size().getAsLong() : null,
              finding.readsFor().isPresent() ? finding.readsFor().getAsInt() : null,
              finding.readsAgainst().isPresent() ? finding.readsAgainst().getAsInt() : null,
              onward.map(it -> set.name(it.sequence())).orElse(null),
              onward.map(Destination::position).orElse(null),
              onward.map(it -> it.reverse() ? "-" : "+").orElse(null),
              onward.map(it -> it.fromLeft() ? "left" : "right").orElse(null));
        }
      }
    }
  }

  private void writeTrack(
      IntFunction<Path> files, IntFunction<Iterable<Finding>> findings, Predicate<Kind> wanted) {
    for (int assembly = 0; assembly < sets.size(); assembly++) {
      try (TextOutput out = TextOutput.create(files.apply(assembly))) {
        for (Finding finding : findings.apply(assembly)) {
          if (wanted.test(finding.kind())) {
            interval(out, assembly, finding.sequence(), finding.start(), finding.end());
            out.tab().text(finding.kind().label()).newline();
          }
        }
      }
    }
  }

  private void writeUnspanned(IntFunction<Path> files, List<Optional<StructureCalls>> calls) {
    for (int assembly = 0; assembly < sets.size(); assembly++) {
      try (TextOutput out = TextOutput.create(files.apply(assembly))) {
        for (Unspanned stretch : calls.get(assembly).orElseThrow().unspanned()) {
          interval(out, assembly, stretch.sequence(), stretch.start(), stretch.end());
          out.newline();
        }
      }
    }
  }

  private void interval(TextOutput out, int assembly, int sequence, long start, long end) {
    out.text(TrackName.escape(sets.get(assembly).name(sequence)));
    out.tab().number(start).tab().number(end);
  }
}
