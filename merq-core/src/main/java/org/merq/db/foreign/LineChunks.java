package org.merq.db.foreign;

import java.io.IOException;
import java.io.Reader;
import java.util.List;
import org.merq.run.InputException;
import org.merq.run.MerqException;

/** Cuts a text into chunks of whole records, for several threads to parse. */
final class LineChunks {
  /** Also the limit on the length of a line. */
  static final int CHUNK_CHARS = 1 << 17;

  /** One thread's current piece of the text. */
  static final class Chunk {
    final char[] text = new char[CHUNK_CHARS];
    int length;
    long firstLine;
  }

  private final Reader reader;
  private final String name;
  private final Chunk rest = new Chunk();

  LineChunks(Reader reader, String name) {
    this.reader = reader;
    this.name = name;
    rest.firstLine = 1;
  }

  /** The whole lines at the start of the text, which stay to be read. */
  synchronized List<String> peek() {
    fill(rest);
    List<String> lines = new String(rest.text, 0, rest.length).lines().toList();
    return rest.length < CHUNK_CHARS ? lines : lines.subList(0, lines.size() - 1);
  }

  /**
   * Hands out the next chunk, unless the text has ended.
   *
   * @param fasta whether a chunk must start with a line that starts with {@code >}
   */
  synchronized boolean next(Chunk chunk, boolean fasta) {
    System.arraycopy(rest.text, 0, chunk.text, 0, rest.length);
    chunk.length = rest.length;
    chunk.firstLine = rest.firstLine;
    fill(chunk);
    int cut = chunk.length < CHUNK_CHARS ? chunk.length : lastStart(chunk, fasta);
    rest.length = chunk.length - cut;
    System.arraycopy(chunk.text, cut, rest.text, 0, rest.length);
    chunk.length = cut;
    rest.firstLine += lineEnds(chunk, cut);
    return cut > 0;
  }

  static boolean isLineEnd(char letter) {
    return letter == '\n' || letter == '\r';
  }

  /** How many lines end before a place in a chunk. */
  static int lineEnds(Chunk chunk, int before) {
    int ends = 0;
    char previous = ' ';
    for (int i = 0; i < before; i++) {
      char letter = chunk.text[i];
      if (letter <= '\r') {
        ends += letter == '\r' || (letter == '\n' && previous != '\r') ? 1 : 0;
      }
      previous = letter;
    }
    return ends;
  }

  private int lastStart(Chunk chunk, boolean fasta) {
    for (int at = chunk.length - 1; at > 0; at--) {
      if (isLineEnd(chunk.text[at - 1])
          && (fasta ? chunk.text[at] == '>' : chunk.text[at] != '\n')) {
        return at;
      }
    }
    throw new InputException(
        name,
        "line " + chunk.firstLine,
        "a record is longer than " + CHUNK_CHARS + " letters",
        "give a dump of k-mers and counts");
  }

  private void fill(Chunk chunk) {
    try {
      int read = 0;
      while (read >= 0 && chunk.length < CHUNK_CHARS) {
        read = reader.read(chunk.text, chunk.length, CHUNK_CHARS - chunk.length);
        chunk.length += Math.max(0, read);
      }
    } catch (IOException e) {
      throw MerqException.io("read", name, e);
    }
  }
}
