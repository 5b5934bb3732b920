package org.merq.seq;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.merq.io.StandardStream;
import org.merq.io.TextInput;
import org.merq.run.InputException;
import org.merq.run.MerqException;

/** Replaces {@code @list} files by the paths in them. */
final class FileLists {

  private static final String ONE_PER_LINE = "write one path on each line";

  private FileLists() {}

  static List<Path> expand(List<Path> paths, InputStream stdin) {
    List<Path> files = new ArrayList<>();
    for (Path path : paths) {
      files.addAll(SequenceFiles.isList(path) ? readList(listOf(path), stdin) : List.of(path));
    }
    return files;
  }

  private static List<Path> readList(Path list, InputStream stdin) {
    String name = StandardStream.inputName(list);
    List<Path> entries = new ArrayList<>();
    try (BufferedReader reader = TextInput.open(Decompression.open(list, stdin))) {
      int line = 1;
      for (String text = reader.readLine(); text != null; text = reader.readLine(), line++) {
        FormatSniffer.refuseUtf16(name, text + "\n");
        String entry = text.strip().replaceFirst("^\"(.*)\"$", "$1");
        if (!entry.isEmpty() && !entry.startsWith("#")) {
          entries.add(locate(list, line, entry));
        }
      }
    } catch (IOException e) {
      throw MerqException.io("read", name, e);
    }
    if (entries.isEmpty()) {
      throw new InputException(name, "this list names no file", ONE_PER_LINE);
    }
    return entries;
  }

  /** Looks in the working folder, as other programs do, and beside the list. */
  private static Path locate(Path list, int line, String entry) throws IOException {
    String name = StandardStream.inputName(list);
    try {
      Path here = Path.of(entry);
      Path beside = list.resolveSibling(entry);
      if (Files.exists(here) && Files.exists(beside) && !Files.isSameFile(here, beside)) {
        throw new InputException(
            name,
            "line " + line,
            entry + " exists both in the working folder and beside the list",
            "write its whole path");
      }
      if (Files.exists(here) || Files.exists(beside)) {
        return Files.exists(here) ? here : beside;
      }
    } catch (InvalidPathException e) {
      throw new InputException(name, "line " + line, "this is not a path", ONE_PER_LINE);
    }
    throw entry.contains("\ufffd")
        ? new InputException(
            name, "line " + line, "this path is not UTF-8", "save the list as UTF-8")
        : new InputException(name, "line " + line, "there is no file " + entry, "check the path");
  }

  /** The file that an {@code @list} argument names. */
  static Path listOf(Path argument) {
    return Path.of(argument.toString().substring(1));
  }
}
