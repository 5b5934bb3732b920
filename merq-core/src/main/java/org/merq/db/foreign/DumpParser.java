package org.merq.db.foreign;

import java.io.IOException;
import org.merq.io.WholeNumber;
import org.merq.kmer.Kmers;
import org.merq.run.InputException;
import org.merq.run.Workers;

/** Parses chunks of a text dump on one thread, by hand, so that a line allocates nothing. */
final class DumpParser {
  private static final byte SEPARATOR = Kmers.INVALID + 1;
  private static final byte LINE_END = Kmers.INVALID + 2;
  private static final byte[] CLASSES = classes();
  private static final int SAFE_DIGITS = 18;
  private static final int MAX_QUOTED_CHARS = 70;

  private final DumpLayout layout;
  private final String name;
  private final char[] text = new char[LineChunks.CHUNK_CHARS];
  private int length;
  private long firstLine;
  private int at;
  private long head;
  private long tail;

  DumpParser(DumpLayout layout, String name) {
    this.layout = layout;
    this.name = name;
  }

  void parse(LineChunks chunks, KmerSink sink) throws IOException {
    while (takeChunk(chunks)) {
      Workers.checkCancelled();
      for (long line = firstLine; line <= layout.linesBefore(); line++) {
        skipLine();
      }
      while (toNextRecord()) {
        long count = layout.fasta() ? readFastaRecord() : readRow();
        if (toNextField()) {
          throw fault("there is an extra field '" + field() + "'");
        }
        sink.accept(head, tail, count);
      }
    }
  }

  private boolean takeChunk(LineChunks chunks) throws IOException {
    LineChunks.Chunk chunk = chunks.next(text, layout.fasta());
    length = chunk.length();
    firstLine = chunk.firstLine();
    at = 0;
    return length > 0;
  }

  private long readFastaRecord() {
    if (text[at] != '>') {
      throw fault("'" + field() + "' stands where a line '>COUNT' should");
    }
    at++;
    long count = readCount();
    if (toNextField() || !toNextRecord()) {
      throw fault("the count is not followed by a line with its k-mer");
    }
    readKmer();
    return count;
  }

  private long readRow() {
    if (layout.numbered()) {
      readCount();
      toNextField();
    }
    readKmer();
    return layout.counted() ? readCount() : 1;
  }

  private void readKmer() {
    int start = at;
    head = readBases(Math.min(32, layout.k()));
    tail = readBases(layout.k() - 32);
    if (at - start < layout.k() || classAt(at) <= Kmers.INVALID) {
      at = start;
      throw fault("'" + field() + "' is not " + layout.k() + " letters of A, C, G and T");
    }
  }

  /** Stops early at anything but a base. */
  private long readBases(int bases) {
    long word = 0;
    int end = at + bases;
    int i = at;
    for (int code; i < end && (code = classAt(i)) < Kmers.INVALID; i++) {
      word = (word << 2) | code;
    }
    at = i;
    return word << (64 - 2 * bases);
  }

  private long readCount() {
    if (!toNextField()) {
      throw fault("the count is missing");
    }
    int start = at;
    long count = 0;
    for (; at < length && text[at] >= '0' && text[at] <= '9'; at++) {
      count = 10 * count + (text[at] - '0');
    }
    if (at - start > SAFE_DIGITS || classAt(at) <= Kmers.INVALID) {
      at = start;
      return readOtherNumber();
    }
    return count;
  }

  private long readOtherNumber() {
    String field = field();
    at += field.length();
    return WholeNumber.parse(field)
        .orElseThrow(
            () -> fault("the count '" + field + "' is not a plain whole number below 2^63"));
  }

  /** Skips separators, and tells whether the line has another field. */
  private boolean toNextField() {
    while (classAt(at) == SEPARATOR) {
      at++;
    }
    return classAt(at) != LINE_END;
  }

  /** Skips empty lines and comments, and tells whether the chunk has another record. */
  private boolean toNextRecord() {
    while (at < length && (!toNextField() || text[at] == '#')) {
      skipLine();
    }
    return at < length;
  }

  private void skipLine() {
    while (classAt(at) != LINE_END) {
      at++;
    }
    at += at + 1 < length && text[at] == '\r' && text[at + 1] == '\n' ? 2 : 1;
  }

  private int classAt(int place) {
    if (place >= length) {
      return LINE_END;
    }
    return text[place] < CLASSES.length ? CLASSES[text[place]] : Kmers.INVALID;
  }

  private String field() {
    int end = at;
    while (classAt(end) <= Kmers.INVALID && end - at < MAX_QUOTED_CHARS) {
      end++;
    }
    return new String(text, at, end - at).replaceAll("\\p{Cntrl}", "?");
  }

  private InputException fault(String problem) {
    return new InputException(
        name,
        "line " + (firstLine + LineChunks.lineEnds(text, Math.min(at, length))),
        problem,
        layout.fasta()
            ? "give the output of 'jellyfish dump', or count sequences with 'merq count'"
            : "each line must hold a k-mer, then its count without thousands separators");
  }

  private static byte[] classes() {
    byte[] classes = new byte[256];
    for (int letter = 0; letter < classes.length; letter++) {
      if (LineChunks.isLineEnd((char) letter)) {
        classes[letter] = LINE_END;
      } else if (DumpLayout.SEPARATORS.indexOf(letter) >= 0) {
        classes[letter] = SEPARATOR;
      } else {
        classes[letter] = (byte) Kmers.code((byte) letter);
      }
    }
    return classes;
  }
}
