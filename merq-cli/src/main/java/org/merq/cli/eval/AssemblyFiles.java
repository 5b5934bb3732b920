package org.merq.cli.eval;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.merq.cli.db.DatabaseOptions;
import org.merq.run.InputException;
import org.merq.seq.SequenceFiles;
import org.merq.seq.SequenceReader;

/** Checks assembly arguments before the reads take hours to count. */
public final class AssemblyFiles {
  private AssemblyFiles() {}

  /** Reads the start of each file but a pipe, which can be read only once. */
  public static void check(List<Path> files) {
    for (Path file : files) {
      if (DatabaseOptions.isDatabase(file) || Files.isDirectory(file)) {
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
}
