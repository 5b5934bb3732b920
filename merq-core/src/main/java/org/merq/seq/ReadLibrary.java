package org.merq.seq;

import com.google.common.collect.Lists;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.merq.run.Job;
import org.merq.run.WarningCode;

/** One file of reads, or the two files of a pair. */
public record ReadLibrary(List<Path> files, Layout layout) {
  private static final int READS_SAMPLED = 32;

  /** Longer reads do not come in pairs, though their names may look as if they did. */
  static final int MAX_MATE_BASES = 1000;

  private static final Pattern FIRST_OF_PAIR = Pattern.compile("(?<=[._R])1(?=(_001)?\\.[^/]*$)");

  /** Where a read's mate is. */
  public enum Layout {
    /** Every read stands alone. */
    UNPAIRED,
    /** At the same place in the second file. */
    PAIRED,
    /** Beside it. */
    INTERLEAVED,
    /** Beside it, if the two are named alike or end in /1 and /2; otherwise it stands alone. */
    MIXED
  }

  public ReadLibrary {
    files = List.copyOf(files);
    if (files.size() != (layout == Layout.PAIRED ? 2 : 1)) {
      throw new IllegalArgumentException(files.size() + " files cannot be " + layout);
    }
  }

  /** Takes the files one by one, or two by two if they are paired. */
  public static List<ReadLibrary> of(List<Path> files, Layout layout) {
    return Lists.partition(files, layout == Layout.PAIRED ? 2 : 1).stream()
        .map(group -> new ReadLibrary(group, layout))
        .toList();
  }

  /** Finds mates by the names of each file's first reads. A pipe is never paired with a file. */
  public static List<ReadLibrary> detect(SequenceInput input, Job job) {
    List<Path> files = new ArrayList<>(input.files());
    Map<Path, List<String>> samples = new HashMap<>();
    Function<Path, List<String>> sampleOf =
        file -> samples.computeIfAbsent(file, unused -> firstShortNames(file, input));
    List<ReadLibrary> libraries = new ArrayList<>();
    while (!files.isEmpty()) {
      Path file = files.remove(0);
      List<String> sample = sampleOf.apply(file);
      Optional<Path> mates =
          files.stream().filter(other -> areMates(sample, sampleOf.apply(other))).findFirst();
      if (isInterleaved(sample)) {
        job.monitor().note(file + " holds interleaved pairs");
        libraries.add(new ReadLibrary(List.of(file), Layout.INTERLEAVED));
      } else if (mates.isPresent()) {
        job.monitor().note(file + " and " + mates.get() + " hold the mates of pairs");
        files.remove(mates.get());
        libraries.add(new ReadLibrary(List.of(file, mates.get()), Layout.PAIRED));
      } else {
        if (!sample.isEmpty()) {
          warnIfNamedAsPair(file, files, job);
        }
        libraries.add(new ReadLibrary(List.of(file), Layout.MIXED));
      }
    }
    return libraries;
  }

  private static void warnIfNamedAsPair(Path file, List<Path> others, Job job) {
    Matcher number = FIRST_OF_PAIR.matcher(file.toString());
    if (number.find() && others.contains(Path.of(number.replaceFirst("2")))) {
      job.warn(
          WarningCode.NOT_MATES,
          "%s and %s are named as a pair, but their first reads have different names, so every read"
              + " is judged alone. Pair them again with 'seqkit pair', or confirm with --unpaired.",
          file,
          number.replaceFirst("2"));
    }
  }

  private static List<String> firstShortNames(Path file, SequenceInput input) {
    List<String> sample = new ArrayList<>();
    if (Files.isRegularFile(file)) {
      try (SequenceReader reader = SequenceReader.open(file, input)) {
        byte[] bases = new byte[MAX_MATE_BASES + 1];
        while (sample.size() < READS_SAMPLED && reader.next()) {
          if (reader.read(bases, 0, bases.length) > MAX_MATE_BASES) {
            return List.of();
          }
          sample.add(reader.name());
        }
      }
    }
    return sample;
  }

  /** The first reads decide, so that files which later fall out of step are refused. */
  private static boolean areMates(List<String> firsts, List<String> seconds) {
    boolean ownMates = firsts.size() > 1 && MateNames.surelyMatch(firsts.get(0), firsts.get(1));
    return !ownMates
        && !firsts.isEmpty()
        && !seconds.isEmpty()
        && MateNames.match(firsts.get(0), seconds.get(0));
  }

  /** Only for endings such as .1 and .2, which could also number unpaired reads. */
  private static boolean isInterleaved(List<String> sample) {
    return sample.size() >= 8
        && !MateNames.surelyMatch(sample.get(0), sample.get(1))
        && Lists.partition(sample, 2).stream()
            .allMatch(pair -> pair.size() == 2 && MateNames.match(pair.get(0), pair.get(1)));
  }
}
