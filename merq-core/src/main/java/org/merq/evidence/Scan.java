package org.merq.evidence;

import com.google.common.io.Closer;
import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import org.merq.position.StretchListener;

/** The listeners of one assembly's scan, and the files that they write. */
public final class Scan implements AutoCloseable {
  private final List<StretchListener> listeners = new ArrayList<>();
  private final Closer closer = Closer.create();

  public <T extends StretchListener> T add(T listener) {
    listeners.add(listener);
    return listener;
  }

  /** Has a file closed when the scan ends. */
  public <T extends Closeable> T closing(T file) {
    return closer.register(file);
  }

  public List<StretchListener> listeners() {
    return listeners;
  }

  @Override
  public void close() {
    try {
      closer.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
