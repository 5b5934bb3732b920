package org.merq.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.collect.Lists;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.merq.run.MerqException;

/** The hidden lists that say which of a folder's files each command wrote. */
final class Manifests {
  private static final String PREFIX = ".merq-";
  private static final String ENDING = ".files";

  private Manifests() {}

  static String nameOf(String owner) {
    return PREFIX + owner + ENDING;
  }

  /** The files listed; none if there is no such list. */
  static List<String> read(Path manifest) {
    try {
      return Files.exists(manifest)
          ? new String(Files.readAllBytes(manifest), UTF_8)
              .lines()
              .filter(Manifests::isInside)
              .toList()
          : List.of();
    } catch (IOException e) {
      throw MerqException.io("read", manifest, e);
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

  /**
   * A command's earlier outputs, and what {@code merq plot} drew from them: all its figures but
   * those that another command in the folder has as PNG.
   */
  static List<String> withRedrawn(Path manifest, List<String> earlier) {
    List<String> outdated = new ArrayList<>(earlier);
    if (!earlier.isEmpty() && !isRedrawn(manifest)) {
      List<Path> all = in(manifest.resolveSibling("."));
      Set<String> others = new HashSet<>();
      all.stream()
          .filter(other -> !isRedrawn(other) && !other.endsWith(manifest.getFileName()))
          .forEach(other -> others.addAll(read(other)));
      all.stream()
          .filter(Manifests::isRedrawn)
          .flatMap(redrawn -> read(redrawn).stream())
          .filter(figure -> !others.contains(figure.replaceFirst("\\.[a-z]+$", ".png")))
          .forEach(outdated::add);
    }
    return outdated;
  }

  /** Takes the figures that are gone off the lists of {@code merq plot}. */
  static void forgetRemoved(Path folder) {
    for (Path manifest : in(folder).stream().filter(Manifests::isRedrawn).toList()) {
      List<String> left =
          read(manifest).stream().filter(name -> Files.exists(folder.resolve(name))).toList();
      try {
        if (left.isEmpty()) {
          Files.delete(manifest);
        } else {
          Files.write(manifest, left);
        }
      } catch (IOException e) {
        throw MerqException.io("write", manifest, e);
      }
    }
  }

  private static boolean isRedrawn(Path manifest) {
    return String.valueOf(manifest.getFileName()).startsWith(PREFIX + ResultFolder.REDRAWN);
  }

  private static List<Path> in(Path folder) {
    try (DirectoryStream<Path> files = Files.newDirectoryStream(folder, PREFIX + "*" + ENDING)) {
      return Lists.newArrayList(files);
    } catch (IOException e) {
      throw MerqException.io("read", folder, e);
    }
  }
}
