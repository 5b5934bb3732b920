package org.merq.summary;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.merq.io.Json;
import org.merq.io.TextOutput;
import org.merq.io.TsvWriter;
import org.merq.run.Monitor;
import org.merq.trio.Inheritance;
import org.merq.trio.MarkerOrigin;
import org.merq.trio.Parent;

/** The numbers that describe two marker sets; those of their origin are null for ready sets. */
public final class HapmerFigures {
  private static final List<String> HEADER =
      List.of(
          "parent",
          "hapmers",
          "parent_cutoff",
          "child_cutoff",
          "child_explained",
          "remainder_explained",
          "parent_depth",
          "stray_cutoff");

  private HapmerFigures() {}

  /** An object with a member for each parent. */
  public static JsonObject json(MarkerOrigin origin) {
    JsonObject json = new JsonObject();
    for (Parent parent : Parent.values()) {
      JsonObject figures = Json.row(HEADER, cells(origin, parent));
      figures.remove("parent");
      json.add(parent.label(), figures);
    }
    return json;
  }

  /** Writes the same as a table. */
  public static void write(MarkerOrigin origin, Path file) {
    try (TsvWriter out = new TsvWriter(TextOutput.create(file), HEADER)) {
      for (Parent parent : Parent.values()) {
        out.row(cells(origin, parent));
      }
    }
  }

  /** Tells of each parent's markers in one line. */
  public static void describe(MarkerOrigin origin, Monitor monitor) {
    for (Parent parent : Parent.values()) {
      String explained =
          origin
                  .inheritance()
                  .flatMap(Inheritance::child)
                  .map(child -> 100 * child.parentage().explainedBy(parent))
                  .map(
                      share ->
                          String.format(
                              Locale.ROOT,
                              "; the %s has %.1f%% of the child's k-mers",
                              parent.noun(),
                              share))
                  .orElse("")
              + depth(origin, parent)
                  .map(depth -> String.format(Locale.ROOT, "; k-mer depth %.1f", depth))
                  .orElse(origin.inheritance().isPresent() ? "; an assembly" : "")
              + strayCutoff(origin, parent)
                  .filter(cutoff -> cutoff > 0)
                  .map(cutoff -> "; counts up to " + cutoff + " are from stray reads")
                  .orElse("");
      monitor.note(
          String.format(
              Locale.ROOT,
              "%,d %s hap-mers%s",
              origin.sizes().get(parent.index()),
              parent.label(),
              explained));
    }
  }

  private static Optional<Double> depth(MarkerOrigin origin, Parent parent) {
    return Optional.of(origin.bases().get(parent.index()).parentDepth()).filter(depth -> depth > 0);
  }

  private static Optional<Long> strayCutoff(MarkerOrigin origin, Parent parent) {
    return origin
        .inheritance()
        .map(known -> known.rules().get(parent.other().index()).strayCutoff());
  }

  private static @Nullable Object[] cells(MarkerOrigin origin, Parent parent) {
    Optional<Inheritance.Child> child = origin.inheritance().flatMap(Inheritance::child);
    return new @Nullable Object[] {
      parent.label(),
      child.flatMap(Inheritance.Child::doubt).isPresent()
          ? null
          : origin.sizes().get(parent.index()),
      origin.inheritance().map(known -> known.parentCutoffs().get(parent.index())).orElse(null),
      child.map(known -> known.cutoffs().get(parent.index())).orElse(null),
      child.map(known -> known.parentage().explainedBy(parent)).orElse(null),
      child.map(known -> known.parentage().remainderExplainedBy(parent)).orElse(null),
      depth(origin, parent).orElse(null),
      strayCutoff(origin, parent).orElse(null)
    };
  }
}
