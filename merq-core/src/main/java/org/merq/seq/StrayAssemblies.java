package org.merq.seq;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.merq.run.InputException;

/** Refuses an assembly among reads, where it would support its own errors. */
public final class StrayAssemblies {
  /** A head with no more sequences is a whole file of so few, or they average 100 kb. */
  private static final int MAX_CONTIGS = 10;

  /** Even two haplotypes are under this share of their reads. */
  private static final double MAX_SHARE_OF_READS = 0.25;

  private StrayAssemblies() {}

  /**
   * For the read arguments of an evaluation, of which no pipe is opened. Where all of them are
   * assemblies, the k-mers will tell what is amiss.
   */
  public static void refuseAmong(List<Path> reads, List<Path> assemblies) {
    List<List<Path>> known = reads.stream().map(KnownFiles::behind).toList();
    // A pipe or a database is one input, of which no file is known.
    int inputs = known.stream().mapToInt(files -> Math.max(1, files.size())).sum();
    List<FileHead> heads =
        inputs > 1 ? fastaHeads(known.stream().flatMap(List::stream).toList()) : List.of();
    Set<Long> contigs =
        fastaHeads(heads.isEmpty() ? List.of() : assemblies).stream()
            .flatMap(head -> head.hashes().stream())
            .collect(Collectors.toSet());
    List<FileHead> strays =
        heads.stream()
            .filter(head -> hasFewContigs(head) || contigs.containsAll(head.hashes()))
            .toList();
    if (!strays.isEmpty() && strays.size() < inputs) {
      throw new InputException(
          strays.get(0).file(),
          "this is an assembly among the reads, where it would hide errors",
          "name the read files without it");
    }
  }

  /** Long reads in FASTA can look like contigs, but their owner can name them. */
  static void refuseIn(ReadFolder folder) {
    if (folder.files().size() < 2) {
      return;
    }
    List<FileHead> heads =
        fastaHeads(folder.files()).stream().filter(FileHead::isLongFasta).toList();
    long bytes = bytes(heads.stream().map(FileHead::file).toList());
    boolean little = bytes < MAX_SHARE_OF_READS * (bytes(folder.files()) - bytes);
    List<FileHead> strays = heads.stream().filter(head -> little || hasFewContigs(head)).toList();
    if (!strays.isEmpty() && strays.size() < folder.files().size()) {
      throw new InputException(
          strays.get(0).file(),
          "this looks like an assembly among the reads of " + folder.path(),
          "move it, or name the read files in place of their folder");
    }
  }

  private static boolean hasFewContigs(FileHead head) {
    // Reads of a whole small molecule repeat one another.
    int distinct = head.hashes().size();
    return head.isLongFasta() && distinct == head.reads().size() && distinct <= MAX_CONTIGS;
  }

  private static List<FileHead> fastaHeads(List<Path> files) {
    return files.stream()
        .filter(file -> SequenceFiles.formatOf(file).equals(Optional.of(SequenceFormat.FASTA)))
        .map(file -> FileHead.of(file, SequenceInput.of(file), MAX_CONTIGS + 1))
        .toList();
  }

  private static long bytes(List<Path> files) {
    return files.stream().mapToLong(SequenceFiles::checkReadable).sum();
  }
}
