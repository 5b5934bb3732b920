package org.merq.seq;

import htsjdk.samtools.CRAMIterator;
import htsjdk.samtools.SAMRecord;
import htsjdk.samtools.ValidationStringency;
import htsjdk.samtools.cram.CRAMException;
import htsjdk.samtools.cram.build.CramIO;
import htsjdk.samtools.util.Log;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.file.Path;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.merq.run.InputException;
import org.merq.seq.compression.BadData;

/** Decodes CRAM, and insists on its end marker. */
final class CramDecoder extends AlignmentDecoder {
  static {
    // It reports on standard error which inflater it has chosen.
    Log.setGlobalLogLevel(Log.LogLevel.ERROR);
  }

  private final CramReference reference;
  private @Nullable CRAMIterator iterator;
  private long records;

  CramDecoder(String file, InputStream in, @Nullable Path reference) {
    super(file, SequenceFormat.CRAM, new BufferedInputStream(in));
    this.reference = new CramReference(file, reference);
  }

  @Override
  @Nullable SAMRecord next() throws IOException {
    if (iterator == null) {
      InputStream bytes = new Endless();
      CramNames header = CramNames.read(bytes);
      reference.setNames(header.names());
      iterator =
          new CRAMIterator(
              new SequenceInputStream(header.start(), bytes),
              reference,
              ValidationStringency.SILENT);
    }
    records++;
    try {
      if (iterator.hasNext()) {
        return iterator.next();
      }
    } catch (CRAMException e) {
      throw String.valueOf(e.getMessage()).contains("MD5") ? reference.mismatch() : e;
    }
    if (in.read() >= 0) {
      throw joined();
    }
    return null;
  }

  @Override
  String place() {
    return records == 0 ? "header" : "record " + records;
  }

  @Override
  public void close() throws IOException {
    try (in) {
      reference.close();
    }
  }

  private InputException joined() {
    return new InputException(
        file, place(), "more data follows the end marker", "join CRAM files with 'samtools cat'");
  }

  /** Ends only after an end marker: htsjdk would take any end of the bytes for the proper one. */
  private final class Endless extends InputStream {
    /** Enough of an end marker to tell it by; writers differ in what comes before. */
    private final byte[] last = new byte[21];

    @Override
    public int read() throws IOException {
      int next = in.read();
      if ((next < 0 || next == 'C')
          && (endsAs(CramIO.ZERO_F_EOF_MARKER) || endsAs(CramIO.ZERO_B_EOF_MARKER))) {
        if (next < 0) {
          return next;
        }
        throw joined();
      }
      remember(new byte[] {(byte) checked(next)}, 0, 1);
      return next;
    }

    @Override
    public int read(byte[] into, int from, int length) throws IOException {
      // htsjdk takes a short read of the end marker for a whole one.
      checked(in.readNBytes(into, from, length) == length ? length : -1);
      remember(into, from, length);
      return length;
    }

    private void remember(byte[] bytes, int from, int length) {
      int fresh = Math.min(length, last.length);
      System.arraycopy(last, fresh, last, 0, last.length - fresh);
      System.arraycopy(bytes, from + length - fresh, last, last.length - fresh, fresh);
    }

    private boolean endsAs(byte[] marker) {
      return Arrays.equals(
          last, 0, last.length, marker, marker.length - last.length, marker.length);
    }

    private int checked(int result) {
      if (result < 0) {
        throw BadData.cut(file, place(), "the CRAM end marker is missing");
      }
      return result;
    }
  }
}
