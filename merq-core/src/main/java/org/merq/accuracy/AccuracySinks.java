package org.merq.accuracy;

import com.google.common.io.Closer;
import java.util.function.IntFunction;

/** Where the located errors and the holes go. */
public interface AccuracySinks {
  AccuracySinks NONE = closer -> assembly -> ErrorSink.NONE;

  /** Opens the sinks, by assembly. Whatever must be closed is registered with {@code closer}. */
  IntFunction<ErrorSink> open(Closer closer);
}
