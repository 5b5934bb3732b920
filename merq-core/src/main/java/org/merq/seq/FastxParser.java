package org.merq.seq;

import java.util.HexFormat;
import org.merq.run.InputException;
import org.merq.seq.compression.BadData;

/** The grammar of FASTA and FASTQ, with any number of lines per sequence, over words of text. */
final class FastxParser implements ChunkParser {
  static final int MAX_NAME_BYTES = 1 << 16;

  private static final String REPAIR = "repair the file, or fetch it again if it is damaged";

  private enum State {
    BETWEEN_RECORDS,
    NAME,
    DESCRIPTION,
    BASES,
    COMMENT,
    SEPARATOR,
    QUALITY
  }

  private final String file;
  private final boolean fastq;
  private final byte marker;
  private final boolean wholeRecords;
  private final ParseTotals totals;
  private State state = State.BETWEEN_RECORDS;
  private boolean lineIsBlank = true;
  private boolean afterReturn;
  private long line = 1;
  private long recordLine;
  private int nameLength;
  private long bases;
  private long qualities;

  /** The letters of a header's current word, while they spell a duplex parent's tag; else -1. */
  private int tagLetters;

  private boolean skipping;

  /** Without {@code wholeRecords}, duplex parents come with no bases. */
  FastxParser(String file, boolean fastq, boolean wholeRecords, ParseTotals totals) {
    this.file = file;
    this.fastq = fastq;
    this.wholeRecords = wholeRecords;
    this.totals = totals;
    this.marker = (byte) (fastq ? '@' : '>');
  }

  @Override
  public void prepare(Chunk chunk) {
    chunk.findBreaks();
  }

  @Override
  public void parse(Chunk chunk) {
    chunk.spans.clear();
    chunk.firstLine = line;
    chunk.afterReturn = afterReturn;
    chunk.hasUracil = false;
    int from = 0;
    for (int i = 0; i <= chunk.breakCount; i++) {
      int to = i < chunk.breakCount ? chunk.breaks[i] : chunk.length;
      if (lineIsBlank && from < to) {
        from = startLine(chunk, from, to);
      }
      if (from < to) {
        word(chunk, from, to);
      }
      if (to < chunk.length) {
        endWord();
        if (chunk.endsLine(to)) {
          endLine();
        } else {
          blank(chunk.bytes[to]);
        }
      }
      from = to + 1;
    }
    if (chunk.length > 0) {
      afterReturn = chunk.bytes[chunk.length - 1] == '\r';
    }
  }

  /** Decides what a line holds from its first word, and returns where its content starts. */
  private int startLine(Chunk chunk, int from, int to) {
    int at = from;
    while (isOrderMark(chunk.bytes[at])) {
      if (++at == to) {
        return to;
      }
    }
    lineIsBlank = false;
    byte first = chunk.bytes[at];
    if (state == State.QUALITY) {
      return at;
    }
    if (first == marker && (state == State.BETWEEN_RECORDS || !fastq)) {
      chunk.spans.addRecord(at, (int) (line - chunk.firstLine), 0);
      state = State.NAME;
      recordLine = line;
      nameLength = 0;
      skipping = false;
      totals.addSequence(bases);
      bases = 0;
      qualities = 0;
      return at + 1;
    }
    if (fastq && first == '+' && state == State.BASES) {
      state = State.SEPARATOR;
    } else if (!fastq && first == ';') {
      state = State.COMMENT;
    } else if (state == State.BETWEEN_RECORDS || first == '@' || first == '>') {
      throw misplacedLine(first);
    }
    return at;
  }

  /** Files that were joined with {@code cat} have a byte-order mark before each part. */
  static boolean isOrderMark(byte value) {
    return value == (byte) 0xef || value == (byte) 0xbb || value == (byte) 0xbf;
  }

