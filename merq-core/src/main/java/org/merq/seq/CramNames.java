package org.merq.seq;

import static java.nio.charset.StandardCharsets.UTF_8;

import htsjdk.samtools.SAMTextHeaderCodec;
import htsjdk.samtools.cram.build.CramIO;
import htsjdk.samtools.cram.common.CRAMVersion;
import htsjdk.samtools.cram.structure.CompressorCache;
import htsjdk.samtools.cram.structure.Container;
import htsjdk.samtools.cram.structure.ContainerHeader;
import htsjdk.samtools.cram.structure.CramHeader;
import htsjdk.samtools.cram.structure.block.Block;
import htsjdk.samtools.util.BufferedLineReader;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.merq.seq.compression.Words;

/**
 * The start of a CRAM file with its references numbered, not named: htsjdk refuses names such as
 * {@code ctg1(+)}, which samtools writes.
 *
 * @param names by number
 * @param start stands for the bytes that were read
 */
record CramNames(List<String> names, InputStream start) {
  private static final Pattern NAME = Pattern.compile("\t(SN|AN):([^\t]*)");

  /** Reads up to the first container of records. */
  static CramNames read(InputStream in) throws IOException {
    CramHeader cram = CramIO.readCramHeader(in);
    List<String> names = new ArrayList<>();
    StringBuilder numbered = new StringBuilder();
    for (String line : headerText(cram.getCRAMVersion(), in).lines().toList()) {
      numbered.append(line.startsWith("@SQ\t") ? number(line, names) : line).append('\n');
    }
    ByteArrayOutputStream start = new ByteArrayOutputStream();
    CramIO.writeCramHeader(cram, start);
    Container.writeSAMFileHeaderContainer(
        cram.getCRAMVersion(),
        new SAMTextHeaderCodec().decode(BufferedLineReader.fromString(numbered.toString()), null),
        start);
    return new CramNames(names, new ByteArrayInputStream(start.toByteArray()));
  }

  /** Alternative names are dropped. */
  private static String number(String line, List<String> names) {
    return NAME.matcher(line)
        .replaceAll(
            tag -> {
              if (tag.group(1).equals("AN")) {
                return "";
              }
              names.add(tag.group(2));
              return "\tSN:" + (names.size() - 1);
            });
  }

  private static String headerText(CRAMVersion version, InputStream in) throws IOException {
    int size = new ContainerHeader(version, in).getContainerBlocksByteSize();
    // From version 3 on, padding may follow the block; before, the stated size may be wrong.
    InputStream blocks =
        version.getMajor() >= 3 ? new ByteArrayInputStream(in.readNBytes(size)) : in;
    byte[] content = Block.read(version, blocks).getUncompressedContent(new CompressorCache());
    return new String(content, Integer.BYTES, Words.getInt(content, 0), UTF_8);
  }
}
