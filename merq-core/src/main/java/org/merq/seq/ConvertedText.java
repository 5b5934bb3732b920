package org.merq.seq;

import it.unimi.dsi.fastutil.io.FastByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import org.merq.seq.compression.BulkStream;

/** FASTA or FASTQ that is made, a little at a time, from a stream of another format. */
abstract class ConvertedText extends BulkStream {
  final String file;
  final InputStream in;
  final FastByteArrayOutputStream text = new FastByteArrayOutputStream();
  private int served;
  private boolean ended;

  ConvertedText(String file, InputStream in) {
    this.file = file;
    this.in = in;
  }

  /** Adds to the text, though perhaps nothing; false once the input has ended. */
  abstract boolean convert() throws IOException;

  @Override
  protected final int readSome(byte[] into, int from, int length) throws IOException {
    while (served == text.length && !ended) {
      text.reset();
      served = 0;
      ended = !convert();
    }
    int count = Math.min(length, text.length - served);
    System.arraycopy(text.array, served, into, from, count);
    served += count;
    return count == 0 ? -1 : count;
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
