package org.merq.output.merqury;

import com.google.common.base.Joiner;
import java.util.List;
import org.merq.eval.AssemblyResult;
import org.merq.evidence.SequenceSupport;
import org.merq.io.TextOutput;
import org.merq.io.TsvCell;
import org.merq.trio.Parent;
import org.merq.trio.PhaseTally;

/** The tables of the hap-mers in each sequence, without and with the Hamming errors. */
final class MarkerCountFiles {
  private MarkerCountFiles() {}

  static void writeCounts(MerquryNames names, String ending, List<AssemblyResult> assemblies) {
    try (TextOutput out = names.text(ending)) {
      MerquryText.row(out, header(names));
      for (AssemblyResult assembly : assemblies) {
        for (int sequence = 0; sequence < size(assembly); sequence++) {
          MerquryText.row(out, counts(assembly, sequence));
        }
      }
    }
  }

  static void writeHamming(MerquryNames names, List<AssemblyResult> assemblies) {
    try (TextOutput out = names.text("hapmers.count.ham")) {
      MerquryText.row(out, header(names), "Haplotype", "HammingError", "%");
      for (AssemblyResult assembly : assemblies) {
        PhaseTally tally = assembly.phaseTally();
        for (int sequence = 0; sequence < size(assembly); sequence++) {
          long maternal = tally.markers(sequence, Parent.MATERNAL);
          long paternal = tally.markers(sequence, Parent.PATERNAL);
          String main =
              maternal == paternal ? "Unknown" : names.parents().get(maternal > paternal ? 0 : 1);
          Object rate = maternal + paternal == 0 ? "NA" : 100 * tally.hammingErrorRate(sequence);
          MerquryText.row(
              out, counts(assembly, sequence), main, tally.hammingErrors(sequence), rate);
        }
      }
    }
  }

  private static String header(MerquryNames names) {
    return "Assembly\tContig\t" + String.join("\t", names.parents()) + "\tSize";
  }

  private static int size(AssemblyResult assembly) {
    return assembly.sequences().orElseThrow().assembly().size();
  }

  private static String counts(AssemblyResult assembly, int sequence) {
    SequenceSupport support = assembly.sequences().orElseThrow();
    return Joiner.on('\t')
        .join(
            TsvCell.escape(assembly.name()),
            TsvCell.escape(support.assembly().name(sequence)),
            assembly.phaseTally().markers(sequence, Parent.MATERNAL),
            assembly.phaseTally().markers(sequence, Parent.PATERNAL),
            support.of(sequence).total());
  }
}
