package org.merq.cli.profile;

import com.google.common.collect.Maps;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.merq.output.genomescope.GenomescopeRequest;
import org.merq.output.genomescope.GenomescopeRequest.Switch;
import org.merq.profile.ProfileOptions;
import org.merq.run.UsageException;
import picocli.CommandLine.Option;

/** The flags of genomescope.R, where -1 stands for a number that is not given. */
final class GenomescopeFlags {
  private static final int NOT_GIVEN = -1;

  @Option(
      names = {"-i", "--input"},
      required = true,
      paramLabel = "HIST",
      description = "The k-mer histogram.")
  private String input = "";

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "DIR",
      description = "The result folder.")
  private String output = "";

  @Option(
      names = {"-p", "--ploidy"},
      paramLabel = "P",
      description = "Chromosome sets, 1 to 6 (default: 2).")
  private int ploidy = 2;

  @Option(
      names = {"-k", "--kmer_length"},
      paramLabel = "K",
      description = "The k-mer length (default: the histogram's, or 21).")
  private @Nullable Integer k;

  @Option(
      names = {"-n", "--name_prefix"},
      paramLabel = "NAME",
      description = "Starts the files' names with NAME_.")
  private String namePrefix = "";

  @Option(
      names = {"-l", "--lambda", "--kcov", "--kmercov"},
      paramLabel = "X",
      description = "A hint at the k-mer coverage of one haplotype.")
  private double lambda = NOT_GIVEN;

  @Option(names = "--max_kmercov", paramLabel = "N", description = "Ignore more frequent k-mers.")
  private long maxKmercov = NOT_GIVEN;

  @Option(
      names = "--topology",
      paramLabel = "N",
      description = "The order in which haplotypes diverged (default: 0, all forms).")
  private int topology;

  @Option(
      names = "--fitted_hist",
      description = "Also write fitted_hist.png, and lookup_table.txt for Merfin.")
  private boolean fittedHist;

  @Option(names = "--testing", description = "Also write SIMULATED_testing.tsv.")
  private boolean testing;

  @Option(names = "--json_report", description = "Also write report.json.")
  private boolean jsonReport;

  @Option(
      names = "--no_unique_sequence",
      description = "Leave the unique sequence out of the plots.")
  private boolean noUniqueSequence;

  @Option(
      names = "-v",
      help = true,
      description = "Print the version as GenomeScope does, and exit.")
  boolean version;

  @Option(names = "--verbose", hidden = true)
  private boolean verbose;

  @Option(names = "--trace_flag", hidden = true)
  private boolean trace;

  @Option(
      names = {
        "--initial_repetitiveness",
        "--initial_heterozygosities",
        "--transform_exp",
        "--true_params",
        "--num_rounds",
        "--start_shift",
        "--typical_error"
      },
      hidden = true)
  @SuppressWarnings("UnusedVariable") // They steer an optimiser that merq does not have.
  private List<String> ignored = new ArrayList<>();

  /** Checks the flags, and gives those that the fit takes. */
  ProfileOptions options() {
    if (namePrefix.contains("/")) {
      throw new UsageException("--name_prefix must not hold a '/'; give the folder with --output");
    }
    if (k != null && k < 1) {
      throw new UsageException("--kmer_length must be at least 1");
    }
    // GenomeScope numbers the only topology of a lower ploidy 1 as well as 0.
    return ProfileOutcome.options(
        ploidy,
        ploidy < 4 && topology == 1 ? 0 : topology,
        maxKmercov == NOT_GIVEN ? null : maxKmercov,
        lambda == NOT_GIVEN ? null : lambda);
  }

  OptionalInt k() {
    return k == null ? OptionalInt.empty() : OptionalInt.of(k);
  }

  GenomescopeRequest request() {
    Map<Switch, Boolean> given =
        Map.of(
            Switch.FITTED_HIST, fittedHist,
            Switch.JSON_REPORT, jsonReport,
            Switch.VERBOSE, verbose,
            Switch.NO_UNIQUE_SEQUENCE, noUniqueSequence,
            Switch.TESTING, testing,
            Switch.TRACE_FLAG, trace);
    return new GenomescopeRequest(
        input, output, namePrefix, Set.copyOf(Maps.filterValues(given, on -> on).keySet()));
  }
}
