package org.merq.output.merqury;

import com.google.common.base.Joiner;
import java.util.List;
import org.merq.eval.AssemblyResult;
import org.merq.io.TextOutput;
import org.merq.position.SequenceSet;
import org.merq.trio.Parent;
import org.merq.trio.PhaseTally;

/** Merqury's tables of the hap-mers in each sequence, without and with the Hamming errors. */
final class MarkerCountFiles {
  private MarkerCountFiles() {}

  static void write(
      MerquryNames names, List<SequenceSet> assemblies, List<AssemblyResult> results) {
    try (TextOutput counts = names.text("hapmers.count");
        TextOutput hamming = names.text("hapmers.count.ham")) {
      String header = "Assembly\tContig\t" + String.join("\t", names.parents()) + "\tSize";
      MerquryText.row(counts, header);
      MerquryText.row(hamming, header, "Haplotype", "HammingError", "%");
      for (int index = 0; index < assemblies.size(); index++) {
        SequenceSet assembly = assemblies.get(index);
        PhaseTally tally = results.get(index).phaseTally();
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
                      results.get(index).sequences().orElseThrow().of(sequence).total());
          String main =
              maternal == paternal ? "Unknown" : names.parents().get(maternal > paternal ? 0 : 1);
          Object rate = maternal + paternal == 0 ? "NA" : 100 * tally.hammingErrorRate(sequence);
          MerquryText.row(counts, line);
          MerquryText.row(hamming, line, main, tally.hammingErrors(sequence), rate);
        }
      }
    }
  }
}
