package org.merq.run;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A failure whose message is written for the user: what went wrong, where, and what to do. */
public class MerqException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public MerqException(String message) {
    this(message, null);
  }

  public MerqException(String message, @Nullable Throwable cause) {
    super(TransientFolder.unstaged(message), cause);
  }

  /** Words a failed file operation, such as {@code io("write", path, e)}. */
  public static MerqException io(String action, Object file, IOException cause) {
    String name = TransientFolder.unstaged(file.toString());
    Optional<String> temporary = TransientFolder.parentOf(name);
    String place = temporary.map(folder -> "in " + folder).orElse(name);
    String reason = reason(cause);
    String remedy = remedy(reason, temporary.isPresent() ? "another --tmp" : "another path");
    return new MerqException("cannot " + action + " " + place + ": " + reason + remedy, cause);
  }

  private static String reason(IOException cause) {
    if (cause instanceof NoSuchFileException) {
      return "no such file or folder";
    }
    if (cause instanceof AccessDeniedException) {
      return "permission denied";
    }
    if (cause instanceof FileAlreadyExistsException) {
      return "a file of that name is in the way";
    }
    String reason = cause instanceof FileSystemException e ? e.getReason() : cause.getMessage();
    if (reason == null) {
      return cause.getClass().getSimpleName();
    }
    // The streams of java.io say "path (reason)".
    return cause instanceof FileNotFoundException
        ? reason.replaceFirst("(?s).* \\((.*)\\)$", "$1")
        : reason;
  }

  /** Java gives no error number, only the C library's text, which the launcher keeps English. */
  private static String remedy(String reason, String elsewhere) {
    return switch (reason) {
      case "no such file or folder", "No such file or directory", "Not a directory" ->
          "; check the path";
      case "permission denied", "Permission denied", "Operation not permitted" ->
          "; change the permissions or use " + elsewhere;
      case "a file of that name is in the way" -> "; move it or use " + elsewhere;
      case "No space left on device", "Disk quota exceeded" ->
          "; free some space or use " + elsewhere;
      case "File too large" -> "; raise 'ulimit -f' or use " + elsewhere;
      case "Read-only file system" -> "; use " + elsewhere;
      case "File name too long" -> "; use a shorter name";
      case "Too many open files" -> "; raise 'ulimit -n'";
      default -> "";
    };
  }
}
