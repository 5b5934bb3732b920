package org.merq.seq;

import htsjdk.samtools.DefaultSAMRecordFactory;
import htsjdk.samtools.SAMFileHeader;
import htsjdk.samtools.SAMLineParser;
import htsjdk.samtools.SAMRecord;
import htsjdk.samtools.ValidationStringency;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;
import org.merq.io.TextInput;

/** Decodes SAM. The header says nothing about bases, so it is skipped and may be missing. */
final class SamDecoder extends AlignmentDecoder {
  private final SAMLineParser parser =
      new SAMLineParser(
          new DefaultSAMRecordFactory(),
          ValidationStringency.SILENT,
          new SAMFileHeader(),
          null,
          null);

  private @Nullable BufferedReader lines;
  private long line;

  SamDecoder(String file, InputStream in) {
    super(file, SequenceFormat.SAM, in);
  }

  @Override
  @Nullable SAMRecord next() throws IOException {
    if (lines == null) {
      lines = TextInput.open(in);
    }
    while (true) {
      line++;
      String record = lines.readLine();
      if (record == null) {
        return null;
      }
      if (!record.isBlank() && !record.startsWith("@")) {
        return parser.parseLine(record.strip());
      }
    }
  }

  @Override
  String place() {
    return "line " + line;
  }
}
