package org.merq.cli.eval;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.merq.cli.Scan;
import org.merq.composition.Composition;
import org.merq.composition.CompositionTable;
import org.merq.composition.CompositionTable.Flagged;
import org.merq.composition.Flag;
import org.merq.output.Json;

/** Each sequence's GC content against its coverage, with likely contaminants and organelles. */
final class CompositionPart implements EvalPart {
  private final Findings findings;
  private final List<Composition> measured = new ArrayList<>();

  CompositionPart(Findings findings) {
    this.findings = findings;
  }

  @Override
  public void listen(int assembly, Scan scan) {
    measured.add(scan.add(new Composition(findings.assemblies().get(assembly))));
  }

  @Override
  public void report(Summary summary) {
    Path table = findings.folder().file(CompositionTable.FILE);
    List<Map<Flag, Flagged>> totals = CompositionTable.write(measured, table, findings.job());
    for (int row = 0; row < totals.size(); row++) {
      JsonObject flags = new JsonObject();
      totals
          .get(row)
          .forEach(
              (flag, total) ->
                  flags.add(
                      flag.label(),
                      Json.object("sequences", total.sequences(), "bases", total.bases())));
      summary.row(row).add("flagged", flags);
    }
  }
}
