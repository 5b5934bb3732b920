package org.merq.output;

import com.google.common.collect.SetMultimap;
import com.google.common.collect.Sets;
import com.google.common.collect.TreeMultimap;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFileAttributes;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.merq.io.AtomicFile;
import org.merq.io.StandardStream;
import org.merq.run.InputException;
import org.merq.run.MerqException;
import org.merq.run.Shutdown;
import org.merq.run.TransientFolder;
import org.merq.run.UsageException;
import org.merq.summary.Summary;

/**
 * An output folder that changes only when a run succeeds. Files are written in a hidden staging
 * folder; {@link #commit} moves them in and removes the run's earlier outputs, which its {@link
 * Manifest} lists, with what {@code merq plot} drew from those. The {@link Guard} spares every
 * other file. A further commit adds to the first.
 */
public final class ResultFolder implements AutoCloseable {
  /** Starts the owner of each format that {@code merq plot} draws. */
  public static final String REDRAWN = "plot-";

  /** JSON goes first and comes last, so that it marks a complete result. */
  private static final Comparator<String> JSON_LAST =
      Comparator.comparing(name -> name.endsWith(".json"));

  private static final Predicate<String> DRAWING =
      Pattern.compile("\\.(png|svg|pdf|html)$").asPredicate();

  private final Path folder;
  private final String owner;
  private final Guard guard;
  private final FolderLock lock;
  private final TransientFolder staging;
  private final Set<String> names = new TreeSet<>();

  /** Of the files that have left, for those that take their place in any commit. */
  private final Map<String, PosixFileAttributes> modes = new HashMap<>();

  /** Whether it draws the folder's own tables again, and so may replace any command's drawing. */
  private final boolean inPlace;

  /** The folder's lists, as they were when it was claimed or last committed. */
  private List<Manifest> manifests;

  /** By name, size and time, so that a large track is read once however often it is checked. */
  private final Map<String, String> checksums = new HashMap<>();

  private boolean adding;

  private ResultFolder(
      Path folder, String owner, List<Path> inputs, boolean inPlace, boolean adding) {
    if (StandardStream.is(folder)) {
      throw new UsageException(
          "these results are several files, not standard output; name a folder with -o");
    }
    this.folder = folder;
    this.owner = owner;
    this.inPlace = inPlace;
    this.adding = adding;
    guard = new Guard(owner, inputs);
    lock = FolderLock.take(folder, owner);
    try {
      manifests = Manifest.all(folder);
      if (!adding) {
        requireOwn(own());
      }
      staging = TransientFolder.create(folder);
    } catch (RuntimeException e) {
      lock.close();
      throw e;
    }
  }

  /**
   * Claims a folder before the work starts, making it if need be.
   *
   * @param owner the command, plus any file prefix that lets several runs share the folder
   * @param inputs the run's arguments
   */
  public static ResultFolder open(Path folder, String owner, List<Path> inputs) {
    return new ResultFolder(folder, owner, inputs, false, false);
  }

  /** Claims a folder for what is drawn from {@code source}, which may be the same. */
  public static ResultFolder toDraw(Path source, Path folder, String owner) throws IOException {
    boolean inPlace = Files.exists(folder) && Files.isSameFile(source, folder);
    if (!inPlace && Files.exists(folder.resolve(Summary.FILE))) {
      throw Guard.ofAnotherRun(folder);
    }
    // A report in place is part of the evaluation.
    boolean adding = inPlace && !owner.startsWith(REDRAWN);
    return new ResultFolder(folder, adding ? "eval" : owner, List.of(source), inPlace, adding);
  }

  /** Refuses a folder that has lost one of the tables or BED tracks that were written there. */
  public static void requireWhole(Path folder) {
    for (Manifest manifest : Manifest.all(folder)) {
      for (String name : manifest.names()) {
        if (name.matches("(?s).*\\.(tsv|bed)") && !Files.exists(folder.resolve(name))) {
          throw new InputException(
              folder.resolve(name),
              "no such file",
              "restore it, or run the command that wrote it again");
        }
      }
    }
  }

  /** The folder in which the results will stand. */
  public Path path() {
    return folder;
  }

  /** Refuses now a file that {@link #file} would refuse after the work. */
  public synchronized void check(String name) {
    Path target = folder.resolve(name);
    if (name.contains("\n") || name.contains("\r") || !Manifest.isInside(name)) {
      throw new MerqException(
          "cannot write "
              + target
              + ": the name has a line break or leads out of the folder; choose another");
    }
    guard.refuseInput(target);
    if (Files.isDirectory(target)) {
      throw new MerqException("cannot write " + target + ": a folder is in the way; move it");
    }
    requireWritableParent(name);
    if (Guard.holdsData(target)) {
      if (!isUnchanged(name)) {
        throw Guard.notOurs(target);
      }
      if (!inPlace && !replaceable(own()).contains(name) && !isShared(name)) {
        throw Guard.ofAnotherRun(target);
      }
    }
  }

  /**
   * Where to write the output {@code name}, such as {@code plots/a.png}. It must then be written.
   */
  public synchronized Path file(String name) {
    check(name);
    if (!names.add(name)) {
      throw new MerqException(
          "two outputs would be "
              + folder.resolve(name)
              + "; rename an input, or give merq eval other names with --label");
    }
    Path staged = staged().resolve(name);
    return Shutdown.holdOff(
        () -> {
          try {
            Files.createDirectories(Objects.requireNonNull(staged.getParent()));
            return staged;
          } catch (IOException e) {
            throw MerqException.io("write", folder.resolve(name), e);
          }
        });
  }

  /** The staging folder, for reading back what this run has written. */
  public Path staged() {
    return staging.staging();
  }

