package org.merq.output;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.merq.io.StandardStream;
import org.merq.run.MerqException;
import org.merq.run.Shutdown;
import org.merq.run.TransientFolder;
import org.merq.run.UsageException;

/**
 * An output folder that changes only when a run succeeds. Files are written in a hidden staging
 * folder; {@link #commit} moves them in and removes the same command's earlier outputs, which a
 * manifest lists. What {@code merq plot} drew from those goes with them, and no other file is
 * touched. A further commit adds to the first.
 */
public final class ResultFolder implements AutoCloseable {
  /** Starts the owner of each format that {@code merq plot} draws. */
  public static final String REDRAWN = "plot-";

  /** JSON goes first and comes last, so that it marks a complete result. */
  private static final Comparator<String> JSON_LAST =
      Comparator.comparing(name -> name.endsWith(".json"));

  private final Path folder;
  private final Path manifest;
  private final InputFiles inputs;
  private final FolderLock lock;
  private final TransientFolder staging;
  private final Set<String> names = new TreeSet<>();
  private boolean adding;

  private ResultFolder(Path folder, String owner, List<Path> inputs) {
    this.folder = folder;
    this.manifest = folder.resolve(Manifests.nameOf(owner));
    this.inputs = new InputFiles(inputs);
    this.lock = FolderLock.take(folder, owner);
    try {
      Manifests.read(manifest).forEach(this::requireWritableParent);
      this.staging = TransientFolder.create(folder);
    } catch (RuntimeException e) {
      lock.close();
      throw e;
    }
  }

  /**
   * Claims a folder before the work starts, making it if need be.
   *
   * @param owner the command, plus any file prefix that lets several runs share the folder
   * @param inputs the run's input files, which it refuses to replace
   */
  public static ResultFolder open(Path folder, String owner, List<Path> inputs) {
    if (StandardStream.is(folder)) {
      throw new UsageException(
          "these results are several files, not standard output; name a folder with -o");
    }
    return new ResultFolder(folder, owner, inputs);
  }

  /** Claims a folder in order to add to the owner's outputs, or to replace some of them. */
  public static ResultFolder extend(Path folder, String owner) {
    ResultFolder opened = open(folder, owner, List.of());
    opened.adding = true;
    return opened;
  }

  /** Refuses an output path that names one of the inputs. */
  public static void refuseIfInput(Path output, List<Path> inputs) {
    new InputFiles(inputs).refuse(output);
  }

  /** The folder in which the results will stand. */
  public Path path() {
    return folder;
  }

  /**
   * Where to write the output {@code name}, such as {@code plots/a.png}. It must then be written.
   */
  public synchronized Path file(String name) {
    Path target = folder.resolve(name);
    if (name.contains("\n") || name.contains("\r") || !Manifests.isInside(name)) {
      throw new MerqException(
          "cannot write "
              + target
              + ": the name has a line break or leads out of the folder; choose another");
    }
    inputs.refuse(target);
    if (Files.isDirectory(target)) {
      throw new MerqException("cannot write " + target + ": a folder is in the way; move it");
    }
    requireWritableParent(name);
    names.add(name);
    Path staged = staged().resolve(name);
    return Shutdown.holdOff(
        () -> {
          try {
            Files.createDirectories(Objects.requireNonNull(staged.getParent()));
            return staged;
          } catch (IOException e) {
            throw MerqException.io("write", target, e);
          }
        });
  }

  /** The staging folder, for reading back what this run has written. */
  public Path staged() {
    return staging.staging();
  }

  /** Publishes all files or, if one cannot be moved, leaves the earlier result as it was. */
  public synchronized void commit() {
    List<String> earlier = Manifests.read(manifest);
    List<String> outdated = adding ? List.of() : Manifests.withRedrawn(manifest, earlier);
    List<String> outgoing =
        Stream.concat(outdated.stream(), names.stream())
            .distinct()
            .filter(this::isReplaceable)
            .sorted(JSON_LAST.reversed())
            .toList();
    Shutdown.holdOffDuring(() -> exchange(earlier, outgoing));
    if (!adding && !earlier.isEmpty()) {
      Manifests.forgetRemoved(folder);
    }
    names.clear();
    adding = true;
    for (String name : outgoing) {
      Path subfolder = Path.of(name).getParent();
      if (subfolder != null && !Files.isSymbolicLink(folder.resolve(subfolder))) {
        // Succeeds only if nothing is left in it.
        folder.resolve(subfolder).toFile().delete();
      }
    }
  }

  @Override
  public void close() {
    staging.close();
    lock.close();
  }

  private void exchange(List<String> earlier, List<String> outgoing) {
    Moves moves = new Moves();
    Path file = manifest;
    try {
      Path before = writeList("before", earlier);
      Set<String> all = new TreeSet<>(names);
      all.addAll(earlier);
      Path after = writeList("after", adding ? all : names);
      // Should the process die half-way, the next run must still know every file as its own.
      Path both = writeList("both", all);
      Files.move(both, manifest, StandardCopyOption.ATOMIC_MOVE);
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
        Files.move(before, manifest, StandardCopyOption.ATOMIC_MOVE);
        throw e;
      }
      Files.move(after, manifest, StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException e) {
      throw MerqException.io("write", file, e);
    }
  }

  private Path writeList(String name, Collection<String> files) throws IOException {
    return Files.write(staging.path().resolve(name), files);
  }

  private boolean isReplaceable(String name) {
    Path file = folder.resolve(name);
    return Files.exists(file, LinkOption.NOFOLLOW_LINKS)
        && !Files.isDirectory(file)
        && !inputs.contains(file);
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
