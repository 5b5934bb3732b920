package org.merq.output;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Objects;

/** Moves of files that can be taken back. None replaces a file. */
final class Moves {
  private record Move(Path from, Path to) {}

  private final Deque<Move> done = new ArrayDeque<>();

  void move(Path from, Path to) throws IOException {
    Path parent = Objects.requireNonNull(to.toAbsolutePath().getParent());
    if (!Files.isDirectory(parent)) {
      Files.createDirectories(parent);
    }
    Files.move(from, to);
    done.push(new Move(from, to));
  }

  /** Takes back the last move first. */
  void undo() throws IOException {
    for (Move move : done) {
      Files.move(move.to(), move.from());
    }
  }
}
