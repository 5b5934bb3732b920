package org.merq.run;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Comparator;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ThreadLocalRandom;
import java.util.stream.Stream;

/**
 * A hidden folder that does not outlive its process. It goes on close or on a signal; after {@code
 * kill -9} its lock is free, and the next run that makes one beside it removes it.
 */
public final class TransientFolder implements AutoCloseable {
  private static final String PREFIX = ".merq-tmp-";
  private static final String LOCK = ".lock";

  /** Another process may have made its lock file and be about to lock it. */
  private static final String UNCLAIMED = ".claiming";

  /** Closing any channel to a file drops the process's lock on it, so never probe our own. */
  private static final Map<Path, TransientFolder> OPEN = new ConcurrentHashMap<>();

  static {
    Runtime.getRuntime()
        .addShutdownHook(new Thread(() -> OPEN.values().forEach(TransientFolder::close)));
  }

  private final Path path;
  private final FileChannel lock;

  private TransientFolder(Path path, FileChannel lock) {
    this.path = path;
    this.lock = lock;
  }

  /** Makes a new folder inside {@code parent}, which must exist. */
  public static synchronized TransientFolder create(Path parent) {
    try {
      Path real = parent.toRealPath();
      removeAbandoned(real);
      String unique = Long.toHexString(ThreadLocalRandom.current().nextLong());
      Path path = Files.createDirectory(real.resolve(PREFIX + unique));
      FileChannel lock =
          FileChannel.open(
              path.resolve(UNCLAIMED), StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
      TransientFolder folder = new TransientFolder(path, lock);
      OPEN.put(path, folder);
      if (tryLock(lock)) {
        Files.move(path.resolve(UNCLAIMED), path.resolve(LOCK));
      }
      return folder;
    } catch (IOException e) {
      throw MerqException.io("write in", parent, e);
    }
  }

  public Path path() {
    return path;
  }

  @Override
  public synchronized void close() {
    if (OPEN.containsKey(path)) {
      // On a signal, other threads may still be adding files.
      for (int attempt = 0; attempt < 5 && Files.exists(path); attempt++) {
        deleteQuietly(path);
      }
      try {
        lock.close();
      } catch (IOException e) {
        // The lock file is empty and already deleted: nothing is lost.
      }
      OPEN.remove(path);
    }
  }

  /** Some cluster file systems have no locks; their folders are never taken for abandoned. */
  private static boolean tryLock(FileChannel channel) {
    try {
      return channel.tryLock() != null;
    } catch (IOException | OverlappingFileLockException e) {
      return false;
    }
  }

  private static void removeAbandoned(Path parent) {
    try (DirectoryStream<Path> siblings = Files.newDirectoryStream(parent, PREFIX + "*")) {
      for (Path sibling : siblings) {
        if (!OPEN.containsKey(sibling) && isAbandoned(sibling)) {
          deleteQuietly(sibling);
        }
      }
    } catch (IOException e) {
      // A folder may be writable yet not listable; there is then nothing to tidy.
    }
  }

  private static boolean isAbandoned(Path folder) {
    try (FileChannel channel = FileChannel.open(folder.resolve(LOCK), StandardOpenOption.WRITE)) {
      return !Files.isSymbolicLink(folder) && tryLock(channel);
    } catch (IOException e) {
      return false;
    }
  }

  private static void deleteQuietly(Path folder) {
    try (Stream<Path> files = Files.walk(folder)) {
      files.sorted(Comparator.reverseOrder()).forEach(file -> file.toFile().delete());
    } catch (IOException | UncheckedIOException e) {
      // Another run is removing it too, or the next one will.
    }
  }
}
