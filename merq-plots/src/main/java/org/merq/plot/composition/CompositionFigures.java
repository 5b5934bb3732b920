package org.merq.plot.composition;

import com.google.common.collect.Maps;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.merq.composition.Flag;
import org.merq.composition.SequenceClass;
import org.merq.io.TsvReader;
import org.merq.output.CompositionTable;
import org.merq.plot.Figure;
import org.merq.plot.FigureSource;
import org.merq.plot.PlotOptions;

/**
 * One plot of GC content against coverage for each assembly in composition.tsv, and that of the
 * reads' depth against GC.
 */
public final class CompositionFigures implements FigureSource {
  @Override
  public List<Figure> figures(Path folder, PlotOptions options) {
    Path table = folder.resolve(CompositionTable.FILE);
    if (!Files.exists(table)) {
      return List.of();
    }
    Map<String, Flag> flags = Maps.uniqueIndex(List.of(Flag.values()), Flag::label);
    Map<String, SequenceClass> classes =
        Maps.uniqueIndex(List.of(SequenceClass.values()), SequenceClass::label);
    Map<String, SequenceCloud> clouds = new LinkedHashMap<>();
    try (TsvReader in = TsvReader.open(table)) {
      boolean hasClasses = in.header().contains("class");
      while (in.next()) {
        Flag flag = flags.get(in.text("flag"));
        if (flag == null) {
          throw in.error("'" + in.text("flag") + "' is not a flag");
        }
        SequenceClass kind = hasClasses ? classes.get(in.text("class")) : null;
        BlobGroup group = kind == null ? BlobGroup.of(flag) : BlobGroup.of(kind, flag);
        double gc = in.number("gc");
        double coverage = in.number("median_coverage");
        if (gc >= 0 && coverage >= 0) {
          clouds
              .computeIfAbsent(
                  in.text("assembly"),
                  name -> new SequenceCloud(name, kind == null ? "Flag" : "Class"))
              .add(in.text("sequence"), in.count("length"), 100 * gc, coverage, group);
        }
      }
    }
    List<Figure> figures = new ArrayList<>();
    clouds.forEach(
        (name, cloud) ->
            figures.add(
                new Figure("plots/" + name.replace('/', '_') + ".gc-coverage", cloud::chart)));
    figures.addAll(GcDepthFigures.of(folder));
    return figures;
  }
}
