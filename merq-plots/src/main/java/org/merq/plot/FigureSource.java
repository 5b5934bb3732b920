package org.merq.plot;

import java.nio.file.Path;
import java.util.List;

/** Makes the figures of one kind of result from its tables. */
public interface FigureSource {
  /** The figures of a result folder; none if it lacks this source's tables. */
  List<Figure> figures(Path folder, PlotOptions options);

  static List<Figure> figures(List<FigureSource> sources, Path folder, PlotOptions options) {
    return sources.stream().flatMap(source -> source.figures(folder, options).stream()).toList();
  }
}
