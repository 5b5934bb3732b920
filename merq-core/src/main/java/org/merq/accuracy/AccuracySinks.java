package org.merq.accuracy;

import com.google.common.io.Closer;

/** Where the located errors and the holes go. */
public interface AccuracySinks {
  AccuracySinks NONE = shared -> (assembly, own) -> ErrorSink.NONE;

  /** Opens one assembly's sink, and registers what must be closed before the next one's opens. */
  interface Opener {
    ErrorSink open(int assembly, Closer own);
  }

  /** Opens what all assemblies share, and registers what must be closed after the last. */
  Opener open(Closer shared);
}
