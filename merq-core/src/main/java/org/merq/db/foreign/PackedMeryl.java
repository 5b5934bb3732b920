package org.merq.db.foreign;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.apache.commons.io.input.ProxyInputStream;
import org.jspecify.annotations.Nullable;
import org.merq.run.InputException;
import org.merq.run.Job;
import org.merq.run.MerqException;
import org.merq.run.Monitor;
import org.merq.seq.Decompression;

/**
 * Unpacks a meryl folder from a tar archive. Only the last part of an entry's name is used, and
 * only if it is a name that meryl gives, so nothing can land outside the folder.
 */
final class PackedMeryl {
  /** A meryl database has 129 files. */
  static final int MAX_ENTRIES = 10_000;

  /** meryl's data shrink to about a third when compressed, and its indexes to much less. */
  private static final long MAX_EXPANSION = 100;

  private static final long FREE_BYTES = 256 << 20;

  /** Long names and extended headers are read into memory, and can be chained. */
  private static final long MAX_HEADER_BYTES = 1 << 16;

  private static final Pattern WANTED =
      Pattern.compile("(.*/)?(" + MerylDatabase.INDEX + "|0x[01]{1,12}\\.merylData)");

  private final Path archive;
  private final Path folder;
  private final Job job;

  /** The folder within the archive that holds the database. */
  private @Nullable String home;

  /** How many more bytes may be read before the next entry must start. */
  private long allowance;

  private PackedMeryl(Path archive, Path folder, Job job) {
    this.archive = archive;
    this.folder = folder;
    this.job = job;
  }

  /** Writes the database's files into a new folder. */
  static void unpack(Path archive, Path folder, Job job) {
    PackedMeryl packed = new PackedMeryl(archive, folder, job);
    try (InputStream in = Decompression.open(archive, InputStream.nullInputStream());
        Monitor.Progress progress = job.monitor().begin("Unpacking " + archive, 0)) {
      Files.createDirectory(folder);
      packed.unpack(
          packed.rationed(in), FREE_BYTES + MAX_EXPANSION * Files.size(archive), progress);
    } catch (IOException e) {
      throw MerqException.io("unpack", archive, e);
    }
  }

  private void unpack(InputStream in, long limit, Monitor.Progress progress) throws IOException {
    TarArchiveInputStream tar = new TarArchiveInputStream(in);
    long room = limit;
    int entries = 0;
    for (TarArchiveEntry entry = next(tar); entry != null; entry = next(tar)) {
      if (++entries > MAX_ENTRIES) {
        throw refusal("it has more than " + MAX_ENTRIES + " entries");
      }
      long size = Math.max(entry.getSize(), entry.getRealSize());
      if (size > room) {
        throw refusal("it unpacks to more than " + MAX_EXPANSION + " times its size");
      }
      room -= size;
      allowance += size;
      Matcher name = WANTED.matcher(entry.getName());
      if (name.matches()) {
        extract(tar, entry, Objects.requireNonNullElse(name.group(1), ""), name.group(2));
      }
      tar.transferTo(OutputStream.nullOutputStream());
      progress.advance(size);
    }
    // The compression's checksum comes after the archive's padding.
    allowance = room;
    in.transferTo(OutputStream.nullOutputStream());
    if (home == null) {
      throw refusal("this archive holds no meryl database");
    }
  }

  private @Nullable TarArchiveEntry next(TarArchiveInputStream tar) {
    allowance = MAX_HEADER_BYTES;
    try {
      return tar.getNextEntry();
    } catch (IOException | IllegalArgumentException | ArithmeticException e) {
      throw refusal("the archive is cut short or damaged (" + e.getMessage() + ")");
    }
  }

  private void extract(InputStream content, TarArchiveEntry entry, String parent, String name)
      throws IOException {
    Path file = folder.resolve(name);
    if ((home != null && !home.equals(parent)) || Files.exists(file)) {
      throw refusal("it holds more than one meryl database");
    }
    if (entry.isSymbolicLink() || entry.isLink()) {
      throw refusal("its entry " + name + " is a link, not a file");
    }
    home = parent;
    job.scratch().require(entry.getRealSize(), "Unpacking " + archive);
    Files.copy(content, file);
  }

  private InputStream rationed(InputStream in) {
    return new ProxyInputStream(in) {
      @Override
      protected void afterRead(int bytes) {
        allowance -= Math.max(0, bytes);
        if (allowance < 0) {
          throw refusal("it holds far more than its entries account for");
        }
      }
    };
  }

  private InputException refusal(String problem) {
    return new InputException(
        archive, problem, "give the meryl folder itself, or pack it alone with 'tar -czhf'");
  }
}