  private void word(Chunk chunk, int from, int to) {
    if (state == State.BASES) {
      if (!skipping) {
        chunk.spans.add(Spans.BASES, from, to);
      }
      bases += to - from;
    } else if (state == State.QUALITY) {
      qualities += to - from;
    } else if (state == State.NAME) {

      nameLength += to - from;
      if (nameLength > MAX_NAME_BYTES) {
        throw fault(line, "the name is longer than " + MAX_NAME_BYTES + " bytes", "shorten it");
      }
    } else if (state == State.DESCRIPTION) {
      for (int at = from; at < to && tagLetters >= 0; at++) {
        boolean fits =
            tagLetters < DuplexTag.PARENT.length()
                && DuplexTag.PARENT.charAt(tagLetters) == chunk.bytes[at];
        tagLetters = fits ? tagLetters + 1 : -1;
      }
    }
  }

  private void endWord() {
    if (tagLetters == DuplexTag.PARENT.length()) {
      totals.duplexParents++;
      skipping = !wholeRecords;
    }
    tagLetters = 0;
  }

  private void blank(byte value) {
    if (value == 0) {
      throw fault(line, "found a zero byte, which text never holds", REPAIR);
    }
    if (state == State.NAME && nameLength > 0) {
      state = State.DESCRIPTION;
    }
  }

  private void endLine() {
    if (state == State.QUALITY || state == State.SEPARATOR) {
      if (qualities > bases) {
        throw fault(
            recordLine,
            "the qualities of this record do not match its " + bases + " bases in number",
            REPAIR);
      }
      state = qualities == bases ? State.BETWEEN_RECORDS : State.QUALITY;
    } else if (state == State.COMMENT) {
      state = recordLine == 0 ? State.BETWEEN_RECORDS : State.BASES;
    } else if (state != State.BETWEEN_RECORDS) {
      state = State.BASES;
    }
    lineIsBlank = true;
    line++;
  }

  @Override
  public void checkLetters(Chunk chunk) {
    Spans spans = chunk.spans;
    for (int span = 0; span < spans.size(); span++) {
      if (spans.kind(span) == Spans.BASES) {
        int at = Letters.firstUracilOrForeign(chunk.bytes, spans.from(span), spans.to(span));
        if (at >= 0) {
          chunk.hasUracil = true;
          at = Letters.firstForeign(chunk.bytes, at, spans.to(span));
        }
        if (at >= 0) {
          throw foreignLetter(chunk.lineAt(at), chunk.bytes[at]);
        }
      }
    }
  }

  @Override
  public void finish() {
    endLine();
    totals.addSequence(bases);
    if (fastq && state != State.BETWEEN_RECORDS) {
      throw BadData.cut(file, "line " + recordLine, "it ends inside this record");
    }
  }

  private InputException misplacedLine(byte first) {
    if (state == State.BASES && fastq) {
      return fault(recordLine, "this record has no '+' line and no qualities", REPAIR);
    }
    boolean mixed = first == '@' || first == '>';
    return fault(
        line,
        "expected a header that starts with '" + (char) marker + "', but found " + show(first),
        mixed ? "give FASTA and FASTQ as separate files" : REPAIR);
  }

  private InputException foreignLetter(long where, byte letter) {
    String problem = "found " + show(letter) + " in a sequence";
    if (letter == marker) {
      return fault(where, problem, "put a line break before this header");
    }
    if (!fastq && letter > 0 && Character.isLetter(letter)) {
      return fault(
          where,
          problem + ", which is no nucleotide code, so this looks like protein",
          "give DNA sequences, with N for unknown bases");
    }
    return fault(where, problem + ", which is no nucleotide code", REPAIR);
  }

  private static String show(byte value) {
    return value > ' ' && value < 0x7f
        ? "'" + (char) value + "'"
        : "the byte 0x" + HexFormat.of().toHexDigits(value);
  }

  private InputException fault(long where, String problem, String remedy) {
    return new InputException(file, "line " + where, problem, remedy);
  }
}
