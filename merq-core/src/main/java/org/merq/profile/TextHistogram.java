package org.merq.profile;

import com.google.common.base.Ascii;
import com.google.common.base.CharMatcher;
import com.google.common.primitives.Longs;
import java.io.IOException;
import java.io.Reader;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Scanner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.merq.io.WholeNumber;
import org.merq.kmer.CountLimits;
import org.merq.kmer.Histogram;
import org.merq.run.InputException;

/** Reads one text histogram: titles and headers, then rows in rising or falling order. */
final class TextHistogram {
  static final int MAX_LINE_CHARS = 4096;
  static final int MAX_TITLE_LINES = 100;
  private static final int MAX_K = 1024;

  private static final String REMEDY =
      "give one histogram, with a line for each multiplicity and then its number of distinct k-mers";

  private static final Pattern LINE = Pattern.compile("([^\r\n]*)\r?\n?");

  /** How kmerfreq, KAT of any age, meryl and FastK's Histex state k. */
  private static final Pattern STATED_K =
      Pattern.compile(
          "(?:Kmer size:|Kmer value:|Number of|Histogram of(?: unique)?|XLabel: ?K?) ?"
              + "([1-9]\\d{0,2})(?:-mer| multiplicity|$)");

  /**
   * Histex writes its rows as {@code 99:} and its catch-alls as {@code >= 100:} and {@code <= 3:}.
   */
  private static final Pattern HISTEX_ROW = Pattern.compile("^ *(?:(>=)|<=)? *(\\d+): ");

  /** The header of {@code ntcard -o}, whose rows start with k. */
  private static final List<String> NTCARD_HEADER = List.of("k", "f", "n");

  /** Such as {@code #N/A} and {@code #REF!}, which must not pass for a comment. */
  private static final Pattern SPREADSHEET_ERROR = Pattern.compile("#(N/A|[A-Z/0]+[!?])");

  /** In any script's digits, and perhaps with the cell before it stuck on by a comma. */
  private static final Pattern NUMBER_LIKE = Pattern.compile("\\p{Nd}[\\p{Nd}.,eE+]*");

  private static final int KMERFREQ_OCCURRENCES_COLUMN = 4;

  private final String name;
  private final HistogramRows rows = new HistogramRows(this::fault);
  private final LayoutCheck layout = new LayoutCheck();
  private long line;
  private int titles;
  private boolean titleEndsInNumber;
  private OptionalInt k = OptionalInt.empty();
  private boolean kmerfreq;
  private boolean markedCatchAll;
  private int columns;
  private int direction;
  private long lastMultiplicity = -1;
  private int multiplicityColumn;
  private int kmersColumn = 1;

  TextHistogram(String name) {
    this.name = name;
  }

  HistogramFile read(Reader in) throws IOException {
    // Unlike readLine, this cannot fill the memory with a file that has no line ends.
    Scanner lines = new Scanner(in);
    while (!lines.findWithinHorizon(LINE, MAX_LINE_CHARS + 2).isEmpty()
        && lines.ioException() == null) {
      line++;
      take(lines.match().group(1));
    }
    if (lines.ioException() != null) {
      throw lines.ioException();
    }
    Histogram histogram = rows.build();
    Optional<String> fault = layout.fault();
    if (fault.isPresent()) {
      throw new InputException(name, fault.get(), REMEDY);
    }
    return new HistogramFile(histogram, k, markedCatchAll || (!kmerfreq && looksCapped(histogram)));
  }

  private void take(String text) {
    if (text.length() > MAX_LINE_CHARS) {
      throw fault("the line is longer than " + MAX_LINE_CHARS + " characters, the limit");
    }
    Matcher histex = HISTEX_ROW.matcher(text);
    boolean fromHistex = histex.lookingAt();
    markedCatchAll |= fromHistex && histex.group(1) != null;
    List<String> cells = DelimitedLine.split(fromHistex ? histex.replaceFirst("$2 ") : text);
    if (cells.isEmpty()) {
      return;
    }
    if (SPREADSHEET_ERROR.matcher(cells.get(0)).matches()) {
      throw fault("'" + cells.get(0) + "' is not a count");
    } else if (cells.get(0).startsWith("#")) {
      noteHeader(cells);
    } else if (columns > 0 || isRow(cells)) {
      addRow(cells);
    } else if (++titles > MAX_TITLE_LINES) {
      throw fault("no row of numbers has come after " + MAX_TITLE_LINES + " lines of text");
    } else {
      noteHeader(cells);
      titleEndsInNumber = NUMBER_LIKE.matcher(cells.get(cells.size() - 1)).matches();
    }
  }

