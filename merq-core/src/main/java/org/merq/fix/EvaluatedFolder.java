package org.merq.fix;

import com.google.common.collect.Iterables;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.merq.eval.Polishing;
import org.merq.fault.Fault;
import org.merq.fault.FaultKind;
import org.merq.fault.Track;
import org.merq.io.StandardStream;
import org.merq.output.FolderFaults;
import org.merq.run.Claim;
import org.merq.run.Doubt;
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
    if (new Assessment(summary).trust() == Trust.NONE) {
      throw untrusted(folder, summary, summary.whole());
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

  /** The tracks of the actions that were asked for; if none was, of all that have evidence. */
  List<Proposals.Source> tracks(int assembly, Set<FixAction> asked, Job job) {
    Row row = summary.assemblies().get(assembly);
    if (!asked.isEmpty() && summary.warnings(row).anyMatch(Warning::isFatal)) {
      throw untrusted(folder, summary, row);
    }
    List<Proposals.Source> sources = new ArrayList<>();
    for (FixAction action : asked.isEmpty() ? EnumSet.allOf(FixAction.class) : asked) {
      String withheld = asked.isEmpty() ? causeToWithhold(action, row) : null;
      int earlier = sources.size();
      for (Track track : action.tracks()) {
        Path file = fileOf(track, row);
        if (Files.exists(file)) {
          sources.add(
              new Proposals.Source(
                  action,
                  track,
                  file,
                  Optional.of(fileOf(Track.ERRORS, row))
                      .filter(errors -> action == FixAction.EDIT && Files.exists(errors)),
                  withheld));
        }
      }
      if (sources.size() == earlier && (!asked.isEmpty() || row.has(action.basis))) {
        String remedy =
            row.has(action.basis) ? "restore it, or run merq eval again" : action.remedy;
        throw new InputException(
            folder, "it has no " + action.tracks().get(0).file(row.name()), remedy);
      }
    }
    if (row.lists(PurgeMetric.PURGEABLE_BASES)
        && !row.has(PurgeMetric.PURGEABLE_BASES)
        && !summary.withholds(Claim.PURGE, row)
        && (asked.isEmpty() || asked.contains(FixAction.PURGE))) {
      job.monitor()
          .note(
              row.name()
                  + " holds "
                  + row.show(CopyMetric.HAPLOTYPES)
                  + " haplotypes, so nothing is purged; to reduce it to one, evaluate it with --haplotypes 1");
    }
    return sources;
  }

  void forEachFault(int assembly, Predicate<FaultKind> wanted, Consumer<Fault> action) {
    FolderFaults.forEach(folder, summary, summary.assemblies().get(assembly), wanted, action);
  }

  private Path fileOf(Track track, Row row) {
    Path aside = folder.resolve(track.withheldFile(row.name()));
    return summary.withholds(track.claim(), row) && Files.exists(aside)
        ? aside
        : folder.resolve(track.file(row.name()));
  }

  /** Says why changes were only listed, and how to have them made. */
  void warnOfWithheld(int assembly, FixAction action, Job job) {
    Row row = summary.assemblies().get(assembly);
    String cause = causeToWithhold(action, row);
    job.warnOf(
        row.name(),
        action.withheld,
        "Nothing was %s %s, since %s. Look at %s, and give %s to apply it all the same.",
        switch (action) {
          case EDIT -> "edited in";
          case PURGE -> "purged from";
          case BREAK -> "broken in";
        },
        row.name(),
        "the evaluation warned " + cause,
        fileOf(action.tracks().get(0), row),
        action == FixAction.EDIT ? "--edits" : "--" + action.label());
  }

  /** The code of a warning; null if the repair can be relied on. */
  private @Nullable String causeToWithhold(FixAction action, Row row) {
    return Iterables.getFirst(summary.causes(List.of(action.claim), Doubt.WITHHELD, row), null);
  }

  private static InputException untrusted(Path folder, Summary summary, Row row) {
    String codes =
        summary
            .warnings(row)
            .filter(Warning::isFatal)
            .map(Warning::code)
            .collect(Collectors.joining(", "));
    return new InputException(
        folder,
        "its findings are not to be trusted (" + codes + ")",
        "follow the warning in its report, and run merq eval again");
  }

  /** The reads, as those that polish. */
  Polishing reads(String rareKmers) {
    List<Path> files =
        Stream.of(Fact.READS, Fact.CHECK_WITH)
            .flatMap(fact -> summary.texts(fact).stream())
            .map(this::locate)
            .toList();
    return new Polishing(
        (long) summary.number(Fact.K),
        (long) summary.number(Fact.TOTAL_KMERS),
        Polishing.absolute(files),
        rareKmers);
  }
}
