package org.merq.seq;

import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.merq.io.StandardStream;
import org.merq.run.InputException;
import org.merq.run.Job;

/**
 * Where sequences come from.
 *
 * @param files files or pipes; {@code -} is standard input, a folder stands for the sequence files
 *     in it, and {@code @list} for the paths in that file
 * @param cramReference the FASTA file that CRAM files were written against
 * @param stdin what {@code -} reads; it is never closed
 * @param folders those that have been replaced by their files
 */
public record SequenceInput(
    List<Path> files, @Nullable Path cramReference, InputStream stdin, List<ReadFolder> folders) {
  public SequenceInput {
    files = List.copyOf(files);
    folders = List.copyOf(folders);
  }

  public SequenceInput(List<Path> files, @Nullable Path cramReference, InputStream stdin) {
    this(files, cramReference, stdin, List.of());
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
    List<Path> found = new ArrayList<>();
    List<ReadFolder> walked = new ArrayList<>(folders);
    for (Path path : FileLists.expand(files, stdin)) {
      if (!StandardStream.is(path) && Files.isDirectory(path)) {
        ReadFolder folder = ReadFolder.walk(path);
        walked.add(folder);
        found.addAll(folder.files());
      } else {
        found.add(path);
      }
    }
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
    return new SequenceInput(found, cramReference, stdin, walked);
  }

  /**
   * The expanded files, such that each read is in one of them. Copies are left out with a note.
   * Files that share only some reads, and an assembly in a folder of reads, are refused.
   */
  public List<Path> distinctFiles(Job job) {
    return compared(job).files();
  }

  FileCopies compared(Job job) {
    SequenceInput all = expanded();
    for (ReadFolder folder : all.folders) {
      int size = folder.files().size();
      job.monitor()
          .note(folder.path() + " holds " + size + " sequence file" + (size == 1 ? "" : "s"));
      folder.notes().forEach(job.monitor()::note);
      StrayAssemblies.refuseIn(folder);
    }
    return new FileCopies(all, job);
  }
}
