package org.merq.fix;

import com.google.common.base.Ascii;
import com.google.common.primitives.Longs;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.merq.io.TextInput;
import org.merq.io.TrackName;
import org.merq.purge.Duplicate.Verdict;
import org.merq.run.InputException;
import org.merq.run.MerqException;
import org.merq.seq.Decompression;

/** Streams the changes of one track, which a user may have pruned, in the assembly's order. */
final class ChangeReader implements AutoCloseable {
  private static final Pattern HEADER = Pattern.compile("#|(track|browser)(\\s|$)");
  private static final Pattern TYPE = Pattern.compile("(?:^|;)TYPE=([^;]+)");
  private static final Pattern BASES = Pattern.compile("[A-Za-z]+");

  private final FixAction action;
  private final Optional<Path> file;
  private final BufferedReader in;
  private @Nullable Proposal next;
  private long line;

  /** Without a file there are no changes. */
  ChangeReader(FixAction action, Optional<Path> file) {
    this.action = action;
    this.file = file;
    in = file.map(ChangeReader::open).orElseGet(() -> new BufferedReader(Reader.nullReader()));
  }

  /** The next change if it is in this sequence, or null. */
  @Nullable Proposal peek(String sequence) {
    Proposal change = peek();
    return change != null && change.sequence().equals(sequence) ? change : null;
  }

  /** Moves past the change that was peeked at, and checks that it lies within its sequence. */
  void skip(Proposal change, long sequenceLength) {
    if (change.end() > sequenceLength) {
      throw error(change, change.sequence() + " has only " + sequenceLength + " bases");
    }
    next = null;
    Proposal following = peek(change.sequence());
    if (following != null && following.start() < change.start()) {
      throw error(following, "the lines are not in the order of their positions");
    }
  }

  /** After the last sequence, no change may be left. */
  void requireEnd() {
    Proposal left = peek();
    if (left != null) {
      throw error(
          left, "'" + left.sequence() + "' is not in the assembly, or not in the assembly's order");
    }
  }

  InputException error(Proposal change, String problem) {
    return error(change.line(), problem);
  }

  @Override
  public void close() {
    try {
      in.close();
    } catch (IOException e) {
      throw MerqException.io("read", file.orElseThrow(), e);
    }
  }

  private static BufferedReader open(Path file) {
    try {
      return TextInput.open(Decompression.open(file, InputStream.nullInputStream()));
    } catch (IOException e) {
      throw MerqException.io("read", file, e);
    }
  }

  private @Nullable Proposal peek() {
    try {
      for (String text; next == null && (text = in.readLine()) != null; ) {
        line++;
        if (!text.isBlank() && !HEADER.matcher(text).lookingAt()) {
          next = parse(text.strip().split("\t", -1));
        }
      }
      return next;
    } catch (IOException e) {
      throw MerqException.io("read", file.orElseThrow(), e);
    }
  }

  private @Nullable Proposal parse(String[] cells) {
    return switch (action) {
      case EDIT -> edit(require(cells, 8));
      case PURGE -> removal(require(cells, 11));
      case BREAK -> misassembly(require(cells, 4));
    };
  }

  private @Nullable Proposal edit(String[] cells) {
    if (!cells[6].equals("PASS")) {
      return null;
    }
    long start = number(cells[1]) - 1;
    if (start < 0 || !BASES.matcher(cells[3]).matches() || !BASES.matcher(cells[4]).matches()) {
      throw error(line, "an edit needs a position from 1, and plain bases as its REF and ALT");
    }
    Matcher type = TYPE.matcher(cells[7]);
    return new Proposal(
        action,
        TrackName.unescape(cells[0]),
        start,
        start + cells[3].length(),
        type.find() ? type.group(1) : "edit",
        cells[3],
        cells[4],
        cells[7],
        null,
        line);
  }

  private Proposal removal(String[] cells) {
    if (Arrays.stream(Verdict.values()).noneMatch(known -> known.label().equals(cells[6]))) {
      throw error(line, quoted(cells[6]) + " is not a verdict");
    }
    String evidence =
        String.join(
            ";",
            "partner=" + TrackName.unescape(cells[7]),
            "partner_start=" + number(cells[8]),
            "partner_end=" + number(cells[9]),
            "strand=" + cells[5],
            "lost_kmers=" + number(cells[10]));
    return interval(cells, evidence, cells[6].equals(Verdict.DROP.label()) ? null : cells[6]);
  }

  private Proposal misassembly(String[] cells) {
    String evidence = "contradicted_start=" + cells[1] + ";contradicted_end=" + cells[2];
    return interval(cells, evidence, cells[3].equals("misjoin") ? null : "not-a-misjoin");
  }

  private Proposal interval(String[] cells, String evidence, @Nullable String refusal) {
    long start = number(cells[1]);
    long end = number(cells[2]);
    if (end < start) {
      throw error(line, "the interval ends before it starts");
    }
    String sequence = TrackName.unescape(cells[0]);
    return new Proposal(action, sequence, start, end, cells[3], "", "", evidence, refusal, line);
  }

  private String[] require(String[] cells, int columns) {
    if (cells.length < columns) {
      throw error(line, "found " + cells.length + " columns where " + columns + " are needed");
    }
    return cells;
  }

  private long number(String cell) {
    Long value = Longs.tryParse(cell);
    if (value == null || value < 0) {
      throw error(line, quoted(cell) + " is not a position or count");
    }
    return value;
  }

  private static String quoted(String cell) {
    return "'" + Ascii.truncate(cell, 40, "...") + "'";
  }

  private InputException error(long where, String problem) {
    return new InputException(
        file.orElseThrow(), "line " + where, problem, "correct it, or run merq eval again");
  }
}
