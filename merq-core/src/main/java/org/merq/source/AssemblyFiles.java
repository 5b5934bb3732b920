package org.merq.source;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.merq.run.InputException;
import org.merq.seq.SequenceFiles;
import org.merq.seq.SequenceFormat;
import org.merq.seq.SequenceReader;

/** Checks assembly arguments before the reads take hours to count. */
public final class AssemblyFiles {
  private AssemblyFiles() {}

  /** Reads the start of each file but a pipe, which can be read only once. */
  public static void check(List<Path> files) {
    for (Path file : files) {
      if (Sources.isDatabase(file) || Files.isDirectory(file)) {
        throw new InputException(
            file,
            "this is a database or a folder, where an assembly is expected",
            "give the reads' database first, and then the assemblies as FASTA");
      }
      if (SequenceFiles.isList(file)) {
        throw new InputException(
            file, "a list may hold reads, but not assemblies", "name each assembly");
      }
      if (Files.isRegularFile(file)) {
        try (SequenceReader reader = SequenceReader.open(file)) {
          reader.next();
        }
      }
    }
  }

  /** A pipe cannot be read again, and so is given the benefit of the doubt. */
  public static boolean hasReadFormat(Path file) {
    if (!Files.isRegularFile(file)) {
      return false;
    }
    try (SequenceReader reader = SequenceReader.open(file)) {
      return reader.format() != SequenceFormat.FASTA;
    }
  }
}
