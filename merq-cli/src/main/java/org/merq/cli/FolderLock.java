package org.merq.cli;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.merq.run.MerqException;

/** Keeps a second run of the same command out of a result folder. */
final class FolderLock implements AutoCloseable {
  /** File locks belong to the process, so runs within one process are told apart here. */
  private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

  private final Path file;
  private final FileChannel channel;

  private FolderLock(Path file, FileChannel channel) {
    this.file = file;
    this.channel = channel;
  }

  static FolderLock take(Path folder, String owner) {
    try {
      Path file = folder.toRealPath().resolve(".merq-" + owner + ".lock");
      synchronized (HELD) {
        if (!HELD.contains(file)) {
          FileChannel channel =
              FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
          if (acquire(channel) && Files.exists(file)) {
            HELD.add(file);
            file.toFile().deleteOnExit();
            return new FolderLock(file, channel);
          }
          channel.close();
        }
      }
    } catch (IOException e) {
      throw MerqException.io("write in", folder, e);
    }
    throw new MerqException(
        "another merq run is writing to "
            + folder
            + "; wait for it, or choose another folder with -o");
  }

  private static boolean acquire(FileChannel channel) {
    try {
      return channel.tryLock() != null;
    } catch (IOException e) {
      // Some cluster file systems have no locks, and merq must still run there.
      return true;
    }
  }

  @Override
  public void close() {
    try (channel) {
      Files.deleteIfExists(file);
    } catch (IOException e) {
      // A lock file that nobody holds stops no later run.
    }
    HELD.remove(file);
  }
}
