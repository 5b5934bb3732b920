package org.merq.seq;

import java.io.InputStream;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.merq.io.StandardStream;
import org.merq.run.InputException;

/**
 * Where sequences come from.
 *
 * @param files files or pipes; {@code -} is standard input, a folder stands for the sequence files
 *     in it, and {@code @list} for the paths in that file
 * @param cramReference the FASTA file that CRAM files were written against
 * @param stdin what {@code -} reads; it is never closed
 */
public record SequenceInput(List<Path> files, @Nullable Path cramReference, InputStream stdin) {
  public SequenceInput {
    files = List.copyOf(files);
  }

  public static SequenceInput of(List<Path> files) {
    return new SequenceInput(files, null, System.in);
  }

  public static SequenceInput of(Path file) {
    return of(List.of(file));
  }

  /**
   * This input with each folder and list replaced by its files. Fails on the first path that cannot
   * be read; pipes are not opened.
   */
  public SequenceInput expanded() {
    List<Path> found = FileLists.expand(files, stdin);
    Set<Path> pipes = new HashSet<>();
    for (Path file : found) {
      SequenceFiles.checkReadable(file);
      if (SequenceFiles.isPipe(file) && !pipes.add(file)) {
        throw new InputException(
            StandardStream.inputName(file),
            "a pipe can be read only once",
            "give it once, or use a file");
      }
    }
    if (cramReference != null) {
      SequenceFiles.checkReadable(cramReference);
    }
    return new SequenceInput(found, cramReference, stdin);
  }
}
