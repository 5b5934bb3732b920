package org.merq.output;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.merq.fault.FaultKind;
import org.merq.io.TsvWriter;
import org.merq.position.Interval;
import org.merq.position.SequenceSet;
import org.merq.structure.StructuralCall;
import org.merq.structure.StructureAnalysis;

/** Writes structure.tsv. */
final class StructureTable {
  private StructureTable() {}

  static void write(List<SequenceSet> sets, StructureAnalysis structure, Path file) {
    String header =
        "assembly sequence start end kind outcome size reads_for reads_against"
            + " goes_on_sequence goes_on_position goes_on_strand reads_from";
    try (TsvWriter out = TsvWriter.create(file, header.split(" ", -1))) {
      for (int assembly = 0; assembly < sets.size(); assembly++) {
        SequenceSet set = sets.get(assembly);
        structure.places(assembly).forEach(call -> write(set, call, out));
      }
    }
  }

  private static void write(SequenceSet set, StructuralCall call, TsvWriter out) {
    Optional<Interval> onward = call.destination();
    boolean read = call.outcome() != StructuralCall.Outcome.CANDIDATE;
    out.row(
        set.label(),
        set.name(call.place().sequence()),
        call.place().start(),
        call.place().end(),
        call.kind().map(FaultKind::label).orElse("gap"),
        call.outcome().label(),
        call.size().isPresent() ? call.size().getAsLong() : null,
        read ? call.readsFor() : null,
        read ? call.readsAgainst() : null,
        onward.map(it -> set.name(it.sequence())).orElse(null),
        onward.map(Interval::start).orElse(null),
        onward.map(it -> it.reverse() ? "-" : "+").orElse(null),
        onward.map(it -> call.fromLeft() ? "left" : "right").orElse(null));
  }
}
