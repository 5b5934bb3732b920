package org.merq.accuracy;

/** The places that are known to be faults of another kind, and so no base errors. */
public interface Explained {
  Explained NOTHING = (assembly, sequence, start, end) -> false;

  boolean covers(int assembly, int sequence, long start, long end);
}
