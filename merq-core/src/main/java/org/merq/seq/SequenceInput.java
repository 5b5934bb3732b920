package org.merq.seq;

import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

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
}
