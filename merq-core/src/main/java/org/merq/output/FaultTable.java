package org.merq.output;

import com.google.common.base.Strings;
import java.util.Optional;
import org.merq.fault.Fault;
import org.merq.io.TsvWriter;
import org.merq.summary.Row;
import org.merq.summary.Summary;

/** Writes faults.tsv, from the tracks that a run has written. */
final class FaultTable {
  private FaultTable() {}

  static void write(Summary summary, ResultFolder folder) {
    try (TsvWriter out =
        TsvWriter.create(
            folder.file("faults.tsv"),
            "id assembly sequence start end kind size partner_sequence partner_start partner_end partner_strand reads_for reads_against detail"
                .split(" ", -1))) {
      for (Row row : summary.assemblies()) {
        FolderFaults.forEach(
            folder.staged(), summary, row, kind -> true, fault -> write(fault, out));
      }
    }
  }

  private static void write(Fault fault, TsvWriter out) {
    Optional<Fault.Partner> partner = fault.partner();
    out.row(
        fault.id(),
        fault.assembly(),
        fault.sequence(),
        fault.start(),
        fault.end(),
        fault.kind().label(),
        fault.size().isPresent() ? fault.size().getAsLong() : null,
        partner.map(Fault.Partner::sequence).orElse(null),
        partner.map(Fault.Partner::start).orElse(null),
        partner.map(Fault.Partner::end).orElse(null),
        partner.map(it -> it.reverse() ? "-" : "+").orElse(null),
        fault.reads().map(Fault.Reads::inFavour).orElse(null),
        fault.reads().map(Fault.Reads::against).orElse(null),
        Strings.emptyToNull(fault.detail()));
  }
}
