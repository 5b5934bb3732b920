package org.merq.io;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Objects;
import java.util.regex.Pattern;
import org.merq.run.MerqException;
import org.merq.run.TransientFolder;

/**
 * A file that appears under its name whole, or not at all. Closing without a commit discards it.
 */
public final class AtomicFile implements AutoCloseable {
  /** These lead to whatever file the shell has opened, perhaps for appending. */
  private static final Pattern DESCRIPTOR =
      Pattern.compile("/dev/(stdout|stderr|fd/\\d+)|/proc/[^/]+/fd/\\d+");

  private static final int MAX_LINKS = 40;

  private final Path target;
  private final TransientFolder folder;
  private final Path staged;

  private AtomicFile(Path target, TransientFolder folder) {
    this.target = target;
    this.folder = folder;
    this.staged = folder.staging().resolve(Objects.requireNonNull(target.getFileName()));
  }

  /** Fails at once if the target cannot be written. Missing folders are made. */
  public static AtomicFile create(Path target) {
    if (Files.isDirectory(target)) {
      throw new MerqException("cannot write '" + target + "': it is a folder; name a file");
    }
    if ((Files.exists(target) && !Files.isRegularFile(target))
        || DESCRIPTOR.matcher(target.toString()).matches()) {
      throw new MerqException(
          "cannot write "
              + target
              + ": it is a pipe or a device; name a file, or use - for standard output");
    }
    try {
      Path real = followLinks(target);
      if (Files.exists(real) && !Files.isWritable(real)) {
        throw new AccessDeniedException(target.toString());
      }
      Path parent = Objects.requireNonNull(real.toAbsolutePath().getParent());
      if (!Files.isDirectory(parent)) {
        Files.createDirectories(parent);
      }
      AtomicFile file = new AtomicFile(real, TransientFolder.create(parent));
      file.tryName();
      return file;
    } catch (IOException e) {
      throw MerqException.io("write", target, e);
    }
  }

  /** Where to write the content. */
  public Path staged() {
    return staged;
  }

  /** Opens the staged file for a large content. Close the stream before the commit. */
  public OutputStream open() throws IOException {
    return isLasting() ? new ForcingOutput(staged) : Files.newOutputStream(staged);
  }

  /** Forces the content to disk, unless the file is a temporary one, and gives it its name. */
  public void commit() {
    try {
      if (isLasting()) {
        ForcingOutput.force(staged);
      }
      Files.move(staged, target, StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException e) {
      throw MerqException.io("write", target, e);
    }
  }

  @Override
  public void close() {
    folder.close();
  }

  private boolean isLasting() {
    return !TransientFolder.isTemporary(target);
  }

  /** Finds out now if the file system refuses the name. */
  private void tryName() throws IOException {
    try {
      Files.createDirectory(folder.staging());
      Files.delete(Files.createFile(staged));
    } catch (IOException e) {
      close();
      throw e;
    }
  }

  /** The file that a link points to is the one to write, even if it does not exist yet. */
  private static Path followLinks(Path target) throws IOException {
    Path file = target;
    for (int links = 0; Files.isSymbolicLink(file); links++) {
      if (links == MAX_LINKS) {
        throw new FileSystemException(target.toString(), null, "its links form a loop; remove it");
      }
      file = file.resolveSibling(Files.readSymbolicLink(file));
    }
    return file;
  }
}
