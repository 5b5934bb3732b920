package org.merq.fix;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.merq.eval.Polishing;
import org.merq.io.StandardStream;
import org.merq.run.InputException;
import org.merq.run.Job;
import org.merq.run.Warning;
import org.merq.summary.Assessment;
import org.merq.summary.CopyMetric;
import org.merq.summary.Fact;
import org.merq.summary.PurgeMetric;
import org.merq.summary.Row;
import org.merq.summary.Summary;
import org.merq.summary.SummaryJson;
import org.merq.summary.Topic;
import org.merq.summary.Trust;

/** A result folder of {@code merq eval}, as the evidence for repairs. */
public record EvaluatedFolder(Path folder, Summary summary) {
  /** Refuses a folder whose findings cannot be acted on. */
  public static EvaluatedFolder read(Path folder) {
    Summary summary = SummaryJson.read(folder);
    int assemblies = summary.assemblies().size();
    if (summary.texts(Fact.CHECKSUMS).size() != assemblies
        || summary.texts(Fact.ASSEMBLIES).size() != assemblies) {
      throw new InputException(
          folder,
          "it does not record which assemblies it describes (merq "
              + summary.text(Fact.VERSION)
              + " wrote it)",
          "run merq eval again");
    }
    Assessment assessment = new Assessment(summary);
    if (assessment.trust() == Trust.NONE) {
      throw new InputException(
          folder,
          "its findings are not to be trusted (" + codes(assessment.doubts(Topic.ACCURACY)) + ")",
          "follow the warning in its report, and run merq eval again");
    }
    return new EvaluatedFolder(folder, summary);
  }

  public List<String> names() {
    return summary.assemblies().stream().map(Row::name).toList();
  }

  /** A path that was given to {@code merq eval}, as it reads from here. */
  public Path locate(String given) {
    Path typed = Path.of(given);
    Path directory = Path.of(summary.text(Fact.DIRECTORY));
    boolean elsewhere = !directory.equals(Path.of("").toAbsolutePath());
    return elsewhere && Files.exists(directory.resolve(typed)) ? directory.resolve(typed) : typed;
  }

  /** Whether a path that was given could be read only once. */
  public boolean wasPipe(String given) {
    Path file = locate(given);
    return StandardStream.is(file)
        || given.matches("/dev/(stdin|fd/[0-9]+)|/proc/.*")
        || (Files.exists(file) && !Files.isRegularFile(file) && !Files.isDirectory(file));
  }

  /** The assemblies' files; for a pipe, the copy among the tracks. */
  public List<Path> files() {
    List<String> given = summary.texts(Fact.ASSEMBLIES);
    Path[] files = new Path[given.size()];
    for (int i = 0; i < files.length; i++) {
      Path copy = folder.resolve("tracks/" + names().get(i) + ".fa");
      files[i] = wasPipe(given.get(i)) ? copy : locate(given.get(i));
    }
    return List.of(files);
  }

  /** Reads a file once, and refuses it unless it is the assembly with this index. */
  SourceAssembly open(int assembly, Path file, Job job) {
    String name = names().get(assembly);
    String remedy = "give the file of " + name + " with --assembly, or run merq eval again";
    if (!Files.isRegularFile(file)) {
      String fault =
          Files.exists(file) ? "it is not a file that can be read twice" : "no such file";
      throw new InputException(file, fault, remedy);
    }
    SourceAssembly source = new SourceAssembly(file, job);
    if (!source.checksum().equals(summary.texts(Fact.CHECKSUMS).get(assembly))) {
      source.close();
      throw new InputException(
          file,
          "it is not the assembly that "
              + folder
              + " evaluated: its names, order or letters differ",
          remedy);
    }
    return source;
  }

  /** The tracks of the actions that were asked for; if none was, all that can be relied on. */
  Map<FixAction, Path> tracks(int assembly, Set<FixAction> asked, Job job) {
    Map<FixAction, Path> tracks = new EnumMap<>(FixAction.class);
    Row row = summary.assemblies().get(assembly);
    for (FixAction action : FixAction.values()) {
      Path track = folder.resolve(action.track(row.name()));
      if (asked.contains(action) && !Files.exists(track)) {
        throw new InputException(folder, "it has no " + action.track(row.name()), action.remedy());
      }
      if (asked.contains(action) || (asked.isEmpty() && Files.exists(track))) {
        tracks.put(action, track);
      }
    }
    Optional<String> doubt = doubtOfPurge(row);
    if (tracks.containsKey(FixAction.PURGE) && !row.has(PurgeMetric.PURGEABLE_BASES)) {
      job.monitor().note(row.name() + " holds several haplotypes in full, so nothing is purged");
    } else if (asked.isEmpty() && doubt.isPresent() && row.get(PurgeMetric.PURGEABLE_BASES) > 0) {
      tracks.remove(FixAction.PURGE);
      job.warn(
          "purge-withheld",
          "Nothing was purged from "
              + row.name()
              + ", since "
              + doubt.get()
              + ". Look at "
              + folder.resolve(FixAction.PURGE.track(row.name()))
              + ", and give --purge to remove its rows all the same.");
    }
    return tracks;
  }

  private Optional<String> doubtOfPurge(Row row) {
    if (row.get(CopyMetric.HAPLOTYPES) > 1) {
      return Optional.of("it has most of the genome twice, which may be meant");
    }
    // A loose genome fit is no cause: the depth of one copy is checked against the assembly.
    return summary.warns("uneven-depth")
        ? Optional.of("the reads are so uneven that a true duplication may look false")
        : Optional.empty();
  }

  /** The reads, as those that polish. */
  Polishing reads() {
    List<Path> files =
        Stream.of(Fact.READS, Fact.CHECK_WITH)
            .flatMap(fact -> summary.texts(fact).stream())
            .map(this::locate)
            .toList();
    return new Polishing(
        (long) summary.number(Fact.K),
        (long) summary.number(Fact.TOTAL_KMERS),
        Polishing.absolute(files));
  }

  private static String codes(List<Warning> warnings) {
    return warnings.stream().map(Warning::code).distinct().collect(Collectors.joining(", "));
  }
}
