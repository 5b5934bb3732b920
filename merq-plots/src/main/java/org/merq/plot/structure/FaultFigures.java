package org.merq.plot.structure;

import com.google.common.base.Splitter;
import com.google.common.primitives.Longs;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.merq.io.TextInput;
import org.merq.io.TrackName;
import org.merq.io.TsvReader;
import org.merq.plot.Figure;
import org.merq.plot.FigureSource;
import org.merq.plot.PlotOptions;
import org.merq.plot.structure.FaultMap.Sequence;
import org.merq.run.InputException;
import org.merq.run.MerqException;

/** Draws each assembly's map of faults from whichever tracks its folder has. */
public final class FaultFigures implements FigureSource {
  private static final int MAX_SEQUENCES = 40;

  /** A sequence this many times shorter than the longest would be a dot. */
  private static final int MAX_SHORTER = 200;

  @Override
  public List<Figure> figures(Path folder, PlotOptions options) {
    if (!Files.exists(folder.resolve("structure.tsv"))) {
      return List.of();
    }
    Map<String, Longest> assemblies = new LinkedHashMap<>();
    try (TsvReader rows =
        TsvReader.open(folder.resolve("sequences.tsv"), "assembly", "sequence", "length")) {
      while (rows.next()) {
        assemblies
            .computeIfAbsent(rows.text("assembly"), unused -> new Longest())
            .offer(new Sequence(rows.text("sequence"), rows.count("length")));
      }
    }
    List<Figure> figures = new ArrayList<>();
    assemblies.forEach(
        (name, longest) ->
            figures.add(new Figure("plots/" + name + ".faults", () -> map(folder, name, longest))));
    return figures;
  }

  private static FaultMap map(Path folder, String assembly, Longest longest) {
    long least = longest.kept.get(0).length() / MAX_SHORTER;
    List<Sequence> shown = longest.kept.stream().filter(it -> it.length() >= least).toList();
    FaultMap map = new FaultMap(assembly, shown, longest.offered);
    for (FaultMark mark : FaultMark.values()) {
      Path track = folder.resolve("tracks/" + assembly + "." + mark.track);
      if (Files.exists(track)) {
        read(track, mark, map);
      }
    }
    return map;
  }

  private static void read(Path track, FaultMark mark, FaultMap map) {
    Pattern wanted = Pattern.compile(mark.name);
    try (BufferedReader in = TextInput.open(track)) {
      int number = 1;
      for (String line = in.readLine(); line != null; line = in.readLine(), number++) {
        List<String> fields = Splitter.on('\t').splitToList(line);
        Long start = fields.size() < 3 ? null : Longs.tryParse(fields.get(1));
        Long end = fields.size() < 3 ? null : Longs.tryParse(fields.get(2));
        if (start == null || end == null || start < 0 || end < start) {
          throw new InputException(
              track, "line " + number, "this is no interval", "run merq eval again");
        }
        if (wanted.matcher(fields.size() > 3 ? fields.get(3) : "").lookingAt()) {
          map.add(mark, TrackName.unescape(fields.get(0)), start, end);
        }
      }
    } catch (IOException e) {
      throw MerqException.io("read", track, e);
    }
  }

  /** The longest sequences, longest first; of equal ones, the earliest. */
  private static final class Longest {
    private final List<Sequence> kept = new ArrayList<>();
    private long offered;

    void offer(Sequence sequence) {
      offered++;
      if (kept.size() < MAX_SEQUENCES || sequence.length() > kept.get(kept.size() - 1).length()) {
        kept.add(sequence);
        kept.sort(Comparator.comparingLong(it -> -it.length()));
        kept.subList(Math.min(MAX_SEQUENCES, kept.size()), kept.size()).clear();
      }
    }
  }
}
