package org.merq.io;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.zip.CRC32C;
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

  /** Sends what has been written to disk, unless the file is a temporary one. */
  public void force() {
    if (!TransientFolder.isTemporary(target)) {
      try (FileChannel channel = FileChannel.open(staged, StandardOpenOption.WRITE)) {
        channel.force(true);
      } catch (IOException e) {
        throw MerqException.io("write", target, e);
      }
    }
  }

  /** Forces the content, and gives it its name and the mode of the file that it replaces. */
  public void commit() {
    force();
    try {
      if (Files.exists(target)) {
        setMode(staged, Files.readAttributes(target, PosixFileAttributes.class));
      }
      Files.move(staged, target, StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException e) {
      throw MerqException.io("write", target, e);
    }
  }

  /** Gives a file the group and permissions of the one that it replaces: genomes are private. */
  public static void setMode(Path file, PosixFileAttributes old) throws IOException {
    PosixFileAttributeView view = Files.getFileAttributeView(file, PosixFileAttributeView.class);
    Set<PosixFilePermission> mode = new HashSet<>(old.permissions());
    try {
      if (!view.readAttributes().group().equals(old.group())) {
        view.setGroup(old.group());
      }
    } catch (IOException notAMember) {
      mode.removeAll(PosixFilePermissions.fromString("---rwx---"));
    }
    if (!view.readAttributes().permissions().equals(mode)) {
      view.setPermissions(mode);
    }
  }

  /** By which a file is known again. */
  public static String checksum(Path file) {
    try (FileChannel channel = FileChannel.open(file)) {
      CRC32C sum = new CRC32C();
      for (ByteBuffer bytes = ByteBuffer.allocate(1 << 16); channel.read(bytes.clear()) >= 0; ) {
        sum.update(bytes.flip());
      }
      return Long.toHexString(channel.size() << Integer.SIZE | sum.getValue());
    } catch (IOException e) {
      throw MerqException.io("read", file, e);
    }
  }

  @Override
  public void close() {
    folder.close();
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
