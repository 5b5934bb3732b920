package org.merq.cli.eval;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.merq.cli.Scan;
import org.merq.output.ResultFolder;
import org.merq.position.SequenceSet;
import org.merq.run.MerqException;
import org.merq.track.FastaCopy;
import org.merq.track.IgvSession;
import org.merq.track.Track;

/** Names each assembly's track files, and lists them in its IGV session. */
final class Tracks {
  private final ResultFolder folder;
  private final List<SequenceSet> assemblies;
  private final List<List<Track>> tracks = new ArrayList<>();
  private final String[] genomes;

  Tracks(ResultFolder folder, List<SequenceSet> assemblies) {
    this.folder = folder;
    this.assemblies = assemblies;
    this.genomes = new String[assemblies.size()];
    assemblies.forEach(unused -> tracks.add(new ArrayList<>()));
  }

  /**
   * Where to write {@code tracks/<name>.<ending>}.
   *
   * @param colour as {@code red,green,blue}
   */
  Path add(int assembly, String ending, String title, String colour) {
    String name = nameOf(assembly, ending);
    tracks.get(assembly).add(new Track(name, title, colour));
    return folder.file(name);
  }

  /** Points the session at the user's file, or at a plain copy if IGV cannot open that. */
  void addGenome(int assembly, Path given, Scan scan) {
    if (FastaCopy.isBrowsable(given)) {
      genomes[assembly] = relativeToFolder(given);
    } else {
      genomes[assembly] = nameOf(assembly, "fa");
      Path copy = folder.file(genomes[assembly]);
      scan.add(scan.closing(new FastaCopy(assemblies.get(assembly), copy)));
    }
  }

  void writeSessions() {
    for (int assembly = 0; assembly < genomes.length; assembly++) {
      Path session = folder.file(assemblies.get(assembly).label() + ".igv.xml");
      IgvSession.write(session, genomes[assembly], tracks.get(assembly));
    }
  }

  private String nameOf(int assembly, String ending) {
    return "tracks/" + assemblies.get(assembly).label() + "." + ending;
  }

  /** A relative path still holds when the project's folder is copied off the cluster. */
  private String relativeToFolder(Path file) {
    try {
      return folder.path().toRealPath().relativize(file.toRealPath()).toString();
    } catch (IOException e) {
      throw MerqException.io("find", file, e);
    }
  }
}
