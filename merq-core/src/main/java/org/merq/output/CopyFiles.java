package org.merq.output;

import com.google.common.io.Closer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.merq.copies.CopySinks;
import org.merq.copies.SignalWindows;
import org.merq.evidence.Findings;
import org.merq.evidence.IntervalSink;
import org.merq.io.TextOutput;
import org.merq.position.SequenceSet;
import org.merq.run.Job;
import org.merq.run.Workers;
import org.merq.track.BedWriter;
import org.merq.track.BigWigWriter;

/** The tracks of false duplications and collapses, and of the signals behind them. */
final class CopyFiles implements CopySinks {
  private final Findings findings;
  private final IntFunction<Path> duplications;
  private final IntFunction<Path> collapses;
  private final Map<SignalWindows.Signal, IntFunction<Path>> signals =
      new EnumMap<>(SignalWindows.Signal.class);

  CopyFiles(Findings findings, Tracks tracks, boolean withBigWig) {
    this.findings = findings;
    duplications = tracks.add("false-dup.bed", "False duplications", "204,121,167");
    collapses = tracks.add("collapse.bed", "Collapses", "230,159,0");
    if (withBigWig) {
      signals.put(
          SignalWindows.Signal.READ_DEPTH, tracks.add("read-depth.bw", "Read depth", "0,114,178"));
      signals.put(
          SignalWindows.Signal.COPY_NUMBER,
          tracks.add("copy-number.bw", "Copies in the assembly", "0,158,115"));
      signals.put(SignalWindows.Signal.K_STAR, tracks.add("kstar.bw", "K*", "230,159,0"));
    }
  }

  @Override
  public IntervalSink duplications(int assembly, Closer closer) {
    return closer.register(BedWriter.merged(TextOutput.create(duplications.apply(assembly))));
  }

  @Override
  public IntervalSink collapses(int assembly, Closer closer) {
    return closer.register(BedWriter.merged(TextOutput.create(collapses.apply(assembly))));
  }

  @Override
  public Optional<Consumer<SignalWindows>> signals(int assembly) {
    return signals.isEmpty()
        ? Optional.empty()
        : Optional.of(windows -> writeSignals(assembly, windows));
  }

  private void writeSignals(int assembly, SignalWindows windows) {
    SequenceSet set = findings.sets().get(assembly);
    Job job = findings.job();
    BigWigWriter writer =
        new BigWigWriter(set.size(), set::name, set::length, windows.width(), job.scratch());
    List<Runnable> writes = new ArrayList<>();
    signals.forEach(
        (signal, files) -> {
          Path file = files.apply(assembly);
          writes.add(() -> writer.write(file, sink -> windows.forEach(signal, sink)));
        });
    Workers.forEach(job.threads(), writes.size(), () -> i -> writes.get(i).run());
    if (writer.sequences() < set.size()) {
      job.monitor()
          .note(
              String.format(
                  Locale.ROOT,
                  "the bigWig tracks of %s leave out %,d tiny sequences; composition.tsv has their depth",
                  set.label(),
                  set.size() - writer.sequences()));
    }
    if (IntStream.range(0, set.size())
        .anyMatch(s -> set.length(s) > BigWigWriter.LONGEST_SEQUENCE)) {
      job.warn(
          "bigwig-truncated",
          "A sequence of "
              + set.label()
              + " is longer than the 4,294,967,295 bases that bigWig can address, so its bigWig"
              + " tracks end there. Every other file is complete. Split the sequence to see the rest.");
    }
  }
}
