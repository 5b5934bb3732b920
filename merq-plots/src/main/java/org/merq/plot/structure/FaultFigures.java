package org.merq.plot.structure;

import com.google.common.base.Ascii;
import com.google.common.base.Joiner;
import java.awt.Color;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jfree.chart.ui.Drawable;
import org.merq.fault.Fault;
import org.merq.fault.FaultKind;
import org.merq.fault.FaultMark;
import org.merq.fault.Track;
import org.merq.fault.TrackReader;
import org.merq.output.FolderFaults;
import org.merq.plot.Figure;
import org.merq.plot.FigureSource;
import org.merq.plot.PlotOptions;
import org.merq.plot.SequenceBars;
import org.merq.plot.SequenceBars.Mark;
import org.merq.run.Claim;
import org.merq.run.Doubt;
import org.merq.summary.Row;
import org.merq.summary.StructureMetric;
import org.merq.summary.Summary;
import org.merq.summary.SummaryJson;

/** Draws each assembly's map of faults. */
public final class FaultFigures implements FigureSource {
  private static final int MAX_SEQUENCES = 40;

  /** A sequence below this share of the longest would be a dot. */
  private static final double MIN_SHARE = 0.005;

  @Override
  public List<Figure> figures(Path folder, PlotOptions options) {
    List<Figure> figures = new ArrayList<>();
    if (Files.exists(folder.resolve("structure.tsv"))) {
      Summary summary = SummaryJson.read(folder);
      Map<String, SequenceBars> assemblies = SequenceBars.read(folder, MAX_SEQUENCES, MIN_SHARE);
      for (Row row : summary.assemblies()) {
        SequenceBars bars = assemblies.get(row.name());
        if (bars != null) {
          figures.add(
              new Figure("plots/" + row.name() + ".faults", () -> map(folder, summary, row, bars)));
        }
      }
    }
    return figures;
  }

  /**
   * Says which faults the warnings keep from being shown, lest their absence be taken for praise.
   */
  public static String withheld(Summary summary, Row row) {
    List<Claim> claims =
        Stream.of(FaultKind.values())
            .map(kind -> kind.claim)
            .distinct()
            .filter(claim -> summary.withholds(claim, row))
            .toList();
    String codes = String.join(" and ", summary.causes(claims, Doubt.WITHHELD, row));
    String kinds = Ascii.toLowerCase(Joiner.on(", ").join(claims)).replace('_', ' ');
    return claims.isEmpty() ? "" : "Withheld because of " + codes + ": " + kinds + ".";
  }

  private static Drawable map(Path folder, Summary summary, Row row, SequenceBars bars) {
    Consumer<Fault> add =
        fault -> {
          Mark mark = mark(fault.kind().mark);
          bars.add(mark, fault.sequence(), fault.start(), fault.end());
          if (fault.kind().isStretch()) {
            fault
                .partner()
                .ifPresent(copy -> bars.add(mark, copy.sequence(), copy.start(), copy.end()));
          }
        };
    FolderFaults.forEach(folder, summary, row, kind -> kind.mark != FaultMark.NONE, add);
    addTrack(bars, mark(FaultMark.GAP), Track.GAPS, folder, row);
    if (row.has(StructureMetric.UNSPANNED_BASES)) {
      addTrack(bars, mark(FaultMark.UNSPANNED), Track.UNSPANNED, folder, row);
    }
    List<Mark> marks = Stream.of(FaultMark.values()).map(FaultFigures::mark).toList();
    return bars.drawing("Where the faults are: " + row.name(), withheld(summary, row), marks);
  }

  private static Mark mark(FaultMark mark) {
    return new Mark(mark.label, new Color(mark.rgb), mark.lane, mark == FaultMark.GAP);
  }

  private static void addTrack(SequenceBars bars, Mark mark, Track track, Path folder, Row row) {
    try (TrackReader lines = new TrackReader(track, folder.resolve(track.file(row.name())))) {
      lines.forEach(line -> bars.add(mark, line.sequence(), line.start(), line.end()));
    }
  }
}
