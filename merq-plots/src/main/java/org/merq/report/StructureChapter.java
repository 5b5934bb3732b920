package org.merq.report;

import static org.merq.summary.StructureMetric.JUNCTION_CANDIDATES;
import static org.merq.summary.StructureMetric.LONG_READ_DEPTH;
import static org.merq.summary.StructureMetric.LONG_READ_ERROR_RATE;
import static org.merq.summary.StructureMetric.LONG_READ_N50;
import static org.merq.summary.StructureMetric.MISASSEMBLIES;
import static org.merq.summary.StructureMetric.MISJOINS;
import static org.merq.summary.StructureMetric.READ_PHASE_N50;
import static org.merq.summary.StructureMetric.READ_SWITCHES;
import static org.merq.summary.StructureMetric.UNSPANNED_BASES;

import java.nio.file.Path;
import java.util.Optional;
import org.merq.io.TsvReader;
import org.merq.summary.Assessment;
import org.merq.summary.Row;
import org.merq.summary.StructureGrade;
import org.merq.summary.Summary;
import org.merq.summary.Topic;
import org.merq.summary.Unit;

/** What long reads say of order, orientation and phase, and the map of all faults. */
final class StructureChapter extends Chapter {
  private final Row whole;

  StructureChapter(Summary summary) {
    super(summary, Topic.STRUCTURE, "Structure");
    whole = summary.whole();
  }

  @Override
  String score(Row row) {
    return row.has(MISASSEMBLIES)
        ? counted(row.get(MISASSEMBLIES), "fault", "faults")
        : "not checked";
  }

  @Override
  String explanation() {
    if (!whole.has(MISASSEMBLIES)) {
      return "No long read was placed, so structure was not checked.";
    }
    StringBuilder text = new StringBuilder("Long reads contradict ");
    text.append(counted(whole.get(MISASSEMBLIES), "place", "places"));
    if (whole.get(MISJOINS) > 0) {
      text.append(" (").append(counted(whole.get(MISJOINS), "misjoin", "misjoins")).append(')');
    }
    if (whole.get(UNSPANNED_BASES) > 0) {
      text.append(", and leave ").append(whole.show(UNSPANNED_BASES)).append(" unchecked");
    }
    if (summary.assemblies().stream().anyMatch(StructureGrade::isMuchUnspanned)) {
      text.append(", too much for few faults to prove anything");
    }
    text.append('.');
    if (whole.has(READ_PHASE_N50)) {
      text.append(" As far as they reach, they show ");
      text.append(counted(whole.get(READ_SWITCHES), "haplotype switch.", "haplotype switches."));
    }
    return text.toString();
  }

  @Override
  String nextStep() {
    return "Look at the places of "
        + code("structure.tsv")
        + " in IGV."
        + (whole.get(MISJOINS) > 0
            ? " " + code("merq fix --break") + " breaks the sequences at their misjoins."
            : "");
  }

  @Override
  void describe(Section section) {
    if (whole.has(MISASSEMBLIES)) {
      section
          .text(
              "A stretch is supported where long reads tie it together, and contradicted where many"
                  + " leave it and next to none passes. In a repeat longer than the reads, or at a"
                  + " gap that none spans, they cannot tell. Phase is judged as consistency with the"
                  + " reads, and reaches no further than they do: a switch in a homozygous run"
                  + " longer than the reads is not seen. Switches are not graded.")
          .text(
              "The long reads have a depth of "
                  + Unit.COUNT.show(whole.get(LONG_READ_DEPTH))
                  + " and an N50 of "
                  + Unit.BASES.show(whole.get(LONG_READ_N50))
                  + ", and differ from the assembly at "
                  + Unit.SHARE.show(whole.get(LONG_READ_ERROR_RATE))
                  + " of their bases.")
          .metrics(topic);
    } else {
      section.text(explanation());
    }
    addMaps(section);
  }

  /** Without reads there is no card, and the maps go in another section. */
  void describeIfUnchecked(Section section) {
    if (whole.has(JUNCTION_CANDIDATES) && !new Assessment(summary).topics().contains(topic)) {
      section.text(
          "K-mers show little of order and orientation. To check those, give HiFi or nanopore reads"
              + " with "
              + code("--check-with")
              + ".");
      addMaps(section);
    }
  }

  private void addMaps(Section section) {
    for (Row assembly : summary.assemblies()) {
      section.picture(
          assembly.name() + ".faults",
          "Faults along " + assembly.name(),
          "Each bar is a sequence. Colour in it marks stretches, pointers above it mark single"
              + " places, and the shading below it is the density of base errors.");
    }
  }

  /** Both tables are in the order of the assemblies' sequences. */
  @Override
  void listFaults(FaultList faults) {
    Optional<Path> table = faults.file("structure.tsv");
    Optional<Path> sequenceTable = faults.file("sequences.tsv");
    if (table.isEmpty() || sequenceTable.isEmpty()) {
      return;
    }
    try (TsvReader rows = TsvReader.open(table.get());
        TsvReader sequences = TsvReader.open(sequenceTable.get())) {
      boolean more = sequences.next();
      while (rows.next()) {
        while (more && !isSameSequence(rows, sequences)) {
          more = sequences.next();
        }
        if (!more) {
          throw rows.error("the sequence is not in sequences.tsv, or not in its order");
        }
        fault(rows, sequences.count("length")).ifPresent(faults::add);
      }
    }
  }

  @Override
  String methods() {
    return whole.has(MISASSEMBLIES)
        ? "Long reads were placed by a sample of each assembly's unique 21-mers; misassemblies of"
            + " 50 bases or more and haplotype switches were called where they disagree with it."
        : "";
  }

  private static boolean isSameSequence(TsvReader row, TsvReader other) {
    return row.text("assembly").equals(other.text("assembly"))
        && row.text("sequence").equals(other.text("sequence"));
  }

  private Optional<FaultList.Fault> fault(TsvReader row, long length) {
    String kind = row.text("kind");
    if (kind.equals("gap") || kind.equals("junction") || kind.equals("switch")) {
      return Optional.empty();
    }
    long start = row.count("start");
    long end = row.count("end");
    String detail =
        row.count("reads_against") == 0
            ? "Longer than the reads; shown by its depth"
            : row.count("reads_against") + " reads against, " + row.count("reads_for") + " for";
    if (!Double.isNaN(row.number("goes_on_position"))) {
      detail +=
          "; they go on at " + row.text("goes_on_sequence") + ":" + row.count("goes_on_position");
    }
    double bases = row.number("size");
    if (kind.equals("misjoin")) {
      bases = (double) Math.min(start, length - end);
      detail += ". The size is that of the shorter side";
    } else if (Double.isNaN(bases)) {
      bases = whole.get(LONG_READ_N50);
      detail += ". No read crosses what is missing, so the size is that of a read";
    }
    return Optional.of(
        new FaultList.Fault(
            Character.toUpperCase(kind.charAt(0)) + kind.substring(1),
            row.text("assembly"),
            row.text("sequence"),
            start,
            end,
            (long) bases,
            detail));
  }
}
