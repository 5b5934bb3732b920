package org.merq.output;

import com.google.gson.JsonObject;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.merq.io.TextOutput;
import org.merq.io.TsvWriter;
import org.merq.run.Monitor;
import org.merq.trio.Inheritance;
import org.merq.trio.Parent;

/** The numbers that describe two marker sets; those of their origin are null for ready sets. */
public final class HapmerFigures {
  private HapmerFigures() {}

  /** Writes hapmers.tsv, and returns the same as an object with a member for each parent. */
  public static JsonObject write(
      Optional<Inheritance> origin, List<Long> sizes, ResultFolder folder) {
    List<String> header =
        List.of(
            "parent",
            "hapmers",
            "parent_cutoff",
            "child_cutoff",
            "child_explained",
            "remainder_explained");
    Optional<Inheritance.Child> child = origin.flatMap(Inheritance::child);
    JsonObject json = new JsonObject();
    try (TsvWriter out = new TsvWriter(TextOutput.create(folder.file("hapmers.tsv")), header)) {
      for (Parent parent : Parent.values()) {
        @Nullable Object[] cells = {
          parent.label(),
          sizes.get(parent.index()),
          origin.map(known -> known.parentCutoffs().get(parent.index())).orElse(null),
          child.map(known -> known.cutoffs().get(parent.index())).orElse(null),
          child.map(known -> known.parentage().explainedBy(parent)).orElse(null),
          child.map(known -> known.parentage().remainderExplainedBy(parent)).orElse(null)
        };
        out.row(cells);
        JsonObject figures = Json.row(header, cells);
        figures.remove("parent");
        json.add(parent.label(), figures);
      }
    }
    return json;
  }

  /** Tells of each parent's markers in one line. */
  public static void describe(Optional<Inheritance> origin, List<Long> sizes, Monitor monitor) {
    for (Parent parent : Parent.values()) {
      String explained =
          origin
              .flatMap(Inheritance::child)
              .map(child -> 100 * child.parentage().explainedBy(parent))
              .map(
                  share ->
                      String.format(
                          Locale.ROOT,
                          "; the %s has %.1f%% of the child's k-mers",
                          parent.noun(),
                          share))
              .orElse("");
      monitor.note(
          String.format(
              Locale.ROOT,
              "%,d %s hap-mers%s",
              sizes.get(parent.index()),
              parent.label(),
              explained));
    }
  }
}
