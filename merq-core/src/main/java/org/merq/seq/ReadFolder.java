package org.merq.seq;

import com.google.common.collect.ImmutableList;
import com.google.common.io.MoreFiles;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.merq.run.InputException;
import org.merq.run.Io;

/**
 * A folder that was given in place of read files.
 *
 * @param files the sequence files in it and in its subfolders
 * @param notes what was passed over, and why
 */
public record ReadFolder(Path path, List<Path> files, List<String> notes) {
  private static final Pattern READ_FILE_NAME =
      Pattern.compile("(?i).*\\.(fa|fas|fna|fasta|fq|fastq|sam|bam|cram)(\\.(gz|bgz|bz2|xz|zst))?");

  /** As MinKNOW, Guppy and PacBio's instruments name them. */
  private static final Pattern FAILED_READS = Pattern.compile("((fastq|bam)_)?fail|fail_reads");

  private static final Pattern BARCODE = Pattern.compile("barcode\\d+");

  static ReadFolder walk(Path path) {
    ReadFolder folder = new ReadFolder(path, new ArrayList<>(), new ArrayList<>());
    Io.run("read", path, () -> folder.add(path, new HashSet<>(), new HashSet<>()));
    if (folder.files.isEmpty()) {
      throw new InputException(
          path, "this folder holds no sequence file", "give the folder that holds the reads");
    }
    folder.refuseSeveralBarcodes();
    return folder;
  }

  private void add(Path folder, Set<Path> visited, Set<Path> results) throws IOException {
    Path real = folder.toRealPath();
    // A link that points upwards would bring in all that lies beside the folder.
    if ((!visited.isEmpty() && path.toRealPath().startsWith(real)) || !visited.add(real)) {
      return;
    }
    if (!folder.equals(path) && results.addAll(resultsIn(folder))) {
      notes.add("merq's own results in " + folder + " are left out");
    }
    for (Path entry : ImmutableList.sortedCopyOf(MoreFiles.listFiles(folder))) {
      String name = String.valueOf(entry.getFileName());
      if (name.startsWith(".") || results.contains(entry)) {
        continue;
      }
      if (!Files.isDirectory(entry)) {
        // The name counts too, so that a broken read file or link is reported.
        if (READ_FILE_NAME.matcher(name).matches() || SequenceFiles.looksLikeSequence(entry)) {
          files.add(entry);
        }
      } else if (FAILED_READS.matcher(name).matches()) {
        notes.add(entry + " is left out: its reads failed the sequencer's filter");
      } else {
        add(entry, visited, results);
      }
    }
  }

  /** The files that a result folder's hidden manifests list, each after its checksum. */
  private static List<Path> resultsIn(Path folder) throws IOException {
    List<Path> results = new ArrayList<>();
    try (DirectoryStream<Path> manifests = Files.newDirectoryStream(folder, ".merq-*.files")) {
      for (Path manifest : manifests) {
        for (String line : Files.readAllLines(manifest)) {
          results.add(folder.resolve(line.replaceFirst("^/[0-9a-f]*/", "")));
        }
      }
    }
    return results;
  }

  private void refuseSeveralBarcodes() {
    List<String> barcodes =
        files.stream()
            .map(file -> String.valueOf(path.relativize(file).getParent()))
            .flatMap(inner -> BARCODE.matcher(inner).results().map(MatchResult::group))
            .distinct()
            .toList();
    if (barcodes.size() > 1) {
      throw new InputException(
          path,
          "it holds "
              + barcodes.get(0)
              + " and "
              + barcodes.get(1)
              + ", so perhaps several samples",
          "give the subfolders of one sample");
    }
  }
}
