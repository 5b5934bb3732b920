package org.merq.run;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A job's folder of temporary files, made on first use. */
public final class Scratch {
  private final Path parent;
  private @Nullable TransientFolder folder;
  private int names;

  Scratch(Path parent) {
    this.parent = parent;
    // What a killed run left must go even if this one needs no temporary file.
    TransientFolder.removeAbandoned(parent);
  }

  /** A path that does not exist yet. Whatever is put there goes when the job closes. */
  public synchronized Path newPath(String suffix) {
    if (folder == null) {
      folder = TransientFolder.create(parent);
      keepPrivate(folder.path());
    }
    return folder.path().resolve(names++ + suffix);
  }

  /** The size of the temporary files just now. */
  public long bytes() {
    File made;
    synchronized (this) {
      made = folder == null ? null : folder.path().toFile();
    }
    return made == null ? 0 : bytesIn(made);
  }

  /** Files come and go meanwhile, and one that is gone has the length 0. */
  private static long bytesIn(File file) {
    File[] inside = file.listFiles();
    return inside == null ? file.length() : Arrays.stream(inside).mapToLong(Scratch::bytesIn).sum();
  }

  /** Refuses work that is certain to fill the disk, rather than failing hours into it. */
  public void require(long bytes, String purpose) {
    Optional<String> shortage = shortage(bytes, purpose + " needs at least");
    if (shortage.isPresent()) {
      throw new MerqException(shortage.get());
    }
  }

  /** A warning for work that is likely to fill the disk. */
  public Optional<Warning> forecast(long bytes, String purpose) {
    return shortage(bytes, purpose + " may need about")
        .map(message -> WarningCode.LOW_DISK.saying(message));
  }

  synchronized void close() {
    if (folder != null) {
      folder.close();
      folder = null;
    }
  }

  private Optional<String> shortage(long bytes, String need) {
    File disk = parent.toFile();
    long free = disk.getUsableSpace();
    // Some network file systems report no size at all.
    if (free >= bytes || disk.getTotalSpace() == 0) {
      return Optional.empty();
    }
    return Optional.of(
        String.format(
            Locale.ROOT,
            "%s %,d MB of temporary space, but %s has %,d MB free;"
                + " point --tmp at a larger disk or raise --memory",
            need,
            (bytes + 999_999) / 1_000_000,
            parent,
            free / 1_000_000));
  }

  /** Temporary folders are shared between users, and the files hold someone's genome. */
  private static void keepPrivate(Path folder) {
    try {
      Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("rwx------"));
    } catch (IOException | UnsupportedOperationException e) {
      // The file system has no such permissions.
    }
  }
}
