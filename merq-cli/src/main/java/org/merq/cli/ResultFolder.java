package org.merq.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.merq.db.foreign.ForeignFormat;
import org.merq.run.MerqException;
import org.merq.run.TransientFolder;

/**
 * An output folder that changes only when a run succeeds. Files are written in a hidden staging
 * folder; {@link #commit} moves them in and removes the same command's earlier outputs, which a
 * manifest lists. No other file is touched.
 */
public final class ResultFolder implements AutoCloseable {
  private final Path folder;
  private final Path manifest;
  private final List<Path> inputs;
  private final FolderLock lock;
  private final TransientFolder staging;
  private final boolean created;
  private final Set<String> names = new TreeSet<>();

  private ResultFolder(Path folder, String owner, List<Path> inputs, boolean created) {
    this.folder = folder;
    this.manifest = folder.resolve(".merq-" + owner + ".files");
    this.inputs = inputs;
    this.created = created;
    this.staging = TransientFolder.create(folder);
    try {
      this.lock = FolderLock.take(folder, owner);
    } catch (RuntimeException e) {
      staging.close();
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
    boolean absent = !Files.isDirectory(folder);
    try {
      if (absent) {
        Files.createDirectories(folder);
      }
    } catch (IOException e) {
      throw MerqException.io("make the folder", folder, e);
    }
    return new ResultFolder(folder, owner, inputs, absent);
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
    refuseIfInput(target);
    if (Files.isDirectory(target)) {
      throw new MerqException("cannot write " + target + ": a folder is in the way; move it");
    }
    names.add(name);
    Path staged = staged().resolve(name);
    try {
      Files.createDirectories(Objects.requireNonNull(staged.getParent()));
    } catch (IOException e) {
      throw MerqException.io("write", target, e);
    }
    return staged;
  }

  /** The staging folder, for reading back what this run has written. */
  public Path staged() {
    return staging.path().resolve("files");
  }

  /** Publishes the files. JSON goes first and comes last, so that it marks a complete result. */
  public synchronized void commit() {
    try {
      List<String> earlier = Files.exists(manifest) ? Files.readAllLines(manifest) : List.of();
      for (String name : names) {
        Path parent = Objects.requireNonNull(folder.resolve(name).toAbsolutePath().getParent());
        if (!Files.isDirectory(parent)) {
          Files.createDirectories(parent);
        }
      }
      // Should the process die half-way, the next run must still know every file as its own.
      Set<String> both = new TreeSet<>(earlier);
      both.addAll(names);
      writeManifest(both);
      for (String name : earlier) {
        if ((isMarker(name) || !names.contains(name)) && isRemovable(name)) {
          Files.deleteIfExists(folder.resolve(name));
        }
      }
      for (String name :
          names.stream().sorted(Comparator.comparing(ResultFolder::isMarker)).toList()) {
        Files.move(
            staged().resolve(name), folder.resolve(name), StandardCopyOption.REPLACE_EXISTING);
      }
      writeManifest(names);
    } catch (IOException e) {
      throw MerqException.io("write the results in", folder, e);
    }
  }

  @Override
  public void close() {
    staging.close();
    lock.close();
    if (created) {
      // Succeeds only if the run failed and left the folder empty.
      folder.toFile().delete();
    }
  }

  /** Refuses an output path that names one of the inputs. */
  public static void refuseIfInput(Path output, List<Path> inputs) {
    if (isInput(output, inputs)) {
      throw new UsageException(output + " is both an input and an output; choose another output");
    }
  }

  private void refuseIfInput(Path target) {
    refuseIfInput(target, inputs);
  }

  private static boolean isInput(Path file, List<Path> inputs) {
    try {
      for (Path input : inputs.stream().flatMap(ForeignFormat::files).toList()) {
        if (Files.exists(file) && Files.exists(input) && Files.isSameFile(file, input)) {
          return true;
        }
      }
      return false;
    } catch (IOException e) {
      throw MerqException.io("examine", file, e);
    }
  }

  /** An edited manifest must not reach outside the folder. */
  private boolean isRemovable(String name) {
    Path root = folder.toAbsolutePath().normalize();
    Path file = root.resolve(name).normalize();
    return file.startsWith(root) && Files.isRegularFile(file) && !isInput(file, inputs);
  }

  private static boolean isMarker(String name) {
    return name.endsWith(".json");
  }

  private void writeManifest(Set<String> files) throws IOException {
    Path staged = Files.write(staging.path().resolve("manifest"), files);
    Files.move(staged, manifest, StandardCopyOption.ATOMIC_MOVE);
  }
}
