package org.merq.seq;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.merq.io.StandardStream;
import org.merq.run.MerqException;

/** Looks at input arguments ahead of their reader, and so never opens a pipe. */
public final class KnownFiles {
  private KnownFiles() {}

  /** The regular files that an argument is, holds or lists. */
  public static List<Path> behind(Path argument) {
    if (SequenceFiles.isList(argument) && SequenceFiles.isPipe(FileLists.listOf(argument))) {
      return List.of();
    }
    try {
      return SequenceInput.of(argument).expanded().files().stream()
          .filter(file -> !SequenceFiles.isPipe(file))
          .toList();
    } catch (MerqException e) {
      // Whoever reads the argument reports this, or knows it for a database.
      return List.of();
    }
  }

  /** Every path that reading an argument opens: those {@link #behind} it, and a list itself. */
  public static Stream<Path> openedFor(Path argument) {
    if (StandardStream.is(argument)) {
      return Stream.of(Path.of("/dev/stdin")).filter(Files::isRegularFile);
    }
    Path named = SequenceFiles.isList(argument) ? FileLists.listOf(argument) : argument;
    return Stream.concat(Stream.of(named), behind(argument).stream());
  }
}
