package org.merq.io;

import com.google.common.base.Ascii;
import com.google.common.primitives.Longs;
import java.io.BufferedReader;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.merq.run.InputException;
import org.merq.run.Io;

/**
 * Reads a table that {@link TsvWriter} wrote, a row at a time and by column name. A byte-order
 * mark, CRLF and blank lines, which an editor may have added, are accepted.
 */
public final class TsvReader implements AutoCloseable {
  private static final String REMEDY = "run the command that wrote it again";

  private final Path file;
  private final BufferedReader in;
  private List<String> header = List.of();
  private List<String> cells = List.of();
  private long line;

  private TsvReader(Path file) {
    this.file = file;
    this.in = Io.get("read", file, () -> TextInput.open(file));
  }

  /** Opens a table, and fails unless its header has all the {@code required} columns. */
  public static TsvReader open(Path file, String... required) {
    TsvReader reader = new TsvReader(file);
    try {
      reader.readHeader(required);
      return reader;
    } catch (RuntimeException e) {
      reader.close();
      throw e;
    }
  }

  /** The names of the columns. */
  public List<String> header() {
    return header;
  }

  /** Moves to the next row; false at the end of the table. */
  public boolean next() {
    if (!readLine()) {
      return false;
    }
    if (cells.size() != header.size()) {
      throw error(cells.size() + " cells under " + header.size() + " columns");
    }
    return true;
  }

  public String text(String column) {
    return cells.get(indexOf(column));
  }

  /** A whole number that is not negative. */
  public long count(String column) {
    Long value = Longs.tryParse(text(column).strip());
    if (value == null || value < 0) {
      throw badCell(column, "a count");
    }
    return value;
  }

  /** A finite number, or NaN for {@code NA}. */
  public double number(String column) {
    String cell = text(column).strip();
    double value;
    try {
      value = cell.equals("NA") ? Double.NaN : new BigDecimal(cell).doubleValue();
    } catch (NumberFormatException e) {
      throw badCell(column, "a number");
    }
    if (Double.isInfinite(value)) {
      throw badCell(column, "a finite number");
    }
    return value;
  }

  /** An error that names the file and the current line, for a row that makes no sense. */
  public InputException error(String problem) {
    return new InputException(file, "line " + line, problem, REMEDY);
  }

  @Override
  public void close() {
    Io.run("read", file, in::close);
  }

  private void readHeader(String... required) {
    if (!readLine()) {
      throw new InputException(file, "the table is empty", REMEDY);
    }
    header = List.copyOf(cells);
    List.of(required).forEach(this::indexOf);
  }

  private boolean readLine() {
    for (String text; (text = Io.get("read", file, in::readLine)) != null; ) {
      line++;
      if (!text.isEmpty()) {
        cells = Arrays.asList(text.split("\t", -1));
        cells.replaceAll(TsvCell::unescape);
        return true;
      }
    }
    return false;
  }

  private int indexOf(String column) {
    int index = header.indexOf(column);
    if (index < 0) {
      throw new InputException(file, "the header has no column '" + column + "'", REMEDY);
    }
    return index;
  }

  private InputException badCell(String column, String expected) {
    String cell = Ascii.truncate(text(column), 40, "...");
    return error("'" + cell + "' in column '" + column + "' is not " + expected);
  }
}
