package org.merq.run;

import java.nio.file.Path;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** A job's folder of temporary files, made on first use. */
public final class Scratch {
  private final Path parent;
  private @Nullable TransientFolder folder;
  private int names;

  Scratch(Path parent) {
    this.parent = parent;
  }

  /** A path that does not exist yet. Whatever is put there goes when the job closes. */
  public synchronized Path newPath(String suffix) {
    if (folder == null) {
      folder = TransientFolder.create(parent);
    }
    return folder.path().resolve(names++ + suffix);
  }

  /** Warns of a full disk before the work rather than hours into it. */
  public void require(long bytes, String purpose) {
    long free = parent.toFile().getUsableSpace();
    if (free < bytes) {
      throw new MerqException(
          String.format(
              Locale.ROOT,
              "%s needs at least %,d MB of temporary space, but %s has %,d MB free;"
                  + " point --tmp at a larger disk or raise --memory",
              purpose,
              bytes / 1_000_000,
              parent,
              free / 1_000_000));
    }
  }

  synchronized void close() {
    if (folder != null) {
      folder.close();
      folder = null;
    }
  }
}