  /** Publishes all files or, if one cannot be moved, leaves the earlier result as it was. */
  public synchronized void commit() {
    manifests = Manifest.all(folder);
    Manifest earlier = own();
    Set<String> outdated = adding ? Set.of() : replaceable(earlier);
    List<String> outgoing = new ArrayList<>();
    for (String name : Sets.union(outdated, names)) {
      Path file = folder.resolve(name);
      boolean replaced = names.contains(name);
      if (!Files.exists(file, LinkOption.NOFOLLOW_LINKS)
          || Files.isDirectory(file)
          || guard.isInput(file)) {
        continue;
      }
      if (!Guard.holdsData(file) || isUnchanged(name)) {
        // Where a list has no origin, only the same names show that it is of the same run.
        if (!replaced && earlier.origin().isEmpty() && !DRAWING.test(name)) {
          throw Guard.ofAnotherRun(file);
        }
        outgoing.add(name);
      } else if (replaced) {
        throw Guard.notOurs(file);
      }
    }
    outgoing.sort(JSON_LAST.reversed());
    SetMultimap<String, String> written = TreeMultimap.create();
    names.forEach(name -> written.put(name, AtomicFile.checksum(staged().resolve(name))));
    Shutdown.holdOffDuring(() -> exchange(earlier, written, outgoing));
    if (!adding && !earlier.names().isEmpty()) {
      Manifest.all(folder).stream().filter(Manifest::isRedrawn).forEach(Manifest::forgetRemoved);
    }
    manifests = Manifest.all(folder);
    names.clear();
    adding = true;
  }

  @Override
  public void close() {
    for (String name : modes.keySet()) {
      Path subfolder = Path.of(name).getParent();
      if (subfolder != null && !Files.isSymbolicLink(folder.resolve(subfolder))) {
        // Succeeds only if nothing is left in it.
        folder.resolve(subfolder).toFile().delete();
      }
    }
    staging.close();
    lock.close();
  }

  private void requireOwn(Manifest earlier) {
    List<String> present =
        earlier.names().stream().filter(name -> Guard.holdsData(folder.resolve(name))).toList();
    if (!present.isEmpty()
        && !earlier.origin().isEmpty()
        && !guard.isSameRun(earlier.origin(), folder)) {
      present.forEach(name -> guard.refuseInput(folder.resolve(name)));
      throw Guard.ofAnotherRun(folder);
    }
    earlier.names().forEach(this::requireWritableParent);
    for (String name : present) {
      Path file = folder.resolve(name);
      if (!Files.isDirectory(file) && !guard.isInput(file) && !isUnchanged(name)) {
        throw Guard.notOurs(file);
      }
    }
  }

  private Manifest own() {
    return Manifest.among(manifests, folder, owner);
  }

  private Set<String> replaceable(Manifest own) {
    return Sets.union(own.names(), own.redrawn(manifests));
  }

  /** Merqury leaves its prefix off some files, so runs on the same inputs both write those. */
  private boolean isShared(String name) {
    return manifests.stream()
        .filter(other -> other.command().equals(own().command()) && other.names().contains(name))
        .anyMatch(other -> other.origin().isEmpty() || guard.isSameRun(other.origin(), folder));
  }

  private boolean isUnchanged(String name) {
    Path file = folder.resolve(name);
    return manifests.stream()
        .filter(one -> one.names().contains(name))
        .anyMatch(
            one ->
                one.vouchesFor(
                    name,
                    checksums.computeIfAbsent(
                        name + "\n" + Guard.state(file), unused -> AtomicFile.checksum(file))));
  }

  private void exchange(
      Manifest earlier, SetMultimap<String, String> written, List<String> outgoing) {
    Moves moves = new Moves();
    Path list = earlier.file();
    Path file = list;
    try {
      String origin = adding ? earlier.origin() : guard.origin(folder);
      SetMultimap<String, String> both = TreeMultimap.create(earlier.checksums());
      both.putAll(written);
      Path before = earlier.write(staging.path().resolve("before"));
      Path during = new Manifest(list, origin, both).write(staging.path().resolve("during"));
      both.entries()
          .removeIf(
              entry ->
                  !written.entries().contains(entry)
                      && (!adding || names.contains(entry.getKey())));
      Path after = new Manifest(list, origin, both).write(staging.path().resolve("after"));
      for (String name : outgoing) {
        file = folder.resolve(name);
        modes.put(
            name,
            Files.readAttributes(Files.exists(file) ? file : after, PosixFileAttributes.class));
      }
      for (String name : Sets.intersection(names, modes.keySet())) {
        AtomicFile.setMode(staged().resolve(name), Objects.requireNonNull(modes.get(name)));
      }
      // Should the process die half-way, the next run must still know every file as its own.
      Files.move(during, list, StandardCopyOption.ATOMIC_MOVE);
      try {
        for (String name : outgoing) {
          file = folder.resolve(name);
          moves.move(file, staging.path().resolve("earlier").resolve(name));
        }
        for (String name : names.stream().sorted(JSON_LAST).toList()) {
          file = folder.resolve(name);
          moves.move(staged().resolve(name), file);
        }
      } catch (IOException e) {
        moves.undo();
        Files.move(before, list, StandardCopyOption.ATOMIC_MOVE);
        throw e;
      }
      Files.move(after, list, StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException e) {
      throw MerqException.io("write", file, e);
    }
  }

  private void requireWritableParent(String name) {
    Path parent = folder.resolve(name).getParent();
    if (parent != null && Files.exists(parent)) {
      if (!Files.isDirectory(parent)) {
        throw new MerqException("cannot write in " + parent + ": it is not a folder; move it");
      }
      if (!Files.isWritable(parent)) {
        throw MerqException.io("write in", parent, new AccessDeniedException(parent.toString()));
      }
    }
  }
}
