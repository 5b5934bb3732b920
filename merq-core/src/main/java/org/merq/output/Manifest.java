package org.merq.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.Strings;
import com.google.common.collect.Lists;
import com.google.common.collect.SetMultimap;
import com.google.common.collect.Streams;
import com.google.common.collect.TreeMultimap;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.merq.run.MerqException;

/**
 * The hidden list of the files that one command wrote in a folder.
 *
 * @param origin as {@link Guard#origin} has it; empty up to release 1.1.0
 * @param checksums by name; empty up to release 1.1.0, and two while a file is being replaced
 */
record Manifest(Path file, String origin, SetMultimap<String, String> checksums) {
  private static final String PREFIX = ".merq-";
  private static final String ENDING = ".files";

  /** No name starts with a slash, so one marks the origin and each checksum. */
  private static final Pattern LINE = Pattern.compile("(?s)(?:/([0-9a-f]*)/)?(.*)");

  /** A command's own list, which is empty if it has written nothing in the folder. */
  static Manifest among(List<Manifest> all, Path folder, String owner) {
    Path file = folder.resolve(PREFIX + owner + ENDING);
    return all.stream()
        .filter(one -> one.file.equals(file))
        .findAny()
        .orElseGet(() -> new Manifest(file, "", TreeMultimap.create()));
  }

  static List<Manifest> all(Path folder) {
    try (DirectoryStream<Path> files = Files.newDirectoryStream(folder, PREFIX + "*" + ENDING)) {
      return Streams.stream(files).map(Manifest::read).toList();
    } catch (IOException e) {
      throw MerqException.io("read", folder, e);
    }
  }

  /** Neither a prefix that the user gave nor an edited manifest may reach outside the folder. */
  static boolean isInside(String name) {
    try {
      Path path = Path.of(name).normalize();
      return !name.isEmpty() && !path.isAbsolute() && !path.startsWith("..");
    } catch (InvalidPathException e) {
      return false;
    }
  }

  Set<String> names() {
    return checksums.keySet();
  }

  /** Whether this command wrote a file with this checksum, for all that the list can tell. */
  boolean vouchesFor(String name, String checksum) {
    return checksums.containsEntry(name, checksum) || checksums.containsEntry(name, "");
  }

  /** Its owner, without any file prefix. */
  String command() {
    return String.valueOf(file.getFileName())
        .substring(PREFIX.length())
        .replaceFirst("(?s)[-.].*", "");
  }

  boolean isRedrawn() {
    return String.valueOf(file.getFileName()).startsWith(PREFIX + ResultFolder.REDRAWN);
  }

  /**
   * What {@code merq plot} drew from this command's tables, and not from another's in the folder.
   */
  Set<String> redrawn(List<Manifest> all) {
    Set<String> others = new HashSet<>();
    all.stream()
        .filter(other -> !other.isRedrawn() && !other.file.equals(file))
        .forEach(other -> others.addAll(other.names()));
    return all.stream()
        .filter(plots -> plots.isRedrawn() && !isRedrawn() && !names().isEmpty())
        .flatMap(plots -> plots.names().stream())
        .filter(figure -> !others.contains(figure.replaceFirst("\\.[a-z]+$", ".png")))
        .collect(Collectors.toSet());
  }

  /** Takes the files that are gone off the list. */
  void forgetRemoved() {
    names().removeIf(name -> !Files.exists(file.resolveSibling(name)));
    try {
      if (names().isEmpty()) {
        Files.delete(file);
      } else {
        write(file);
      }
    } catch (IOException e) {
      throw MerqException.io("write", file, e);
    }
  }

  Path write(Path to) throws IOException {
    List<String> lines = Lists.newArrayList("///" + origin);
    checksums.forEach((name, checksum) -> lines.add("/" + checksum + "/" + name));
    return Files.write(to, lines);
  }

  private static Manifest read(Path file) {
    String origin = "";
    SetMultimap<String, String> checksums = TreeMultimap.create();
    try {
      for (String line : new String(Files.readAllBytes(file), UTF_8).lines().toList()) {
        Matcher parts = LINE.matcher(line);
        if (line.startsWith("///")) {
          origin = line.substring(3);
        } else if (parts.matches() && isInside(parts.group(2))) {
          checksums.put(parts.group(2), Strings.nullToEmpty(parts.group(1)));
        }
      }
    } catch (NoSuchFileException e) {
      // Another command has just removed its last file.
    } catch (IOException e) {
      throw MerqException.io("read", file, e);
    }
    return new Manifest(file, origin, checksums);
  }
}
