package org.merq.cli.db;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.merq.cli.common.Console;
import org.merq.cli.common.MerqCommand;
import org.merq.count.KmerCounter;
import org.merq.kmer.KmerSpec;
import org.merq.run.Job;
import org.merq.seq.SequenceInput;
import org.merq.source.DatabaseSource;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code merq count}. */
@Command(
    name = "count",
    header = "Count the k-mers of reads into a database.",
    description =
        "Counts are exact and canonical. Input may be FASTA, FASTQ, SAM, BAM or CRAM, compressed"
            + " or not; it is told by its content. Copies of a file are left out.",
    footer = {"", "Example:", "  merq count -k 21 -o reads.kdb reads_1.fq.gz reads_2.fq.gz"})
public final class CountCommand extends MerqCommand {
  @Parameters(
      paramLabel = "FILE",
      arity = "1..*",
      description = "Sequence files, a folder of them, @LIST, or - for standard input.")
  private List<Path> files = List.of();

  @Mixin private DatabaseOutput output = new DatabaseOutput();

  @Mixin private DatabaseOptions options = new DatabaseOptions();

  @Override
  protected void run(Job job, Console console) throws IOException {
    KmerSpec spec = options.spec();
    files.forEach(DatabaseSource::refuseDatabase);
    SequenceInput input = options.sequences(files, console);
    Consumer<Path> counter = target -> KmerCounter.count(input, spec, target, job);
    output.write("count", options.andReference(files), counter, job, console);
  }
}
