package org.merq.report;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.Optional;
import org.merq.run.Io;

/** One of the result folder's images, to embed in the page. */
record Picture(String title, String reading, String base64) {
  static Optional<Picture> read(Path file, String title, String reading) {
    if (!Files.exists(file)) {
      return Optional.empty();
    }
    return Io.get(
        "read",
        file,
        () ->
            Optional.of(
                new Picture(
                    title, reading, Base64.getEncoder().encodeToString(Files.readAllBytes(file)))));
  }
}
