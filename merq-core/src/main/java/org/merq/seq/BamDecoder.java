package org.merq.seq;

import htsjdk.samtools.BAMRecordCodec;
import htsjdk.samtools.SAMFileHeader;
import htsjdk.samtools.SAMRecord;
import htsjdk.samtools.SAMSequenceRecord;
import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;
import org.merq.seq.compression.Bgzf;
import org.merq.seq.compression.Words;

/** Decodes whole BAM records. Counting needs only their bases, and uses {@link BamParser}. */
final class BamDecoder implements AlignmentDecoder {
  private static final int MAGIC_BYTES = 4;

  private final DataInputStream in;
  private @Nullable BAMRecordCodec codec;
  private long records;

  BamDecoder(InputStream in) {
    this.in = new DataInputStream(new BufferedInputStream(in));
  }

  @Override
  public @Nullable SAMRecord next() throws IOException {
    while (true) {
      in.mark(Integer.BYTES);
      byte[] start = in.readNBytes(Integer.BYTES);
      in.reset();
      if (start.length == 0) {
        return null;
      }
      boolean whole = start.length == Integer.BYTES;
      if (codec != null && !(whole && Words.getInt(start, 0) == Bgzf.BAM_MAGIC)) {
        records++;
        if (!whole) {
          // The codec would take a cut inside the size of a record for the end of the file.
          throw new EOFException();
        }
        return codec.decode();
      }
      codec = new BAMRecordCodec(readHeader());
      codec.setInputStream(in);
    }
  }

  /** References are numbered, not named: htsjdk refuses some names that aligners write. */
  private SAMFileHeader readHeader() throws IOException {
    in.skipNBytes(MAGIC_BYTES);
    in.skipNBytes(readSize());
    SAMFileHeader header = new SAMFileHeader();
    long references = readSize();
    for (long i = 0; i < references; i++) {
      in.skipNBytes(readSize() + Integer.BYTES);
      header.addSequence(new SAMSequenceRecord(Long.toString(i), Integer.MAX_VALUE));
    }
    return header;
  }

  private long readSize() throws IOException {
    return Integer.toUnsignedLong(Integer.reverseBytes(in.readInt()));
  }

  @Override
  public String place() {
    return records == 0 ? "header" : "record " + records;
  }
}
