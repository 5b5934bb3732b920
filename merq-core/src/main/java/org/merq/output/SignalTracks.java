package org.merq.output;

import java.nio.file.Path;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.merq.copies.SignalWindows;
import org.merq.fault.Track;
import org.merq.position.SequenceSet;
import org.merq.run.Job;
import org.merq.run.WarningCode;
import org.merq.run.Workers;
import org.merq.track.BigWigWriter;

/** Writes the bigWig tracks of the signals behind false duplications and collapses. */
final class SignalTracks {
  private SignalTracks() {}

  static void write(SequenceSet set, SignalWindows windows, Function<Track, Path> files, Job job) {
    BigWigWriter writer =
        new BigWigWriter(set.size(), set::name, set::length, windows.width(), job.scratch());
    SignalWindows.Signal[] signals = SignalWindows.Signal.values();
    Workers.forEach(
        job.threads(),
        signals.length,
        () ->
            i ->
                writer.write(
                    files.apply(Track.valueOf(signals[i].name())),
                    sink -> windows.forEach(signals[i], sink)));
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
          WarningCode.BIGWIG_TRUNCATED,
          "A sequence of "
              + set.label()
              + " is longer than the 4,294,967,295 bases that bigWig can address, so its bigWig"
              + " tracks end there. Every other file is complete. Split the sequence to see the rest.");
    }
  }
}
