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

import org.merq.summary.Assessment;
import org.merq.summary.Row;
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
      return isWithheld(whole) ? "" : "No long read was placed, so structure was not checked.";
    }
    String misjoins = " (" + counted(whole.get(MISJOINS), "misjoin", "misjoins") + ")";
    String unspanned = ", and leave " + whole.show(UNSPANNED_BASES) + " unchecked";
    boolean much = summary.assemblies().stream().anyMatch(Assessment::isMuchUnspanned);
    String switches = counted(whole.get(READ_SWITCHES), "haplotype switch.", "haplotype switches.");
    return "Long reads contradict "
        + counted(whole.get(MISASSEMBLIES), "place", "places")
        + (whole.get(MISJOINS) > 0 ? misjoins : "")
        + (whole.get(UNSPANNED_BASES) > 0 ? unspanned : "")
        + (much ? ", too much for few faults to prove anything." : ".")
        + (whole.has(READ_PHASE_N50) ? " As far as they reach, they show " + switches : "");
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

  /** Where structure has no figures, the maps go in another section. */
  void describeIfUnchecked(Section section) {
    boolean checked = new Assessment(summary).topics().contains(topic);
    if (whole.has(JUNCTION_CANDIDATES) && (!checked || isWithheld())) {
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

  @Override
  String methods() {
    return whole.has(MISASSEMBLIES)
        ? "Long reads were placed by a sample of each assembly's unique 21-mers; misassemblies of"
            + " 50 bases or more and haplotype switches were called where they disagree with it."
        : "";
  }
}
