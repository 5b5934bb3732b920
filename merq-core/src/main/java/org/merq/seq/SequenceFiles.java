package org.merq.seq;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Optional;
import org.merq.io.StandardStream;
import org.merq.run.InputException;
import org.merq.run.MerqException;
import org.merq.seq.compression.PeekStream;

/** Questions about paths that are given as sequence input. */
public final class SequenceFiles {
  private SequenceFiles() {}

  /** Whether this is a regular file whose first bytes, once decompressed, are of a known format. */
  public static boolean looksLikeSequence(Path file) {
    return formatOf(file).isPresent();
  }

  static Optional<SequenceFormat> formatOf(Path file) {
    if (isPipe(file)) {
      return Optional.empty();
    }
    try (PeekStream in =
        Decompression.openSequences(
            file, InputStream.nullInputStream(), bytes -> {}, Optional.empty())
            .stream()) {
      return FormatSniffer.recognise(in.head());
    } catch (IOException e) {
      throw MerqException.io("read", file, e);
    }
  }

  /** Whether the path has the form {@code @list}, and is not itself the name of a file. */
  public static boolean isList(Path path) {
    return path.toString().startsWith("@") && !Files.exists(path);
  }

  /** Whether the path is anything but a regular file, and so can be read once at most. */
  static boolean isPipe(Path file) {
    return StandardStream.is(file) || !Files.isRegularFile(file);
  }

  /** Checks a path without opening it, and returns its size, or 0 for a pipe. */
  static long checkReadable(Path file) {
    if (StandardStream.is(file)) {
      return 0;
    }
    try {
      BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
      if (attributes.isDirectory()) {
        throw new InputException(file, "this is a folder", "give a file");
      }
      if (!Files.isReadable(file)) {
        throw new AccessDeniedException(file.toString());
      }
      return attributes.isRegularFile() ? attributes.size() : 0;
    } catch (IOException e) {
      throw MerqException.io("read", file, e);
    }
  }
}
