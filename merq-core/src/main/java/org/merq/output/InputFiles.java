package org.merq.output;

import com.google.common.base.Suppliers;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import org.merq.db.foreign.ForeignFormat;
import org.merq.run.MerqException;
import org.merq.run.UsageException;
import org.merq.seq.KnownFiles;

/** The files that a run reads, under any name: through links, lists, folders and redirection. */
final class InputFiles {
  private final Supplier<List<Path>> files;

  InputFiles(List<Path> arguments) {
    files =
        Suppliers.memoize(
            () ->
                arguments.stream()
                    .flatMap(KnownFiles::openedFor)
                    .flatMap(ForeignFormat::files)
                    .filter(Files::exists)
                    .toList());
  }

  boolean contains(Path file) {
    if (!Files.exists(file)) {
      return false;
    }
    try {
      for (Path input : files.get()) {
        if (Files.exists(input) && Files.isSameFile(file, input)) {
          return true;
        }
      }
      return false;
    } catch (IOException e) {
      throw MerqException.io("examine", file, e);
    }
  }

  void refuse(Path output) {
    if (contains(output)) {
      throw new UsageException(output + " is both an input and an output; choose another output");
    }
  }
}
