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
import org.merq.run.InputException;
import org.merq.run.MerqException;
import org.merq.seq.compression.BadData;
import org.merq.seq.compression.BulkStream;

/** The primary records of SAM or CRAM, which htsjdk decodes, as FASTQ text. */
abstract class AlignmentDecoder extends ConvertedText {
  private final SequenceFormat format;

  AlignmentDecoder(String file, SequenceFormat format, InputStream in) {
    super(file, in);
    this.format = format;
  }

  /** Returns the supertype, so that callers load neither this class nor htsjdk until they call. */
  static BulkStream open(
      String file, SequenceFormat format, InputStream in, @Nullable Path reference) {
    return format == SequenceFormat.SAM
        ? new SamDecoder(file, in)
        : new CramDecoder(file, in, reference);
  }

  /** Null at the end. */
  abstract @Nullable SAMRecord next() throws IOException;

  /** Where the record that was asked for last is, for messages. */
  abstract String place();

  @Override
  final boolean convert() throws IOException {
    try {
      SAMRecord record = next();
      if (record != null && AlignedRead.isPrimary(record.getFlags())) {
        add(record);
      }
      return record != null;
    } catch (MerqException | CancellationException e) {
      throw e;
    } catch (EOFException | RuntimeEOFException e) {
      throw BadData.cut(file, place(), "it ends here");
    } catch (RuntimeException e) {
      // htsjdk reports bad data through any kind of exception, and wraps those of its stream.
      if (e.getCause() instanceof MerqException cause) {
        throw cause;
      }
      // The rest of its message may quote a whole record.
      throw damaged(e.getMessage() == null ? null : e.getMessage().replaceFirst("(?s)[;\n].*", ""));
    }
  }

  private void add(SAMRecord record) {
    byte[] bases = record.getReadBases();
    byte[] qualities = record.getBaseQualities();
    if (qualities.length != 0 && qualities.length != bases.length) {
      throw damaged(bases.length + " bases, but " + qualities.length + " qualities");
    }
    int foreign = Letters.firstForeign(bases, 0, bases.length);
    if (foreign >= 0) {
      throw bases[foreign] == '='
          ? BamParser.basesLeftOut(file, place())
          : damaged("a base is no nucleotide code");
    }
    byte[] name = record.getReadName().getBytes(UTF_8);
    int flags = (char) record.getFlags() | (DuplexTag.isParent(record) ? DuplexTag.PARENT_FLAG : 0);
    AlignedRead.addFastq(name, flags, bases, qualities, text);
  }

  private InputException damaged(@Nullable String sign) {
    return BadData.damaged(file, place(), format.name(), sign);
  }
}
