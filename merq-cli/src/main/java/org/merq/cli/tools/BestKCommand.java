package org.merq.cli.tools;

import java.util.List;
import java.util.Locale;
import org.merq.cli.common.Console;
import org.merq.cli.common.MerqCommand;
import org.merq.cli.common.Sizes;
import org.merq.kmer.BestK;
import org.merq.kmer.KmerSpec;
import org.merq.run.Job;
import org.merq.run.UsageException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code merq best-k}. */
@Command(
    name = "best-k",
    header = "Suggest k for a genome size.",
    footer = {
      "",
      "Prints log4(SIZE * (1 - RATE) / RATE), rounded up. A larger k does no harm until read",
      "errors spoil too many k-mers; 21 suits most genomes with short reads, and 31 with HiFi.",
      "",
      "Example:",
      "  merq best-k 3.1g"
    })
public final class BestKCommand extends MerqCommand {
  @Parameters(
      paramLabel = "SIZE",
      converter = Sizes.Bases.class,
      description = "Genome size in bases, such as 3.1g or 130Mb.")
  private long size;

  @Option(
      names = "--collision-rate",
      paramLabel = "RATE",
      description = "Tolerable chance that a random k-mer is in the genome (default: 0.001).")
  private double collisionRate = 0.001;

  @Override
  protected void run(Job job, Console console) {
    if (!(collisionRate > 0 && collisionRate < 1)) {
      throw new UsageException("--collision-rate must lie between 0 and 1, such as 0.001");
    }
    double exact = BestK.of(size, collisionRate);
    if (exact > KmerSpec.MAX_K) {
      throw new UsageException(
          "that collision rate needs k above "
              + KmerSpec.MAX_K
              + ", the limit; allow a higher one");
    }
    job.monitor()
        .note(String.format(Locale.ROOT, "%,d bases need k of at least %.2f", size, exact));
    console.print(List.of(Long.toString(Math.max(1, (long) Math.ceil(exact)))));
  }
}
