package org.merq.seq;

import static java.nio.charset.StandardCharsets.UTF_8;

import htsjdk.samtools.SAMRecord;
import htsjdk.samtools.util.RuntimeEOFException;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;
import org.merq.run.MerqException;
import org.merq.seq.compression.BadData;
import org.merq.seq.compression.BulkStream;

/** The primary records of SAM, BAM or CRAM as FASTQ text, as they came off the sequencer. */
final class AlignedReads extends BulkStream {
  /** Stands in for missing qualities, as in {@code samtools fastq}. */
  private static final int DEFAULT_QUALITY = 1;

  private static final int HIGHEST_QUALITY = '~' - '!';

  private final String file;
  private final SequenceFormat format;
  private final InputStream in;
  private final AlignmentDecoder decoder;
  private final Bytes text = new Bytes();
  private int served;
  private boolean ended;

  private AlignedReads(
      String file, SequenceFormat format, InputStream in, AlignmentDecoder decoder) {
    this.file = file;
    this.format = format;
    this.in = in;
    this.decoder = decoder;
  }

  /** Returns the supertype, so that callers load neither this class nor htsjdk until they call. */
  static BulkStream open(
      String file, SequenceFormat format, InputStream in, @Nullable Path reference) {
    AlignmentDecoder decoder =
        switch (format) {
          case SAM -> new SamDecoder(in);
          case BAM -> new BamDecoder(in);
          case CRAM -> new CramDecoder(file, in, reference);
          case FASTA, FASTQ -> throw new IllegalArgumentException(format + " is not aligned");
        };
    return new AlignedReads(file, format, in, decoder);
  }

  @Override
  protected int readSome(byte[] into, int from, int length) throws IOException {
    if (served == text.size()) {
      text.clear();
      served = 0;
      while (text.size() == 0 && !ended) {
        decodeRecord();
      }
    }
    int count = Math.min(length, text.size() - served);
    System.arraycopy(text.array(), served, into, from, count);
    served += count;
    return count == 0 ? -1 : count;
  }

  private void decodeRecord() throws IOException {
    try {
      SAMRecord record = decoder.next();
      if (record == null) {
        ended = true;
      } else if ((record.getFlags() & BamParser.NOT_PRIMARY) == 0) {
        append(record);
      }
    } catch (MerqException | CancellationException e) {
      throw e;
    } catch (EOFException | RuntimeEOFException e) {
      throw BadData.cut(file, decoder.place(), "it ends here");
    } catch (RuntimeException e) {
      // htsjdk reports bad data through any kind of exception, and wraps those of its stream.
      if (e.getCause() instanceof MerqException cause) {
        throw cause;
      }
      throw BadData.damaged(file, decoder.place(), format.name(), firstClause(e));
    }
  }

  /** The rest of htsjdk's messages may quote a whole record. */
  private static @Nullable String firstClause(RuntimeException e) {
    return e.getMessage() == null ? null : e.getMessage().replaceFirst("(?s)[;\n].*", "");
  }

  private void append(SAMRecord record) {
    byte[] bases = record.getReadBases();
    byte[] qualities = record.getBaseQualities();
    check(bases, qualities);
    boolean reverse = record.getReadNegativeStrandFlag();
    text.add('@');
    text.add(record.getReadName().getBytes(UTF_8));
    if (record.getReadPairedFlag() && record.getFirstOfPairFlag() != record.getSecondOfPairFlag()) {
      text.add('/');
      text.add(record.getFirstOfPairFlag() ? '1' : '2');
    }
    text.add('\n');
    text.add(reverse ? Letters.reverseComplement(bases) : bases);
    text.add('\n');
    text.add('+');
    text.add('\n');
    for (int i = 0; i < bases.length; i++) {
      int quality =
          qualities.length == 0 ? DEFAULT_QUALITY : qualities[reverse ? bases.length - 1 - i : i];
      text.add('!' + Math.min(quality & 0xff, HIGHEST_QUALITY));
    }
    text.add('\n');
  }

  private void check(byte[] bases, byte[] qualities) {
    if (qualities.length != 0 && qualities.length != bases.length) {
      String sign = bases.length + " bases, but " + qualities.length + " qualities";
      throw BadData.damaged(file, decoder.place(), format.name(), sign);
    }
    int foreign = Letters.firstForeign(bases, 0, bases.length);
    if (foreign >= 0) {
      throw bases[foreign] == '='
          ? BamParser.basesLeftOut(file, decoder.place())
          : BadData.damaged(file, decoder.place(), format.name(), "a base is no nucleotide code");
    }
  }

  @Override
  public void close() throws IOException {
    try (in) {
      decoder.close();
    }
  }
}
