package org.merq.report;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
import org.merq.composition.Flag;
import org.merq.run.MerqException;
import org.merq.summary.CopyMetric;
import org.merq.summary.Fact;
import org.merq.summary.PhasingMetric;
import org.merq.summary.Row;
import org.merq.summary.Summary;
import org.merq.summary.Unit;
import org.merq.summary.Values;

/** One of the result folder's images, to embed in the page. */
record Picture(String title, String reading, String base64) {
  /** The images of trio mode that the folder has. */
  static List<Picture> ofTrio(Summary summary, Path folder) {
    List<Picture> pictures = new ArrayList<>();
    for (Row assembly : summary.assemblies()) {
      read(
              folder,
              assembly.name() + ".painted",
              "The parents along " + assembly.name(),
              painting(assembly))
          .ifPresent(pictures::add);
    }
    read(
            folder,
            "hapmers.blob",
            "Markers in each sequence",
            "Each circle is a sequence. One on an axis follows a single parent; one between the axes mixes the two.")
        .ifPresent(pictures::add);
    read(
            folder,
            "inheritance.stacked",
            "Where the child's k-mers come from",
            inheritance(summary.group(Fact.TRIO)))
        .ifPresent(pictures::add);
    return pictures;
  }

  /** GC content against coverage, for the assemblies in which some sequence stands out. */
  static List<Picture> ofFlagged(Summary summary, Path folder) {
    List<Picture> pictures = new ArrayList<>();
    for (Row assembly : summary.assemblies()) {
      List<String> found = new ArrayList<>();
      for (Flag flag : List.of(Flag.CONTAMINANT, Flag.ORGANELLE)) {
        Values total = assembly.group(CopyMetric.FLAGGED).group(flag.label());
        if (total.has("bases")) {
          found.add("Likely " + flag.label() + ": " + Unit.BASES.show(total.number("bases")) + ".");
        }
      }
      if (!found.isEmpty()) {
        read(
                folder,
                assembly.name() + ".gc-coverage",
                "Sequences that stand out in " + assembly.name(),
                "One genome's sequences have about the same GC content and depth. "
                    + String.join(" ", found)
                    + " composition.tsv names the sequences.")
            .ifPresent(pictures::add);
      }
    }
    return pictures;
  }

  private static String inheritance(Values trio) {
    return "The mother has "
        + Unit.SHARE.show(trio.group("maternal").number("child_explained"))
        + " of the child's k-mers, and the father "
        + Unit.SHARE.show(trio.group("paternal").number("child_explained"))
        + ". They should give about equal parts of the 1n peak; a peak from neither means a wrong parent, or too few of a parent's reads.";
  }

  private static String painting(Row assembly) {
    boolean maternal =
        assembly.get(PhasingMetric.MATERNAL_FOUND) >= assembly.get(PhasingMetric.PATERNAL_FOUND);
    return "Red is maternal and blue paternal; a change of colour within a sequence is a switch. Most of these markers are the "
        + (maternal ? "mother's." : "father's.");
  }

  private static Optional<Picture> read(Path folder, String name, String title, String reading) {
    Path file = folder.resolve("plots/" + name + ".png");
    if (!Files.exists(file)) {
      return Optional.empty();
    }
    try {
      return Optional.of(
          new Picture(
              title, reading, Base64.getEncoder().encodeToString(Files.readAllBytes(file))));
    } catch (IOException e) {
      throw MerqException.io("read", file, e);
    }
  }
}
