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
final class SamDecoder implements AlignmentDecoder {
  private final SAMLineParser parser =
      new SAMLineParser(
          new DefaultSAMRecordFactory(),
          ValidationStringency.SILENT,
          new SAMFileHeader(),
          null,
          null);
  private final InputStream in;
  private @Nullable BufferedReader lines;
  private long line;

  SamDecoder(InputStream in) {
    this.in = in;
  }

  @Override
  public @Nullable SAMRecord next() throws IOException {
    if (lines == null) {
      lines = TextInput.open(in);
    }
    while (true) {
      line++;
      String text = lines.readLine();
      if (text == null) {
        return null;
      }
      if (!text.isBlank() && !text.startsWith("@")) {
        return parser.parseLine(text.strip());
      }
    }
  }

  @Override
  public String place() {
    return "line " + line;
  }
}
