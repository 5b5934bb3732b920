package org.merq.cli.merqury;

import com.google.common.base.Joiner;
import java.util.List;
import org.merq.cli.MerquryText;
import org.merq.evidence.SequenceSupport;
import org.merq.io.TextOutput;
import org.merq.plot.Figure;
import org.merq.plot.trio.BlobPlot;
import org.merq.position.SequenceSet;
import org.merq.trio.Parent;
import org.merq.trio.PhaseTally;

/** Merqury's tables of the hap-mers in each sequence, without and with the Hamming errors. */
final class MarkerCountFiles {
  private MarkerCountFiles() {}

  /** Writes the tables, and returns the blob plot. */
  static Figure write(
      Layout layout,
      List<SequenceSet> assemblies,
      List<PhaseTally> tallies,
      List<SequenceSupport> supports) {
    BlobPlot plot = BlobPlot.ofSequences();
    try (TextOutput counts = layout.text("hapmers.count");
        TextOutput hamming = layout.text("hapmers.count.ham")) {
      String header = "Assembly\tContig\t" + String.join("\t", layout.parents()) + "\tSize";
      MerquryText.row(counts, header);
      MerquryText.row(hamming, header, "Haplotype", "HammingError", "%");
      for (int index = 0; index < assemblies.size(); index++) {
        SequenceSet assembly = assemblies.get(index);
        PhaseTally tally = tallies.get(index);
        for (int sequence = 0; sequence < assembly.size(); sequence++) {
          long maternal = tally.markers(sequence, Parent.MATERNAL);
          long paternal = tally.markers(sequence, Parent.PATERNAL);
          String line =
              Joiner.on('\t')
                  .join(
                      assembly.label(),
                      assembly.name(sequence),
                      maternal,
                      paternal,
                      supports.get(index).of(sequence).total());
          String main =
              maternal == paternal ? "Unknown" : layout.parents().get(maternal > paternal ? 0 : 1);
          Object rate = maternal + paternal == 0 ? "NA" : 100 * tally.hammingErrorRate(sequence);
          MerquryText.row(counts, line);
          MerquryText.row(hamming, line, main, tally.hammingErrors(sequence), rate);
          plot.add(assembly.label(), maternal, paternal, assembly.length(sequence));
        }
      }
    }
    return plot.figure(layout.name("hapmers.blob"));
  }
}
