package org.merq.seq;

import com.google.common.collect.HashMultimap;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.SetMultimap;
import com.google.common.primitives.Ints;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
import org.merq.run.InputException;
import org.merq.run.Io;
import org.merq.run.Job;
import org.merq.run.Monitor;
import org.merq.seq.HeadIndex.Matches;

/**
 * Finds the read files that repeat others. Their first reads raise the suspicion, and only then are
 * the files read whole, for the proof.
 */
final class FileCopies {
  /** Enough to meet some reads of a subsample of a few percent. */
  private static final int MAX_HEAD_READS = 256;

  /** Thousands of files get short heads, to keep all of them near this number of reads. */
  private static final int ALL_HEAD_READS = 1 << 14;

  private static final int MIN_HEAD_READS = 16;

  /** What a reader of CRAM, or of xz at its default level, holds. */
  private static final long BYTES_PER_READER = 40 << 20;

  private static final String ONE_VERSION =
      "give each read once, by naming the files of one version";

  private record Whole(FileHead head, Matches matches, long duplexParents) {
    Path file() {
      return head.file();
    }
  }

  /** Lanes come before their merger. Of equals, the one with tags or qualities is kept. */
  private static final Comparator<Whole> PREFERENCE =
      Comparator.<Whole>comparingLong(whole -> whole.matches.reads())
          .thenComparing(whole -> whole.duplexParents == 0)
          .thenComparing(whole -> whole.head.format() == SequenceFormat.FASTA);

  private final SequenceInput input;
  private final Job job;
  private final List<Path> files;

  /** Empty once nothing is left to find out. */
  private List<FileHead> heads = List.of();

  /** Takes an expanded input. Pipes cannot be compared, and are kept. */
  FileCopies(SequenceInput input, Job job) {
    this.input = input;
    this.job =
        job.narrowed(
            (int) Math.min(job.threads(), 1 + job.memory() / BYTES_PER_READER), job.memory());
    files = withoutLinks(input.files(), job);
    List<Path> regular = files.stream().filter(file -> !SequenceFiles.isPipe(file)).toList();
    if (regular.size() < 2) {
      return;
    }
    int reads =
        Ints.constrainToRange(ALL_HEAD_READS / regular.size(), MIN_HEAD_READS, MAX_HEAD_READS);
    heads =
        this.job.mapShares(regular.size(), (i, share) -> FileHead.of(regular.get(i), input, reads));
    HeadIndex index = new HeadIndex(heads);
    if (differInOrder(heads)
        || heads.stream()
            .anyMatch(
                head -> !index.search(head.file(), head.reads().iterator()).suspects().isEmpty())) {
      Map<Path, String> copies = compareWhole();
      copies.forEach(
          (copy, original) ->
              job.monitor().note(copy + " is left out: it holds the same reads as " + original));
      files.removeAll(copies.keySet());
      heads = List.of();
    }
  }

  /** The input's files, less the copies. */
  List<Path> files() {
    return List.copyOf(files);
  }

  HeadWatch watch(boolean compressed) {
    return new HeadWatch(heads, files, compressed);
  }

  /** A copy in another order shows only in the scan, when it is too late to leave it out. */
  void refuseRepeats(HeadWatch watch) {
    if (watch.sawRepeats()) {
      compareWhole()
          .forEach(
              (copy, original) -> {
                throw new InputException(
                    copy, "it holds the same reads as " + original, ONE_VERSION);
              });
    }
  }

  private static List<Path> withoutLinks(List<Path> files, Job job) {
    Map<Object, Path> byIdentity = new LinkedHashMap<>();
    for (Path file : files) {
      Object identity =
          SequenceFiles.isPipe(file) ? file : Io.get("read", file, () -> identity(file));
      Path first = byIdentity.putIfAbsent(identity, file);
      if (first != null) {
        job.monitor()
            .note(
                file
                    + (file.equals(first) ? " is given again" : " is the same file as " + first)
                    + ", and is read once");
      }
    }
    return new ArrayList<>(byIdentity.values());
  }

  private static Object identity(Path file) throws IOException {
    Object key = Files.readAttributes(file, BasicFileAttributes.class).fileKey();
    return key != null ? key : file.toRealPath();
  }

  /** A sorted copy starts with other reads than its original. */
  private static boolean differInOrder(List<FileHead> heads) {
    SetMultimap<Boolean, String> orders = HashMultimap.create();
    for (FileHead head : heads) {
      orders.put(head.isShort(), head.format().aligned() ? head.format() + head.order() : "");
    }
    return orders.size() > orders.keySet().size();
  }

  private Whole read(FileHead head, HeadIndex index, Monitor.Progress progress) {
    try (SequenceReader reader = SequenceReader.open(head.file(), input)) {
      Matches matches = index.search(head.file(), ReadDigest.of(reader));
      progress.advance(1);
      return new Whole(head, matches, reader.source().totals.duplexParents);
    }
  }

  /** Each copy, with words for its original. */
  private Map<Path, String> compareWhole() {
    HeadIndex index = new HeadIndex(heads);
    List<Whole> wholes;
    try (Monitor.Progress progress = job.monitor().begin("Comparing read files", heads.size())) {
      wholes = job.mapShares(heads.size(), (i, share) -> read(heads.get(i), index, progress));
    }
    List<Whole> kept = new ArrayList<>();
    Map<Path, String> copies = new LinkedHashMap<>();
    for (Whole whole : ImmutableList.sortedCopyOf(PREFERENCE, wholes)) {
      List<Whole> parts =
          kept.stream().filter(part -> whole.matches.contained().contains(part.file())).toList();
      Optional<List<Whole>> original =
          Stream.concat(parts.stream().map(List::of), Stream.of(parts))
              .filter(some -> addUpTo(some, whole))
              .findFirst();
      if (original.isPresent()) {
        copies.put(whole.file(), describe(original.get()));
      } else {
        kept.forEach(other -> refuseOverlap(whole, other));
        kept.add(whole);
      }
    }
    return copies;
  }

  /**
   * Parts that have lost the tags of duplex parents cannot stand in for the whole. A few like
   * sequences prove nothing unless their names agree too.
   */
  private static boolean addUpTo(List<Whole> parts, Whole whole) {
    Predicate<ToLongFunction<Matches>> agrees =
        sum ->
            parts.stream().map(Whole::matches).mapToLong(sum).sum()
                == sum.applyAsLong(whole.matches);
    return !parts.isEmpty()
        && agrees.test(Matches::reads)
        && agrees.test(Matches::checksum)
        && (agrees.test(Matches::names)
            || parts.stream().map(Whole::file).anyMatch(whole.matches.overlapping()::contains))
        && parts.stream().mapToLong(Whole::duplexParents).sum() >= whole.duplexParents;
  }

  private static String describe(List<Whole> parts) {
    return parts.get(0).file()
        + (parts.size() == 1
            ? ""
            : " and " + (parts.size() == 2 ? parts.get(1).file() : parts.size() - 1 + " more"));
  }

  private static void refuseOverlap(Whole one, Whole other) {
    if (one.matches.overlapping().contains(other.file())
        || other.matches.overlapping().contains(one.file())) {
      throw new InputException(
          other.file(),
          "its reads are also in " + one.file() + ", as after trimming, filtering or merging",
          ONE_VERSION);
    }
  }
}
