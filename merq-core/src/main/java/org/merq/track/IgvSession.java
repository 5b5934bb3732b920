package org.merq.track;

import com.google.common.xml.XmlEscapers;
import java.nio.file.Path;
import java.util.Set;
import org.merq.fault.Track;
import org.merq.io.TextOutput;

/** Writes the file that opens an assembly in IGV with its tracks. */
public final class IgvSession {
  private IgvSession() {}

  /** {@code genome} is the FASTA file, relative to the session file. */
  public static void write(Path file, String genome, String assembly, Set<Track> tracks) {
    try (TextOutput out = TextOutput.create(file)) {
      out.text("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
      element(out, "<Session", ">", "genome", genome, "version", "8");
      out.text("  <Resources>\n");
      for (Track track : tracks) {
        element(out, "    <Resource", "/>", "path", track.file(assembly), "name", track.title());
      }
      out.text("  </Resources>\n  <Panel name=\"DataPanel\">\n");
      element(
          out,
          "    <Track",
          "/>",
          "clazz",
          "org.broad.igv.track.SequenceTrack",
          "id",
          "Reference sequence",
          "name",
          "Sequence");
      for (Track track : tracks) {
        element(
            out,
            "    <Track",
            "/>",
            "id",
            track.file(assembly),
            "name",
            track.title(),
            "color",
            track.colour(),
            "height",
            track.isSignal() ? "40" : "25",
            "autoScale",
            Boolean.toString(track.isSignal()),
            "visible",
            "true");
      }
      out.text("  </Panel>\n</Session>\n");
    }
  }

  private static void element(TextOutput out, String open, String close, String... attributes) {
    out.text(open);
    for (int i = 0; i < attributes.length; i += 2) {
      String value = XmlEscapers.xmlAttributeEscaper().escape(attributes[i + 1]);
      if (!value.isEmpty()) {
        out.text(" " + attributes[i] + "=\"" + value + "\"");
      }
    }
    out.text(close).newline();
  }
}
