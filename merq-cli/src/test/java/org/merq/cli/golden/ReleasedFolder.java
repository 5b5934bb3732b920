package org.merq.cli.golden;

import com.google.common.io.Resources;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;

/**
 * The folder that {@code merq eval} 1.0.0 wrote for the trio of {@link GoldenInputs}, with the
 * assemblies hap1 and hap2. Its plots and report are left out, for size.
 */
public final class ReleasedFolder {
  private ReleasedFolder() {}

  /** Unpacks it as {@code results} below {@code parent}, and returns that folder. */
  public static Path unpack(Path parent) throws IOException {
    return unpack(parent, "trio-1.0.0.zip");
  }

  /** Likewise the folder that 1.1.0 wrote for joined1 and joined2, with long reads. */
  static Path unpackWithLongReads(Path parent) throws IOException {
    return unpack(parent, "long-reads-1.1.0.zip");
  }

  private static Path unpack(Path parent, String name) throws IOException {
    Path folder = parent.resolve("results");
    var archive = Resources.getResource(ReleasedFolder.class, name);
    try (var zip = new ZipInputStream(archive.openStream())) {
      for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
        Path file = folder.resolve(entry.getName());
        Files.createDirectories(file.getParent());
        Files.copy(zip, file);
      }
    }
    return folder;
  }

  /** The plots that 1.0.0 drew, relative to a folder that has just been unpacked. */
  public static List<String> plots(Path folder) throws IOException {
    return Files.readAllLines(folder.resolve(".merq-eval.files")).stream()
        .filter(file -> file.endsWith(".png"))
        .toList();
  }
}
