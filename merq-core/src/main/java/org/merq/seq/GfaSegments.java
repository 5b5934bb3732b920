package org.merq.seq;

import static java.nio.charset.StandardCharsets.UTF_8;

import it.unimi.dsi.fastutil.io.FastByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import org.merq.run.InputException;
import org.merq.seq.compression.BadData;

/**
 * The segments of a GFA 1 graph as FASTA text. Links, paths and all other lines are passed over.
 */
final class GfaSegments extends ConvertedText {
  private enum Field {
    TYPE,
    AFTER_TYPE,
    NAME,
    SEQUENCE,
    REST
  }

  private final byte[] graph = new byte[1 << 16];
  private final FastByteArrayOutputStream name = new FastByteArrayOutputStream();
  private Field field = Field.TYPE;

  private boolean afterReturn;
  private long line = 1;
  private long segments;
  private long bases;

  GfaSegments(String file, InputStream in) {
    super(file, in);
  }

  @Override
  boolean convert() throws IOException {
    int count = in.read(graph);
    if (count < 0) {
      finish();
    }
    for (int at = 0; at < count; ) {
      at = field == Field.SEQUENCE && isText(graph[at]) ? copyBases(at, count) : step(at);
    }
    return count >= 0;
  }

  private static boolean isText(byte value) {
    return value != '\t' && value != '\n' && value != '\r';
  }

  private int step(int at) {
    byte value = graph[at];
    if (value == '\n' || value == '\r') {
      endLine();
      line += value == '\n' && afterReturn ? 0 : 1;
    } else if (field == Field.TYPE && value != ' ' && !FastxParser.isOrderMark(value)) {
      field = value == 'S' ? Field.AFTER_TYPE : Field.REST;
    } else if (field == Field.AFTER_TYPE) {
      if (value != '\t') {
        throw fault("a segment's 'S' is not followed by a tab", "separate the fields with tabs");
      }
      name.reset();
      field = Field.NAME;
    } else if (field == Field.NAME) {
      addToName(value);
    } else if (field == Field.SEQUENCE) {
      endSequence();
    }
    afterReturn = value == '\r';
    return at + 1;
  }

  private void addToName(byte value) {
    if (value == '\t') {
      text.write('>');
      text.write(name.array, 0, name.length);
      text.write('\n');
      bases = 0;
      field = Field.SEQUENCE;
    } else if (name.length == FastxParser.MAX_NAME_BYTES) {
      throw fault("the name is longer than " + name.length + " bytes", "shorten it");
    } else {
      name.write(value);
    }
  }

  private int copyBases(int from, int limit) {
    int to = from;
    while (to < limit && isText(graph[to])) {
      to++;
    }
    if (bases == 0 && graph[from] == '*') {
      throw noSequence();
    }
    if (bases == 0 && Character.isDigit(graph[from])) {
      throw fault(
          "a segment gives its length before its sequence, as in GFA 2",
          "convert the graph to GFA 1 or FASTA");
    }
    if (Letters.firstForeign(graph, from, to) >= 0) {
      throw fault("this segment holds a letter that is no nucleotide code", BadData.FETCH_AGAIN);
    }
    text.write(graph, from, to - from);
    bases += to - from;
    return to;
  }

  private void endSequence() {
    if (bases == 0) {
      throw noSequence();
    }
    text.write('\n');
    segments++;
    field = Field.REST;
  }

  private void endLine() {
    if (field == Field.AFTER_TYPE || field == Field.NAME) {
      throw fault("this segment's line ends before its sequence", BadData.FETCH_AGAIN);
    }
    if (field == Field.SEQUENCE) {
      endSequence();
    }
    field = Field.TYPE;
  }

  private void finish() {
    endLine();

    if (segments == 0) {
      throw new InputException(
          file, "this GFA has no segments, and so no sequence", "check the step that made it");
    }
  }

  private InputException noSequence() {
    return fault(
        "this GFA holds no sequence for the segment '" + name.toString(UTF_8) + "'",
        "give the graph with sequences: hifiasm writes it under the name without 'noseq'");
  }

  private InputException fault(String problem, String remedy) {
    return new InputException(file, "line " + line, problem, remedy);
  }
}
