package org.merq.output.merqury;

import com.google.common.collect.Lists;
import java.util.List;
import org.merq.eval.AssemblyResult;
import org.merq.eval.EvalResult;
import org.merq.evidence.SequenceSupport;
import org.merq.io.TextOutput;
import org.merq.io.TsvCell;
import org.merq.trio.Parent;
import org.merq.trio.PhaseTally;

/** The tables of the hap-mers in each sequence, without and with the Hamming errors. */
final class MarkerCountFiles {
  private MarkerCountFiles() {}

  static void write(MerquryNames names, String ending, EvalResult result, boolean withHamming) {
    try (TextOutput out = names.text(ending)) {
      String last = withHamming ? "Size\tHaplotype\tHammingError\t%" : "Size";
      MerquryText.row(out, "Assembly", "Contig", String.join("\t", names.parents()), last);
      for (AssemblyResult assembly : result.assemblies()) {
        SequenceSupport support = assembly.sequences().orElseThrow();
        PhaseTally tally = assembly.phaseTally();
        for (int sequence = 0; sequence < support.assembly().size(); sequence++) {
          long maternal = tally.markers(sequence, Parent.MATERNAL);
          long paternal = tally.markers(sequence, Parent.PATERNAL);
          String name = TsvCell.escape(support.assembly().name(sequence));
          List<Object> cells =
              Lists.newArrayList(TsvCell.escape(assembly.name()), name, maternal, paternal);
          cells.add(support.of(sequence).total());
          if (withHamming) {
            Parent main = maternal > paternal ? Parent.MATERNAL : Parent.PATERNAL;
            cells.add(maternal == paternal ? "Unknown" : names.parent(main));
            cells.add(tally.hammingErrors(sequence));
            cells.add(maternal + paternal == 0 ? "NA" : 100 * tally.hammingErrorRate(sequence));
          }
          MerquryText.row(out, cells.toArray());
        }
      }
    }
  }
}
