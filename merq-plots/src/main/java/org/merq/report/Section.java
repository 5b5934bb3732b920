package org.merq.report;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import org.merq.run.Io;
import org.merq.summary.Metric;
import org.merq.summary.Metrics;
import org.merq.summary.Summary;
import org.merq.summary.Topic;

/** Gathers the paragraphs, tables and plots under one heading. */
final class Section {
  /** The template has a macro for each kind. */
  record Block(String kind, Object content) {}

  /** What the template is given. */
  record Content(String id, String title, List<String> doubts, List<Block> blocks) {}

  /** One of the result folder's images, to embed in the page. */
  record Picture(String title, String reading, String base64) {}

  private final Summary summary;
  private final Path drawn;
  private final List<Block> blocks = new ArrayList<>();
  private final List<Picture> pictures = new ArrayList<>();

  /** Starts a section whose images are in the folder {@code drawn}. */
  Section(Summary summary, Path drawn) {
    this.summary = summary;
    this.drawn = drawn;
  }

  /** Adds a paragraph, unless it is empty. */
  Section text(String paragraph) {
    return paragraph.isEmpty() ? this : add("text", paragraph);
  }

  /** Adds a topic's metrics, each with its meaning. */
  Section metrics(Topic topic) {
    Table figures =
        Table.ofFigures(summary, Metrics.listed(topic))
            .text("Meaning", "meaning", Metric::meaning)
            .build("Figures", "");
    return figures.rows().isEmpty() ? this : table(figures);
  }

  Section table(Table table) {
    return add("table", table);
  }

  Section graphs(List<Graph> graphs) {
    return add("graphs", graphs);
  }

  /** Adds {@code plots/<name>.png} at the section's end, if it was drawn. */
  Section picture(String name, String title, String reading) {
    Path file = drawn.resolve("plots/" + name + ".png");
    if (Files.exists(file)) {
      byte[] png = Io.get("read", file, () -> Files.readAllBytes(file));
      pictures.add(new Picture(title, reading, Base64.getEncoder().encodeToString(png)));
    }
    return this;
  }

  Content finish(String id, String title, List<String> doubts) {
    add("pictures", pictures);
    return new Content(id, title, doubts, blocks);
  }

  private Section add(String kind, Object content) {
    blocks.add(new Block(kind, content));
    return this;
  }
}
