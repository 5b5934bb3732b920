package org.merq.seq;

import com.google.common.base.Joiner;
import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import com.google.common.collect.Sets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.merq.run.InputException;
import org.merq.run.Job;

/**
 * One file of reads, or the two files of a pair.
 *
 * @param lone shared by the libraries of a run, since a mate may lie in another
 */
public record ReadLibrary(List<Path> files, Layout layout, LoneReads lone) {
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
    /** Beside it, if their names match; otherwise it has none. */
    MIXED
  }

  public ReadLibrary {
    files = List.copyOf(files);
    if (files.size() != (layout == Layout.PAIRED ? 2 : 1)) {
      throw new IllegalArgumentException(files.size() + " files cannot be " + layout);
    }
  }

  public ReadLibrary(List<Path> files, Layout layout) {
    this(files, layout, new LoneReads());
  }

  /** Takes the files one by one, or two by two if they are paired. */
  public static List<ReadLibrary> of(List<Path> files, Layout layout) {
    return Lists.partition(files, layout == Layout.PAIRED ? 2 : 1).stream()
        .map(group -> new ReadLibrary(group, layout))
        .toList();
  }

  /** Finds mates by the names of each file's first reads. A pipe is never paired with a file. */
  public static List<ReadLibrary> detect(List<Path> files, SequenceInput context, Job job) {
    Map<Path, Set<String>> names = new HashMap<>();
    Set<Path> indexes = new HashSet<>();
    for (Path file : Iterables.filter(files, file -> !SequenceFiles.isPipe(file))) {
      FileHead head = FileHead.of(file, context, READS_SAMPLED);
      names.put(file, namesOfLoneReads(head));
      if (head.longest() < ReadDigest.UNIQUE_BASES) {
        indexes.add(file);
      }
    }
    LoneReads lone = new LoneReads();
    List<ReadLibrary> libraries = new ArrayList<>();
    for (List<Path> left = new ArrayList<>(files); !left.isEmpty(); ) {
      List<Path> group = new ArrayList<>(List.of(left.remove(0)));
      Set<String> own = names.getOrDefault(group.get(0), Set.of());
      left.stream()
          .filter(other -> mostlyAgree(own, names.getOrDefault(other, Set.of())))
          .forEach(group::add);
      left.removeAll(group);
      if (group.size() > 2 && !indexes.containsAll(group)) {
        group.stream()
            .filter(indexes::contains)
            .forEach(index -> job.monitor().note(index + " is left out: it holds index reads"));
        group.removeAll(indexes);
      }
      for (List<Path> pair : group.size() > 2 ? pairsByFileName(group) : List.of(group)) {
        if (pair.size() == 2) {
          job.monitor().note(pair.get(0) + " and " + pair.get(1) + " hold the mates of pairs");
        }
        libraries.add(new ReadLibrary(pair, pair.size() == 2 ? Layout.PAIRED : Layout.MIXED, lone));
      }
    }
    return libraries;
  }

  /** None if the reads are long, or have their mates beside them. */
  private static Set<String> namesOfLoneReads(FileHead head) {
    List<String> names = Lists.transform(head.reads(), ReadDigest::name);
    boolean ownMates = names.size() > 1 && MateNames.surelyMatch(names.get(0), names.get(1));
    return ownMates || !head.isShort()
        ? Set.of()
        : Set.copyOf(Lists.transform(names, MateNames::stem));
  }

  /** Half will do, so that files which are out of step are refused as soon as they are read. */
  private static boolean mostlyAgree(Set<String> some, Set<String> others) {
    int shared = Sets.intersection(some, others).size();
    return shared > 0 && 2 * shared >= Math.min(some.size(), others.size());
  }

  /** For lanes whose reads are numbered alike. */
  private static List<List<Path>> pairsByFileName(List<Path> files) {
    List<List<Path>> pairs = new ArrayList<>();
    for (Path file : files) {
      Path mates = Path.of(FIRST_OF_PAIR.matcher(file.toString()).replaceFirst("2"));
      if (!mates.equals(file) && files.contains(mates)) {
        pairs.add(List.of(file, mates));
      }
    }
    if (2 * pairs.size() != files.size()) {
      throw new InputException(
          Joiner.on(", ").join(files),
          "the reads of these files have the same names, but a pair has two files",
          "give the mates two by two with --paired, or give --unpaired");
    }
    return pairs;
  }
}
