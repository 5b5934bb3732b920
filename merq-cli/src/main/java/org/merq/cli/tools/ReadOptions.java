package org.merq.cli.tools;

import com.google.common.primitives.Booleans;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.merq.run.InputException;
import org.merq.run.Job;
import org.merq.run.UsageException;
import org.merq.seq.ReadLibrary;
import org.merq.seq.ReadLibrary.Layout;
import org.merq.seq.SequenceFiles;
import org.merq.seq.SequenceInput;
import org.merq.source.Sources;
import picocli.CommandLine.Option;

/** How the read files of a command that writes reads make up pairs. */
public final class ReadOptions {
  @Option(
      names = "--paired",
      order = 80,
      description = "The files come two by two, as mates (default: told from the reads' names).")
  private boolean paired;

  @Option(names = "--interleaved", order = 81, description = "Each read is beside its mate.")
  private boolean interleaved;

  @Option(names = "--unpaired", order = 82, description = "Judge every read alone.")
  private boolean unpaired;

  public static void refuseDatabases(List<Path> files, String remedy) {
    for (Path file : files) {
      // The dump of Jellyfish is FASTA as well, and may be read as that.
      if (Sources.isDatabase(file) && !SequenceFiles.looksLikeSequence(file)) {
        throw new InputException(file, "this is a database, where sequences are expected", remedy);
      }
    }
  }

  boolean given() {
    return paired || interleaved || unpaired;
  }

  /** The libraries of an input, in which each read is once. */
  public List<ReadLibrary> libraries(SequenceInput input, Job job) {

    if (Booleans.countTrue(paired, interleaved, unpaired) > 1) {
      throw new UsageException("give only one of --paired, --interleaved and --unpaired");
    }
    List<Path> files = input.distinctFiles(job);
    if (paired && files.size() % 2 != 0) {
      throw new UsageException("--paired takes the files two by two, but their number is odd");
    }

    if (given()) {
      return ReadLibrary.of(
          files, paired ? Layout.PAIRED : interleaved ? Layout.INTERLEAVED : Layout.UNPAIRED);
    }
    if (files.size() > 1 && !files.stream().allMatch(Files::isRegularFile)) {
      throw new UsageException(
          "cannot tell whether pipes hold mates; give --paired, --interleaved or --unpaired");
    }
    return ReadLibrary.detect(files, input, job);
  }
}
