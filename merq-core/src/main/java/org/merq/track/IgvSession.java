package org.merq.track;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.xml.XmlEscapers;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import org.merq.fault.Track;
import org.merq.run.Io;

/** Writes the file that opens an assembly in IGV with its tracks. */
public final class IgvSession {
  private static final String SESSION =
      """
      <?xml version="1.0" encoding="UTF-8"?>
      <Session%s version="8">
        <Resources>
      %s  </Resources>
        <Panel name="DataPanel">
          <Track clazz="org.broad.igv.track.SequenceTrack" id="Reference sequence" name="Sequence"/>
      %s  </Panel>
      </Session>
      """;

  private IgvSession() {}

  /** {@code genome} is the FASTA file, relative to the session file. */
  public static void write(Path file, String genome, String assembly, Set<Track> tracks) {
    StringBuilder resources = new StringBuilder();
    StringBuilder panel = new StringBuilder();
    for (Track track : tracks) {
      String name = attribute("name", track.title());
      resources.append("    <Resource" + attribute("path", track.file(assembly)) + name + "/>\n");
      panel.append("    <Track" + attribute("id", track.file(assembly)) + name);
      panel.append(attribute("color", track.colour()));
      panel.append(attribute("height", track.isSignal() ? 40 : 25));
      panel.append(attribute("autoScale", track.isSignal()) + " visible=\"true\"/>\n");
    }
    String session = SESSION.formatted(attribute("genome", genome), resources, panel);
    Io.run("write", file, () -> Files.write(file, session.getBytes(UTF_8)));
  }

  /** An empty one is left out. */
  private static String attribute(String key, Object value) {
    String text = XmlEscapers.xmlAttributeEscaper().escape(value.toString());
    return text.isEmpty() ? "" : " " + key + "=\"" + text + "\"";
  }
}
