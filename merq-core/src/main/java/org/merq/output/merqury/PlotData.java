package org.merq.output.merqury;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import org.merq.db.foreign.FastkHistFile;
import org.merq.eval.AssemblyResult;
import org.merq.eval.EvalResult;
import org.merq.evidence.CopySpectrum;
import org.merq.io.TextOutput;
import org.merq.kmer.Histogram;
import org.merq.trio.Parent;

/** The files from which MerquryFK's CNplot, ASMplot and HAPplot draw again. */
final class PlotData {
  /** The last row of each histogram, which takes in all above it. */
  private static final int ROWS = 1000;

  private PlotData() {}

  static void write(MerquryNames names, EvalResult result) {
    int k = result.totals().spec().k();
    for (AssemblyResult row : result.rows()) {
      writeCopies(names.text(MerquryNames.stem(result, row) + "spectra-cn.cni"), k, row.spectrum());
    }
    writeSharing(names.text("spectra-asm.asmi"), k, result);
    if (result.markers().isPresent()) {
      for (AssemblyResult row : result.assemblies()) {
        for (Parent parent : Parent.values()) {
          CopySpectrum hapmers = row.phasing().orElseThrow().spectrum(parent);
          writeCopies(names.text(row.name(), names.parent(parent), "spectra-cn.cni"), k, hapmers);
        }
      }
      MarkerCountFiles.write(names, "hapmers.blob.hpi", result, false);
    }
  }

  /** A histogram of read counts for each class, and one of the copies of what the reads lack. */
  private static void writeCopies(TextOutput file, int k, CopySpectrum spectrum) {
    try (file) {
      Histogram.Builder unsupported = new Histogram.Builder();
      for (int copies = 0; copies < spectrum.classes().size(); copies++) {
        file.bytes(FastkHistFile.encode(k, spectrum.classes().get(copies), ROWS));
        unsupported.add(copies, spectrum.classes().get(copies).kmersAt(0));
      }
      file.bytes(FastkHistFile.encode(k, unsupported.build(), ROWS));
    }
  }

  /** The number of groups, two names, each group's read counts, and what the reads lack of each. */
  private static void writeSharing(TextOutput file, int k, EvalResult result) {
    List<Histogram> groups = List.copyOf(result.totals().sharing().values());
    List<AssemblyResult> assemblies = result.assemblies();
    try (file) {
      file.bytes(number(groups.size()));
      for (AssemblyResult assembly :
          List.of(assemblies.get(0), assemblies.get(assemblies.size() - 1))) {
        byte[] name = assembly.name().getBytes(UTF_8);
        file.bytes(number(name.length)).bytes(name);
      }
      groups.forEach(group -> file.bytes(FastkHistFile.encode(k, group, ROWS)));
      for (Histogram group : groups.subList(1, groups.size())) {
        file.bytes(
            FastkHistFile.encode(
                k, new Histogram.Builder().add(1, group.kmersAt(0)).build(), ROWS));
      }
    }
  }

  private static byte[] number(int value) {
    return ByteBuffer.allocate(Integer.BYTES).order(ByteOrder.LITTLE_ENDIAN).putInt(value).array();
  }
}