  /** A damaged first row must be an error, and not pass for a title. */
  private static boolean isRow(List<String> cells) {
    return cells.size() >= 2
        && cells.get(0).matches("[-+]?\\d[\\d.,eE+]*")
        && (cells.get(1).matches("[-+]?\\d.*") || (cells.size() == 2 && cells.get(0).equals("1")));
  }

  private void noteHeader(List<String> cells) {
    String text = String.join(" ", cells);
    Matcher stated = STATED_K.matcher(text);
    if (k.isEmpty() && stated.find()) {
      k = OptionalInt.of(Integer.parseInt(stated.group(1)));
    }
    kmerfreq |= cells.indexOf("Kmer_Individual_Number") == KMERFREQ_OCCURRENCES_COLUMN;
    if (columns == 0 && cells.equals(NTCARD_HEADER)) {
      multiplicityColumn = 1;
      kmersColumn = 2;
    } else if (columns == 0 && text.matches("# ?Depth .*Unique_Kmers")) {
      // BBTools puts the occurrences before the distinct k-mers.
      kmersColumn = cells.size() - (cells.get(0).equals("#") ? 2 : 1);
    }
  }

  /** ntCard can put the histograms of several k into one file. */
  private void noteK(long stated) {
    if (stated < 1 || stated > MAX_K || k.orElse((int) stated) != stated) {
      throw new InputException(
          name,
          "line " + line,
          "the rows are not all of one k",
          "give one k's rows, or run ntcard with -p for a file each");
    }
    k = OptionalInt.of((int) stated);
  }

  private void addRow(List<String> cells) {
    if (columns == 0 && cells.size() <= kmersColumn) {
      throw fault("the header has " + (kmersColumn + 1) + " columns, and this has " + cells.size());
    }
    if (columns > 0 && cells.size() != columns) {
      throw fault("the rows above have " + columns + " columns, and this has " + cells.size());
    }
    if (multiplicityColumn > 0) {
      noteK(number(cells.get(0)));
    }
    long multiplicity = number(cells.get(multiplicityColumn));
    if (columns == 0 && multiplicity == 2 && titleEndsInNumber) {
      throw fault("the row above, which should be that of multiplicity 1, cannot be read");
    }
    columns = cells.size();
    long kmers = number(cells.get(kmersColumn));
    if (lastMultiplicity >= 0) {
      int step = Long.compare(multiplicity, lastMultiplicity);
      if (step == 0 || step == -direction) {
        throw fault("multiplicity " + multiplicity + " is repeated or out of order");
      }
      direction = step;
    }
    boolean hasNext = columns > kmersColumn + 1;
    Long next = hasNext ? Longs.tryParse(cells.get(kmersColumn + 1)) : null;
    layout.add(multiplicity, kmers, hasNext, next == null ? -1 : next);
    lastMultiplicity = multiplicity;
    if (kmerfreq && columns > KMERFREQ_OCCURRENCES_COLUMN) {
      rows.addCatchAll(multiplicity, kmers, number(cells.get(KMERFREQ_OCCURRENCES_COLUMN)));
    } else {
      rows.add(multiplicity, kmers);
    }
  }

  private long number(String cell) {
    if (WholeNumber.isAmbiguous(cell)) {
      throw new InputException(
          name,
          "line " + line,
          "'" + cell + "' may be a decimal or have a thousands mark",
          "save the numbers as plain digits");
    }
    String shown = CharMatcher.javaIsoControl().replaceFrom(Ascii.truncate(cell, 40, "..."), '?');
    return WholeNumber.parse(cell).orElseThrow(() -> fault("'" + shown + "' is not a count"));
  }

  /** Counters stop at a round number, and most put all that lies beyond into that row. */
  private static boolean looksCapped(Histogram histogram) {
    int last = histogram.rows() - 1;
    long top = histogram.maxMultiplicity();
    boolean round =
        top >= 255 && (Long.bitCount(top + 1) == 1 || Long.toString(top).matches("[1-9]00+[01]"));
    return round
        || CountLimits.apparentCap(histogram) + CountLimits.apparentCeiling(histogram) > 0
        || (last > 0
            && top - histogram.multiplicity(last - 1) == 1
            && histogram.kmers(last) > 3 * histogram.kmers(last - 1) + 30);
  }

  private InputException fault(String problem) {
    return new InputException(name, "line " + Math.max(1, line), problem, REMEDY);
  }
}
