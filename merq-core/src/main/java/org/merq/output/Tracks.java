package org.merq.output;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.merq.evidence.Scan;
import org.merq.io.TrackName;
import org.merq.position.SequenceSet;
import org.merq.run.Job;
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
   * Adds a track to every assembly's session, and tells where to write {@code
   * tracks/<name>.<ending>}.
   *
   * @param colour as {@code red,green,blue}
   */
  IntFunction<Path> add(String ending, String title, String colour) {
    for (int assembly = 0; assembly < tracks.size(); assembly++) {
      tracks.get(assembly).add(new Track(nameOf(assembly, ending), title, colour));
    }
    return assembly -> folder.file(nameOf(assembly, ending));
  }

  /**
   * Points the session at the user's file, or at a plain copy if IGV cannot open that or the tracks
   * rename a sequence.
   */
  void addGenome(int assembly, Path given, Scan scan, Job job) {
    Optional<String> renamed = FastaCopy.escapedName(assemblies.get(assembly));
    renamed.ifPresent(
        name ->
            job.warn(
                "names-escaped",
                String.format(
                    "bedtools and IGV would skip the lines of a sequence named '%s', so the tracks call it '%s', and likewise any such name. They fit %s; rename the sequences to use them with %s.",
                    name, TrackName.escape(name), nameOf(assembly, "fa"), given.getFileName())));
    if (renamed.isEmpty() && FastaCopy.isBrowsable(given)) {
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
