package org.merq.structure;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Splitter;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Test;
import org.merq.fault.Track;
import org.merq.testkit.OptIn;

/** A real short-read assembly, against reads of the finished genome. */
class BacterialContigsTest extends StructureCase {
  private static final Path EXAMPLE = Path.of("/usr/share/doc/ragout/examples/E.Coli");

  /** The indels of 50 bases or more in the contigs' alignments by minimap2 2.24, with -cx asm5. */
  private static final List<Long> ALIGNED =
      List.of(50L, 51L, 59L, 62L, 91L, 101L, 113L, 168L, 178L);

  @Test
  void theDeletionsAreThoseThatAnAlignmentShows() throws IOException {
    OptIn.clients();
    String circle = read("references/MG1655-K12.fasta.gz").get(0);
    List<String> reads =
        new LongReadSample(12_000, 0.0005, 20)
            .of(List.of(circle + circle.substring(0, 12_000)), 1, random);

    List<StructuralCall> faults =
        checkOne(read("mg1655_contigs.fasta.gz"), reads).places().stream()
            .filter(finding -> finding.isIn(Track.MISASSEMBLIES))
            .toList();

    assertThat(faults).extracting(StructureCase::kind).containsOnly("deletion");
    assertThat(faults).extracting(fault -> fault.size().orElseThrow()).containsAll(ALIGNED);
    assertThat(faults).hasSizeLessThanOrEqualTo(ALIGNED.size() + 1);
  }

  private static List<String> read(String file) throws IOException {
    try (InputStream in = new GZIPInputStream(Files.newInputStream(EXAMPLE.resolve(file)))) {
      return Splitter.on('>')
          .omitEmptyStrings()
          .splitToStream(new String(in.readAllBytes(), US_ASCII))
          .map(record -> record.substring(record.indexOf('\n')).replaceAll("\\s", ""))
          .toList();
    }
  }
}
