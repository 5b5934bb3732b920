package org.merq.purge;

import com.google.common.io.Closer;
import java.util.function.Consumer;

/** Where the spare copies go. */
public interface PurgeSinks {
  PurgeSinks NONE = (assembly, closer) -> copy -> {};

  /** Opens a sink, and registers it with {@code closer}. */
  Consumer<Duplicate> duplicates(int assembly, Closer closer);
}
