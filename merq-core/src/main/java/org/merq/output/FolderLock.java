package org.merq.output;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.merq.run.MerqException;
import org.merq.run.Shutdown;

/**
 * Keeps a second run of the same command out of a result folder. A folder that was made for the
 * lock goes with it, unless results have come.
 */
final class FolderLock implements AutoCloseable {
  /** File locks belong to the process, so runs within one process are told apart here. */
  private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

  private final Path file;
  private final FileChannel channel;
  private final boolean madeFolder;
  private final Runnable release = this::release;

  private FolderLock(Path file, FileChannel channel, boolean madeFolder) {
    this.file = file;
    this.channel = channel;
    this.madeFolder = madeFolder;
    HELD.add(file);
    Shutdown.register(release);
  }

  static FolderLock take(Path folder, String owner) {
    return Shutdown.holdOff(() -> tryTake(folder, owner))
        .orElseThrow(
            () ->
                new MerqException(
                    "another merq run is writing to "
                        + folder
                        + "; wait for it, or choose another folder with -o"));
  }

  @Override
  public void close() {
    Shutdown.runNow(release);
  }

  private static Optional<FolderLock> tryTake(Path folder, String owner) {
    boolean absent = !Files.isDirectory(folder);
    try {
      if (absent) {
        Files.createDirectories(folder);
      }
      Path file = folder.toRealPath().resolve(".merq-" + owner + ".lock");
      if (HELD.contains(file)) {
        return Optional.empty();
      }
      FileChannel channel =
          FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
      // A run that was just ending may have deleted the file, and a third made it anew.
      Optional<Object> opened = identity(file);
      if (acquire(channel) && opened.isPresent() && opened.equals(identity(file))) {
        return Optional.of(new FolderLock(file, channel, absent));
      }
      channel.close();
      return Optional.empty();
    } catch (IOException e) {
      throw MerqException.io(absent ? "make the folder" : "write in", folder, e);
    }
  }

  private static Optional<Object> identity(Path file) throws IOException {
    try {
      Object key = Files.readAttributes(file, BasicFileAttributes.class).fileKey();
      return Optional.of(Objects.requireNonNullElse(key, file));
    } catch (NoSuchFileException e) {
      return Optional.empty();
    }
  }

  private static boolean acquire(FileChannel channel) {
    try {
      return channel.tryLock() != null;
    } catch (IOException e) {
      // Some cluster file systems have no locks, and merq must still run there.
      return true;
    }
  }

  private void release() {
    try (channel) {
      Files.deleteIfExists(file);
    } catch (IOException e) {
      // A lock file that nobody holds stops no later run.
    }
    HELD.remove(file);
    if (madeFolder) {
      Objects.requireNonNull(file.getParent()).toFile().delete();
    }
  }
}
