package org.merq.run;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileAttribute;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.util.Comparator;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ThreadLocalRandom;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A hidden folder that does not outlive its process. It goes on close or on a signal; after {@code
 * kill -9} its lock is free, and the next run that makes one beside it removes it.
 */
public final class TransientFolder implements AutoCloseable {
  private static final String PREFIX = ".merq-tmp-";
  private static final String LOCAL_PREFIX = PREFIX + hostTag() + "-";
  private static final String LOCK = ".lock";

  /** The lock file's name until it is locked, and for good where the file system has no locks. */
  private static final String UNCLAIMED = ".claiming";

  /** What waits here may be bound for a private file. */
  private static final FileAttribute<?> PRIVATE =
      PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------"));

  private static final String STAGED = "staged";
  private static final String NAME = Pattern.quote(PREFIX) + "[0-9a-f-]+";
  private static final Pattern STAGING_PART = Pattern.compile(NAME + "/" + STAGED + "/");
  private static final Pattern INSIDE = Pattern.compile("/" + NAME + "(/|$)");

  /** Longer than a live run leaves all of its files untouched. */
  private static final Duration LONG_IDLE = Duration.ofDays(7);

  /** Closing any channel to a file drops the process's lock on it, so never probe our own. */
  private static final Set<String> OPEN = ConcurrentHashMap.newKeySet();

  private final Path path;
  private final Runnable removal = this::remove;
  private @Nullable FileChannel lock;

  private TransientFolder(Path path) {
    this.path = path;
  }

  /** Makes a new folder inside {@code parent}, which must exist. Fails if the disk is full. */
  public static TransientFolder create(Path parent) {
    removeAbandoned(parent);
    String name = LOCAL_PREFIX + Long.toHexString(ThreadLocalRandom.current().nextLong());
    TransientFolder folder = new TransientFolder(parent.toAbsolutePath().resolve(name));
    return Shutdown.holdOff(
        () -> {
          OPEN.add(name);
          Shutdown.register(folder.removal);
          try {
            folder.claim();
            return folder;
          } catch (IOException e) {
            folder.close();
            throw MerqException.io("write in", parent, e);
          }
        });
  }

  public Path path() {
    return path;
  }

  /** Where files wait that are bound for the parent folder. Messages call them by their goal. */
  public Path staging() {
    return path.resolve(STAGED);
  }

  @Override
  public void close() {
    Shutdown.runNow(removal);
  }

  /** Whether a file lies in such a folder, and is not waiting to leave it. */
  public static boolean isTemporary(Path file) {
    return parentOf(unstaged(file.toString())).isPresent();
  }

  /** The text with each staged file's path replaced by the path that the file is to have. */
  static String unstaged(String text) {
    return STAGING_PART.matcher(text).replaceAll("");
  }

  /** If the path is that of a temporary file, the folder that the user chose for those. */
  static Optional<String> parentOf(String path) {
    Matcher inside = INSIDE.matcher(path);
    return inside.find() ? Optional.of(path.substring(0, inside.start())) : Optional.empty();
  }

  /** Removes the folders that killed runs have left in {@code parent}. */
  static synchronized void removeAbandoned(Path parent) {
    try (DirectoryStream<Path> siblings = Files.newDirectoryStream(parent, PREFIX + "*")) {
      for (Path sibling : siblings) {
        if (isAbandoned(sibling)) {
          deleteQuietly(sibling);
        }
      }
    } catch (IOException | DirectoryIteratorException e) {
      // A folder may be writable yet not listable; there is then nothing to tidy.
    }
  }

  private void claim() throws IOException {
    Path file = Files.createDirectory(path, PRIVATE).resolve(UNCLAIMED);
    lock = FileChannel.open(file, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
    // An empty file fits on a full disk.
    lock.write(ByteBuffer.allocate(1));
    if (tryLock(lock)) {
      Files.move(file, path.resolve(LOCK));
    }
  }

  private void remove() {
    deleteQuietly(path);
    try {
      if (lock != null) {
        lock.close();
      }
    } catch (IOException e) {
      // The lock file is already deleted: nothing is lost.
    }
    // NFS keeps a folder while a file in it is open, and on a signal others may still add files.
    for (int attempt = 0; attempt < 5 && Files.exists(path); attempt++) {
      deleteQuietly(path);
    }
    OPEN.remove(String.valueOf(path.getFileName()));
  }

  /** Lustre and NFS can be mounted with locks that other nodes do not see, or with none. */
  private static boolean isAbandoned(Path folder) {
    String name = String.valueOf(folder.getFileName());
    if (OPEN.contains(name) || !Files.isDirectory(folder, LinkOption.NOFOLLOW_LINKS)) {
      return false;
    }
    if (!Files.exists(folder.resolve(LOCK))) {
      return isLongIdle(folder);
    }
    try (FileChannel channel = FileChannel.open(folder.resolve(LOCK), StandardOpenOption.WRITE)) {
      return tryLock(channel) && (name.startsWith(LOCAL_PREFIX) || isLongIdle(folder));
    } catch (IOException e) {
      return false;
    }
  }

  private static boolean isLongIdle(Path folder) {
    long since = System.currentTimeMillis() - LONG_IDLE.toMillis();
    try (Stream<Path> files = Files.walk(folder)) {
      return files.allMatch(file -> file.toFile().lastModified() < since);
    } catch (IOException | UncheckedIOException e) {
      return false;
    }
  }

  private static boolean tryLock(FileChannel channel) {
    try {
      return channel.tryLock() != null;
    } catch (IOException | OverlappingFileLockException e) {
      return false;
    }
  }

  /** The lock file goes last, so that a removal that is cut short can be finished. */
  private static void deleteQuietly(Path folder) {
    try (Stream<Path> files = Files.walk(folder)) {
      files.sorted(Comparator.reverseOrder()).forEach(file -> file.toFile().delete());
    } catch (IOException | UncheckedIOException e) {
      // Another run is removing it too, or the next one will.
    }
  }

  /** Java's own way to the host's name would ask a name server. */
  private static String hostTag() {
    try {
      return Integer.toHexString(Files.readString(Path.of("/proc/sys/kernel/hostname")).hashCode());
    } catch (IOException e) {
      return "0";
    }
  }
}
