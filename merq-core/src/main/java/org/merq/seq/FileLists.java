package org.merq.seq;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.merq.io.StandardStream;
import org.merq.io.TextInput;
import org.merq.run.InputException;
import org.merq.run.Job;
import org.merq.run.MerqException;
import org.merq.run.WarningCode;

/** Replaces folders and {@code @list} files by the read files that they stand for. */
final class FileLists {
  private static final Pattern READ_FILE_NAME =
      Pattern.compile("(?i).*\\.(fa|fas|fna|fasta|fq|fastq|sam|bam|cram)(\\.(gz|bgz|bz2|xz|zst))?");

  private static final String ONE_PER_LINE = "write one path on each line";

  private FileLists() {}

  static List<Path> expand(List<Path> paths, InputStream stdin) {
    List<Path> files = new ArrayList<>();
    for (Path path : paths) {
      List<Path> entries =
          SequenceFiles.isList(path) ? readList(listOf(path), stdin) : List.of(path);
      entries.forEach(entry -> files.addAll(filesAt(entry)));
    }
    return files;
  }

  /** Warns of what would inflate counts unnoticed, given an input and its expanded files. */
  static void review(SequenceInput input, List<Path> files, Job job) {
    Set<Path> seen = new HashSet<>();
    for (Path file : files) {
      if (!seen.add(file.toAbsolutePath().normalize())) {
        job.warn(
            WarningCode.REPEATED_INPUT,
            "%s is given more than once, and is counted each time.",
            file);
      }
    }
    for (Path path : input.files()) {
      if (isFolder(path)) {
        List<Path> inside = filesAt(path);
        String ending = inside.size() == 1 ? "" : "s";
        job.monitor().note(path + " holds " + inside.size() + " sequence file" + ending);
        Set<SequenceFormat> formats = EnumSet.noneOf(SequenceFormat.class);
        inside.forEach(file -> SequenceFiles.formatOf(file).ifPresent(formats::add));
        if (formats.size() > 1) {
          job.warn(
              WarningCode.MIXED_FOLDER,
              "%s holds files of the formats %s, and all are counted; name the read files if some are"
                  + " assemblies or copies.",
              path,
              formats);
        }
      }
    }
  }

  private static boolean isFolder(Path path) {
    return !StandardStream.is(path) && Files.isDirectory(path);
  }

  private static List<Path> filesAt(Path path) {
    if (!isFolder(path)) {
      return List.of(path);
    }
    try (Stream<Path> entries = Files.list(path)) {
      List<Path> files = entries.filter(FileLists::isReadFile).sorted().toList();
      if (files.isEmpty()) {
        throw new InputException(
            path, "this folder holds no sequence file", "give the folder that holds the reads");
      }
      return files;
    } catch (IOException e) {
      throw MerqException.io("read", path, e);
    }
  }

  /** The name counts too, so that a broken read file or link is reported and not passed over. */
  private static boolean isReadFile(Path file) {
    String name = String.valueOf(file.getFileName());
    return !name.startsWith(".")
        && !Files.isDirectory(file)
        && (READ_FILE_NAME.matcher(name).matches() || SequenceFiles.looksLikeSequence(file));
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

  /** Looks in the working folder, as other programs do, and then beside the list. */
  private static Path locate(Path list, int line, String entry) {
    String name = StandardStream.inputName(list);
    try {
      for (Path path : List.of(Path.of(entry), list.resolveSibling(entry))) {
        if (Files.exists(path)) {
          return path;
        }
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
