package org.merq.output;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.merq.accuracy.edits.Edit;
import org.merq.accuracy.edits.EditFilter;
import org.merq.accuracy.edits.ErrorSink;
import org.merq.accuracy.edits.LocatedError;
import org.merq.io.TsvWriter;
import org.merq.position.SequenceSet;
import org.merq.track.VcfWriter;

/** Writes one assembly's errors to the shared table, and their edits to its VCF. */
final class ErrorFiles implements ErrorSink {
  private final SequenceSet assembly;
  private final TsvWriter table;
  private final VcfWriter edits;

  ErrorFiles(SequenceSet assembly, TsvWriter table, Path vcf, ResultFolder folder) {
    this.assembly = assembly;
    this.table = table;
    VcfWriter.Contigs contigs = VcfWriter.Contigs.of(assembly);
    Path index = folder.file("tracks/" + vcf.getFileName() + contigs.indexEnding());
    edits = new VcfWriter(contigs, vcf, index, vcfMeta());
  }

  /** The header lines that explain the VCF's records. */
  static List<String> vcfMeta() {
    List<String> lines = new ArrayList<>(List.of("source=merq"));
    for (EditFilter filter : EditFilter.values()) {
      lines.add("FILTER=<ID=" + filter.label() + ",Description=\"" + filter.meaning() + "\">");
    }
    lines.add(info("TYPE", "String", "homopolymer, tandem_repeat, substitution, indel or complex"));
    lines.add(info("RS", "Integer", "Reads that support REF, the assembly's allele"));
    lines.add(info("AS", "Integer", "Reads that support ALT"));
    lines.add(info("SRC", "String", "What was counted: kmers, or placed reads"));
    return lines;
  }

  static TsvWriter createTable(Path file) {
    return TsvWriter.create(
        file,
        "assembly",
        "sequence",
        "start",
        "end",
        "depth",
        "kind",
        "position",
        "ref",
        "alt",
        "support",
        "type",
        "ref_support",
        "filter");
  }

  @Override
  public void add(LocatedError error) {
    Optional<Edit> edit = error.edit();

    table.row(
        assembly.label(),
        assembly.name(error.place().sequence()),
        error.place().start(),
        error.place().end(),
        error.depth(),
        edit.map(Edit::errorKind).orElse(null),
        edit.map(known -> known.position() + 1).orElse(null),
        edit.map(Edit::assembly).orElse(null),
        edit.map(Edit::reads).orElse(null),
        edit.map(Edit::support).orElse(null),
        error.type().label(),
        edit.map(Edit::assemblySupport).orElse(null),
        edit.map(known -> known.filter().label()).orElse(null));
    edit.ifPresent(known -> addRecord(error, known));
  }

  @Override
  public void close() {
    edits.close();
  }

  private void addRecord(LocatedError error, Edit edit) {
    String info =
        "TYPE="
            + error.type().label()
            + ";RS="
            + edit.assemblySupport()
            + ";AS="
            + edit.support()
            + ";SRC="
            + (edit.placed() ? "reads" : "kmers");
    edits.add(
        error.place().sequence(),
        edit.position(),
        edit.assembly(),
        edit.reads(),
        edit.filter().label(),
        info);
  }

  private static String info(String key, String type, String meaning) {
    return "INFO=<ID=" + key + ",Number=1,Type=" + type + ",Description=\"" + meaning + "\">";
  }
}
