package org.merq.seq;

import htsjdk.samtools.CRAMIterator;
import htsjdk.samtools.SAMRecord;
import htsjdk.samtools.ValidationStringency;
import htsjdk.samtools.cram.CRAMException;
import htsjdk.samtools.util.Log;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.merq.run.InputException;

/** Decodes CRAM, and insists on its end marker. */
final class CramDecoder implements AlignmentDecoder {
  static {
    // It reports on standard error which inflater it has chosen.
    Log.setGlobalLogLevel(Log.LogLevel.ERROR);
  }

  private final String file;
  private final InputStream in;
  private final CramReference reference;
  private @Nullable CRAMIterator iterator;
  private long records;

  CramDecoder(String file, InputStream in, @Nullable Path reference) {
    this.file = file;
    this.in = new BufferedInputStream(in);
    this.reference = new CramReference(file, reference);
  }

  @Override
  public @Nullable SAMRecord next() throws IOException {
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
      throw new InputException(
          file, place(), "more data follows the end marker", "join CRAM files with 'samtools cat'");
    }
    return null;
  }

  @Override
  public String place() {
    return records == 0 ? "header" : "record " + records;
  }

  @Override
  public void close() throws IOException {
    reference.close();
  }

  /** htsjdk stops at the end marker, so it reaches the end of the bytes only if that is missing. */
  private final class Endless extends InputStream {
    @Override
    public int read() throws IOException {
      return checked(in.read());
    }

    @Override
    public int read(byte[] into, int from, int length) throws IOException {
      // htsjdk takes a short read of the end marker for a whole one.
      int count = in.readNBytes(into, from, length);
      return checked(count == length ? count : -1);
    }

    private int checked(int result) {
      if (result < 0) {
        throw Faults.cut(file, place(), "the CRAM end marker is missing");
      }
      return result;
    }
  }
}
