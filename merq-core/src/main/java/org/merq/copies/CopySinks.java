package org.merq.copies;

import com.google.common.io.Closer;
import java.util.Optional;
import java.util.function.Consumer;
import org.merq.evidence.IntervalSink;

/** Where the regions of wrong copy number, and the signals behind them, go. */
public interface CopySinks {
  CopySinks NONE = new CopySinks() {};

  /** Opens a sink, and registers it with {@code closer}. */
  default IntervalSink duplications(int assembly, Closer closer) {
    return (start, end) -> {};
  }

  default IntervalSink collapses(int assembly, Closer closer) {
    return (start, end) -> {};
  }

  /** Takes an assembly's signals after its scan. If it is absent, they are not measured. */
  default Optional<Consumer<SignalWindows>> signals(int assembly) {
    return Optional.empty();
  }
}
