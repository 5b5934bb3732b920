package org.merq.plot.profile;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.merq.output.ProfileTables;
import org.merq.summary.Summary;

class FittedReadingTest {
  @Test
  void anOldTableShowsNoSizeThatItsSummaryWithholds(@TempDir Path folder) throws IOException {
    Files.createDirectory(folder.resolve("spectra"));
    Files.writeString(
        folder.resolve(ProfileTables.READINGS),
        "reading\tstatus\tmodel\tk\tploidy\tkmer_coverage\thaploid_length\nbest\tok\tgenomescope\t21\t2\t20\t5000\n");
    assertThat(FittedReading.read(folder).get(0).describe()).isEqualTo("5 kb; 1n coverage 20.0×");

    Files.writeString(
        folder.resolve(Summary.FILE),
        """
        {schema: 1, assemblies: [{name: a}], warnings: [{code: 'pooled-reads', message: 'A pool.'}],
         profile: {k: 21, ploidy: 2, kmer_coverage: 20, haploid_length: 5000}}""");
    assertThat(FittedReading.read(folder).get(0).describe())
        .isEqualTo("Size withheld; 1n coverage 20.0×");
  }
}
