package org.merq.output;

import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.merq.evidence.Scan;
import org.merq.fault.Track;
import org.merq.fault.TrackSink;
import org.merq.io.TextOutput;
import org.merq.io.TrackName;
import org.merq.position.Interval;
import org.merq.position.SequenceSet;
import org.merq.run.Io;
import org.merq.run.Job;
import org.merq.run.WarningCode;
import org.merq.track.BedWriter;
import org.merq.track.FastaCopy;
import org.merq.track.IgvSession;

/** Names each assembly's track files, and lists them in its IGV session. */
final class Tracks implements TrackSink.Opener {
  private final ResultFolder folder;
  private final List<SequenceSet> assemblies;
  private final Set<Track> written = EnumSet.noneOf(Track.class);
  private final String[] genomes;

  Tracks(ResultFolder folder, List<SequenceSet> assemblies) {
    this.folder = folder;
    this.assemblies = assemblies;
    this.genomes = new String[assemblies.size()];
  }

  /** Where to write an assembly's track. Every assembly must get the same tracks. */
  synchronized Path file(Track track, int assembly) {
    written.add(track);
    return folder.file(track.file(assemblies.get(assembly).label()));
  }

  TextOutput text(Track track, int assembly) {
    return TextOutput.create(file(track, assembly));
  }

  @Override
  public TrackSink open(Track track, int assembly) {
    BedWriter out = BedWriter.unmerged(text(track, assembly));
    return new TrackSink() {
      @Override
      public void add(Interval place, Object... columns) {
        out.line(
            assemblies.get(assembly).name(place.sequence()), place.start(), place.end(), columns);
      }

      @Override
      public void close() {
        out.close();
      }
    };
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
                WarningCode.NAMES_ESCAPED,
                "bedtools and IGV would skip the lines of a sequence named '%s', so the tracks call it '%s', and likewise any such name. They fit %s; rename the sequences to use them with %s.",
                name,
                TrackName.escape(name),
                copyOf(assembly),
                given.getFileName()));
    if (renamed.isEmpty() && FastaCopy.isBrowsable(given)) {
      genomes[assembly] = relativeToFolder(given);
    } else {
      genomes[assembly] = copyOf(assembly);
      Path copy = folder.file(genomes[assembly]);
      scan.add(scan.closing(new FastaCopy(assemblies.get(assembly), copy)));
    }
  }

  void writeSessions() {
    for (int assembly = 0; assembly < genomes.length; assembly++) {
      Path session = folder.file(assemblies.get(assembly).label() + ".igv.xml");
      IgvSession.write(session, genomes[assembly], assemblies.get(assembly).label(), written);
    }
  }

  private String copyOf(int assembly) {
    return "tracks/" + assemblies.get(assembly).label() + ".fa";
  }

  /** A relative path still holds when the project's folder is copied off the cluster. */
  private String relativeToFolder(Path file) {
    return Io.get(
        "find", file, () -> folder.path().toRealPath().relativize(file.toRealPath()).toString());
  }
}
