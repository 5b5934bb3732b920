package org.merq.db.foreign;

import java.io.IOException;
import java.io.PushbackReader;
import java.io.Reader;
import java.util.List;
import org.apache.commons.io.IOUtils;
import org.merq.run.InputException;

/**
 * Cuts a text into chunks of whole records, for several threads to parse. A reader of lines would
 * make billions of strings, all on one thread.
 */
final class LineChunks {
  /** Also the limit on the length of a line. */
  static final int CHUNK_CHARS = 1 << 17;

  /** The part of a thread's array that holds its current piece of the text; empty at the end. */
  record Chunk(int length, long firstLine) {}

  private final PushbackReader reader;
  private final String name;
  private long line = 1;

  LineChunks(Reader reader, String name) {
    this.reader = new PushbackReader(reader, CHUNK_CHARS);
    this.name = name;
  }

  /** The whole lines at the start of the text, which stay to be read. */
  synchronized List<String> peek() throws IOException {
    char[] text = new char[CHUNK_CHARS];
    int length = IOUtils.read(reader, text);
    reader.unread(text, 0, length);
    List<String> lines = new String(text, 0, length).lines().toList();
    return length < CHUNK_CHARS ? lines : lines.subList(0, lines.size() - 1);
  }

  /**
   * Reads the next chunk into an array of {@link #CHUNK_CHARS}.
   *
   * @param fasta whether a chunk must start with a line that starts with {@code >}
   */
  synchronized Chunk next(char[] text, boolean fasta) throws IOException {
    int length = IOUtils.read(reader, text);
    Chunk chunk = new Chunk(length < CHUNK_CHARS ? length : lastStart(text, fasta), line);
    reader.unread(text, chunk.length(), length - chunk.length());
    line += lineEnds(text, chunk.length());
    return chunk;
  }

  static boolean isLineEnd(char letter) {
    return letter == '\n' || letter == '\r';
  }

  /** How many lines end before a place in a chunk. */
  static int lineEnds(char[] text, int before) {
    int ends = 0;
    char previous = ' ';
    for (int i = 0; i < before; i++) {
      char letter = text[i];
      if (letter <= '\r') {
        ends += letter == '\r' || (letter == '\n' && previous != '\r') ? 1 : 0;
      }
      previous = letter;
    }
    return ends;
  }

  private int lastStart(char[] text, boolean fasta) {
    for (int at = text.length - 1; at > 0; at--) {
      if (isLineEnd(text[at - 1]) && (fasta ? text[at] == '>' : text[at] != '\n')) {
        return at;
      }
    }
    String problem = "a record is longer than " + CHUNK_CHARS + " letters";
    throw new InputException(name, "line " + line, problem, "give a dump of k-mers and counts");
  }
}
