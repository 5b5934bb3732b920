package org.merq.plot.structure;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.merq.fault.FaultMark;
import org.merq.fault.Track;
import org.merq.fault.TrackReader;
import org.merq.output.FolderFaults;
import org.merq.plot.Figure;
import org.merq.plot.FigureSource;
import org.merq.plot.PlotOptions;
import org.merq.plot.SequenceBars;
import org.merq.summary.Row;
import org.merq.summary.StructureMetric;
import org.merq.summary.Summary;
import org.merq.summary.SummaryJson;

/** Draws each assembly's map of faults. */
public final class FaultFigures implements FigureSource {
  private static final int MAX_SEQUENCES = 40;

  /** A sequence this many times shorter than the longest would be a dot. */
  private static final int MAX_SHORTER = 200;

  @Override
  public List<Figure> figures(Path folder, PlotOptions options) {
    if (!Files.exists(folder.resolve("structure.tsv"))) {
      return List.of();
    }
    Summary summary = SummaryJson.read(folder);
    Map<String, SequenceBars> bars = SequenceBars.read(folder, MAX_SEQUENCES);
    return summary.assemblies().stream()
        .filter(row -> bars.containsKey(row.name()))
        .map(
            row ->
                new Figure(
                    "plots/" + row.name() + ".faults",
                    () -> map(folder, summary, row, Objects.requireNonNull(bars.get(row.name())))))
        .toList();
  }

  private static FaultMap map(Path folder, Summary summary, Row row, SequenceBars bars) {
    double shortest = bars.longest() / MAX_SHORTER;
    bars.bars().subList(1, bars.bars().size()).removeIf(bar -> bar.length() < shortest);
    FaultMap map = new FaultMap(row.name(), bars);
    FolderFaults.forEach(
        folder,
        summary,
        row,
        kind -> kind.mark != FaultMark.NONE,
        fault -> {
          FaultMark mark = fault.kind().mark;
          map.add(mark, fault.sequence(), fault.start(), fault.end());
          fault
              .partner()
              .filter(unused -> fault.kind().isStretch())
              .ifPresent(copy -> map.add(mark, copy.sequence(), copy.start(), copy.end()));
        });
    addTrack(map, FaultMark.GAP, Track.GAPS, folder, row);
    if (row.has(StructureMetric.UNSPANNED_BASES)) {
      addTrack(map, FaultMark.UNSPANNED, Track.UNSPANNED, folder, row);
    }
    return map;
  }

  private static void addTrack(FaultMap map, FaultMark mark, Track track, Path folder, Row row) {
    try (TrackReader lines = new TrackReader(track, folder.resolve(track.file(row.name())))) {
      lines.forEach(line -> map.add(mark, line.sequence(), line.start(), line.end()));
    }
  }
}
