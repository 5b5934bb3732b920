package org.merq.eval;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.merq.accuracy.edits.ErrorSink;
import org.merq.copies.SignalWindows;
import org.merq.evidence.IntervalSink;
import org.merq.evidence.Scan;
import org.merq.fault.Track;
import org.merq.fault.TrackSink;
import org.merq.structure.StructureAnalysis;
import org.merq.trio.PhaseListener;

/** A set of output files. What grows with the genome streams into it; by default it is dropped. */
public interface Layout extends TrackSink.Opener {
  Layout NONE = new Layout() {};

  /** May add listeners of its own to the scan of an assembly. */
  default void listen(int assembly, Scan scan) {}

  /** Takes the places of the k-mers that the reads lack. The scan closes what it opens. */
  default List<IntervalSink> unsupported(int assembly, Scan scan) {
    return List.of();
  }

  /** Likewise for markers, switches and phase blocks. */
  default List<PhaseListener> phasing(int assembly, Scan scan) {
    return List.of();
  }

  @Override
  default TrackSink open(Track track, int assembly) {
    return (place, columns) -> {};
  }

  /** Assemblies come in order, each after the last one's close. */
  default ErrorSink edits(int assembly) {
    return error -> {};
  }

  /** Where to save what {@code merq fix} needs to check its changes. */
  default Optional<Path> supportFile(int assembly) {
    return Optional.empty();
  }

  default void signals(int assembly, SignalWindows windows) {}

  default void structure(StructureAnalysis found) {}

  default void write(EvalResult result) {}
}
