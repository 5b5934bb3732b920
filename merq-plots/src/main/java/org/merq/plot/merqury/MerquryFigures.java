package org.merq.plot.merqury;

import com.google.common.base.Splitter;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.function.IntToLongFunction;
import org.merq.eval.AssemblyResult;
import org.merq.eval.EvalResult;
import org.merq.kmer.Histogram;
import org.merq.output.merqury.MerquryNames;
import org.merq.plot.Figure;
import org.merq.plot.Landmarks;
import org.merq.plot.Spectrum;
import org.merq.plot.SpectrumPlot;
import org.merq.plot.contiguity.ContinuityPlot;
import org.merq.plot.trio.BlobPlot;
import org.merq.position.SequenceSet;
import org.merq.run.MerqException;
import org.merq.trio.Parent;
import org.merq.trio.PhaseTally;

/** The figures that Merqury and MerquryFK draw, under their names. */
public final class MerquryFigures {
  private final MerquryNames names;
  private final SpectrumLook look;
  private final Landmarks landmarks;
  private final List<Figure> figures = new ArrayList<>();

  private MerquryFigures(MerquryNames names, EvalResult result, SpectrumLook look) {
    this.names = names;
    this.look = look;
    List<Landmarks.Peak> peaks = new ArrayList<>();
    result.peaks().forEach((label, at) -> peaks.add(new Landmarks.Peak(label, at)));
    landmarks = new Landmarks(OptionalDouble.empty(), peaks);
    for (AssemblyResult row : result.rows()) {
      String stem = MerquryNames.stem(result, row) + "spectra-cn";
      addCopies("Copy-number spectrum: " + row.name(), row.spectrum().named(), stem);
    }
    Spectrum sharing = look.spectrum(result.totals().sharing());
    add(SpectrumPlot.ofAssemblies(sharing, landmarks), "spectra-asm");
    if (result.markers().isPresent()) {
      BlobPlot sequences = BlobPlot.ofSequences();
      result.assemblies().forEach(assembly -> addPhasing(assembly, sequences));
      figures.add(sequences.figure(names.name("hapmers.blob")));
    }
  }

  /** The layout's tables are committed: the blocks are read back from them. */
  public static List<Figure> of(MerquryNames names, EvalResult result, SpectrumLook look) {
    return new MerquryFigures(names, result, look).figures;
  }

  private void addPhasing(AssemblyResult assembly, BlobPlot sequences) {
    String name = assembly.name();
    for (Parent parent : Parent.values()) {
      String set = names.parent(parent);
      String stem = name + "." + set + ".spectra-cn";
      addCopies("Copies of " + set + ": " + name, names.hapmerClasses(assembly, parent), stem);
    }
    PhaseTally tally = assembly.phaseTally();
    SequenceSet set = assembly.sequences().orElseThrow().assembly();
    for (int i = 0; i < set.size(); i++) {
      long maternal = tally.markers(i, Parent.MATERNAL);
      sequences.add(name, maternal, tally.markers(i, Parent.PATERNAL), set.length(i));
    }
    ContinuityPlot continuity = new ContinuityPlot(name);
    tally.forEachLength(continuity::add);
    figures.add(blocks(name));
    OptionalLong noGenome = OptionalLong.empty();
    figures.add(new Figure(names.name(name, "block.N"), () -> continuity.blocks(noGenome)));
    figures.add(
        new Figure(names.name(name, "continuity.N"), () -> continuity.continuity(noGenome)));
  }

  private Figure blocks(String assembly) {
    BlobPlot plot =
        BlobPlot.ofBlocks(assembly, names.parent(Parent.MATERNAL), names.parent(Parent.PATERNAL));
    String stem = assembly + names.blockSuffix();
    Path bed = names.folder().path().resolve(names.name(stem, "phased_block.bed"));
    try (BufferedReader lines = Files.newBufferedReader(bed)) {
      for (String line; (line = lines.readLine()) != null; ) {
        List<String> cells = Splitter.on('\t').splitToList(line);
        // MerquryFK's table has a header and a total.
        if (Character.isDigit(cells.get(1).charAt(0))) {
          IntToLongFunction at = column -> Long.parseLong(cells.get(column));
          long length = at.applyAsLong(2) - at.applyAsLong(1);
          plot.addBlock(cells.get(3), at.applyAsLong(6), at.applyAsLong(5), length);
        }
      }
    } catch (IOException e) {
      throw MerqException.io("read", bed, e);
    }
    return plot.figure(names.name(stem, "phased_block.blob"));
  }

  private void addCopies(String title, Map<String, Histogram> classes, String stem) {
    add(SpectrumPlot.ofCopies(title, look.spectrum(classes), landmarks), stem);
  }

  private void add(SpectrumPlot plot, String stem) {
    figures.addAll(
        plot.merquryFigures(names.name(stem), look.styles(), look.optionsFor(plot.spectrum())));
  }
}
