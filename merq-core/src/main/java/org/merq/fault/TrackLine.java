package org.merq.fault;

import java.util.List;

/**
 * A line of a track. The interval counts from 0 with the end left out, in VCF too.
 *
 * @param columns those after the third
 * @param number its place in the file, for messages
 */
public record TrackLine(
    Track track, String sequence, long start, long end, List<String> columns, long number) {
  /** A column by its name in {@link Track}; empty if the track has none such. */
  public String get(String column) {
    int index = track.columns.indexOf(column);
    return index < 0 ? "" : columns.get(index);
  }
}
