package org.merq.fault;

import com.google.common.base.Ascii;
import com.google.common.base.Splitter;
import com.google.common.primitives.Longs;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.merq.io.TextInput;
import org.merq.io.TrackName;
import org.merq.run.InputException;
import org.merq.run.Io;
import org.merq.run.MerqException;
import org.merq.seq.Decompression;

/** Streams a track, which a user may have pruned, in the assembly's order. */
public final class TrackReader implements AutoCloseable {
  private static final Pattern HEADER = Pattern.compile("#|(track|browser)(\\s|$)");
  private static final Splitter TAB = Splitter.on('\t');

  private final Track track;
  private final Path file;
  private final BufferedReader in;
  private @Nullable TrackLine next;
  private long number;

  public TrackReader(Track track, Path file) {
    this.track = track;
    this.file = file;
    in =
        Io.get(
            "read",
            file,
            () -> TextInput.open(Decompression.open(file, InputStream.nullInputStream())));
  }

  /** The next line, which stays; null at the end. */
  public @Nullable TrackLine peek() {
    try {
      for (String text; next == null && (text = in.readLine()) != null; ) {
        number++;
        if (!text.isBlank() && !HEADER.matcher(text).lookingAt()) {
          next = parse(TAB.splitToList(text.strip()));
        }
      }
      return next;
    } catch (IOException e) {
      throw MerqException.io("read", file, e);
    }
  }

  /** The next line if it is in this sequence, or null. */
  public @Nullable TrackLine peek(String sequence) {
    TrackLine line = peek();
    return line != null && line.sequence().equals(sequence) ? line : null;
  }

  /** Moves past the line that was peeked at, and checks that it lies within its sequence. */
  public TrackLine take(long sequenceLength) {
    TrackLine line = Objects.requireNonNull(peek());
    if (line.end() > sequenceLength) {
      throw error(line.number(), line.sequence() + " has only " + sequenceLength + " bases");
    }
    next = null;
    return line;
  }

  public void forEach(Consumer<TrackLine> action) {
    while (peek() != null) {
      action.accept(take(Long.MAX_VALUE));
    }
  }

  /** After the last sequence, no line may be left. */
  public void requireEnd() {
    TrackLine left = peek();
    if (left != null) {
      throw error(
          left.number(),
          "'" + left.sequence() + "' is not in the assembly, or not in the assembly's order");
    }
  }

  public InputException error(long line, String problem) {
    return new InputException(file, "line " + line, problem, "correct it, or run merq eval again");
  }

  @Override
  public void close() {
    Io.run("read", file, in::close);
  }

  private TrackLine parse(List<String> cells) {
    int needed = 3 + track.columns.size();
    if (cells.size() < needed) {
      throw error(number, "found " + cells.size() + " columns where " + needed + " are needed");
    }
    long start = count(cells.get(1)) - (track == Track.EDITS ? 1 : 0);
    long end = track == Track.EDITS ? start + cells.get(3).length() : count(cells.get(2));
    if (start < 0 || end < start) {
      throw error(
          number,
          start < 0 ? "an edit needs a position from 1" : "the interval ends before it starts");
    }
    TrackLine line =
        new TrackLine(
            track,
            TrackName.unescape(cells.get(0)),
            start,
            end,
            cells.subList(3, cells.size()),
            number);
    if (!line.get("partner").isEmpty()) {
      Stream.of("partner_start", "partner_end", "lost_kmers").map(line::get).forEach(this::count);
    }
    return line;
  }

  private long count(String cell) {
    Long value = Longs.tryParse(cell);
    if (value == null || value < 0) {
      throw error(number, "'" + Ascii.truncate(cell, 40, "...") + "' is not a position or count");
    }
    return value;
  }
}
