package org.merq.io;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Objects;
import org.merq.run.MerqException;
import org.merq.run.TransientFolder;

/**
 * A file that appears under its name whole, or not at all. Closing without a commit discards it.
 */
public final class AtomicFile implements AutoCloseable {
  private final Path target;
  private final TransientFolder folder;
  private final Path staged;

  private AtomicFile(Path target, TransientFolder folder) {
    this.target = target;
    this.folder = folder;
    this.staged = folder.path().resolve("staged");
  }

  /** Fails at once if the target cannot be written. Missing folders are made. */
  public static AtomicFile create(Path target) {
    if (Files.exists(target) && !Files.isRegularFile(target)) {
      throw new MerqException(
          "cannot write " + target + ": it is a folder or a device; give the name of a file");
    }
    try {
      // Through a link, replace the file that it points to.
      Path real = Files.exists(target) ? target.toRealPath() : target.toAbsolutePath();
      Path parent = Objects.requireNonNull(real.getParent());
      if (!Files.isDirectory(parent)) {
        Files.createDirectories(parent);
      }
      return new AtomicFile(real, TransientFolder.create(parent));
    } catch (IOException e) {
      throw MerqException.io("write", target, e);
    }
  }

  /** Where to write the content. */
  public Path staged() {
    return staged;
  }

  /** Forces the content to disk and gives it its name. */
  public void commit() {
    try {
      try (FileChannel channel = FileChannel.open(staged, StandardOpenOption.WRITE)) {
        channel.force(true);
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
}
