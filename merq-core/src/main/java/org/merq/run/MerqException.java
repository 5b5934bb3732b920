package org.merq.run;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import org.jspecify.annotations.Nullable;

/** A failure whose message is written for the user: what went wrong, where, and what to do. */
public class MerqException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public MerqException(String message) {
    super(message);
  }

  public MerqException(String message, @Nullable Throwable cause) {
    super(message, cause);
  }

  /** Words a failed file operation, such as {@code io("write", path, e)}. */
  public static MerqException io(String action, Object file, IOException cause) {
    return new MerqException("cannot " + action + " " + file + ": " + reason(cause), cause);
  }

  private static String reason(IOException cause) {
    if (cause instanceof NoSuchFileException) {
      return "no such file or folder; check the path";
    }
    if (cause instanceof AccessDeniedException) {
      return "permission denied; change the permissions or use another path";
    }
    if (cause instanceof FileAlreadyExistsException) {
      return "a file of that name is in the way; move it or use another path";
    }
    String reason = cause instanceof FileSystemException e ? e.getReason() : cause.getMessage();
    if (reason == null) {
      return cause.getClass().getSimpleName();
    }
    boolean full = reason.contains("No space left") || reason.contains("quota");
    return full ? reason + "; free some space, or point -o or --tmp at another disk" : reason;
  }
}
