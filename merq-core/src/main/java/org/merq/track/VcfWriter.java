package org.merq.track;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import htsjdk.tribble.SimpleFeature;
import htsjdk.tribble.index.tabix.TabixFormat;
import htsjdk.tribble.index.tabix.TabixIndexCreator;
import htsjdk.tribble.index.tabix.TabixIndexType;
import htsjdk.tribble.util.LittleEndianOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntToLongFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.merq.io.TrackName;
import org.merq.position.SequenceSet;
import org.merq.run.Io;
import org.merq.seq.compression.BgzfStream;

/**
 * Writes a compressed VCF without samples, and its index. The lines are written here because htsjdk
 * refuses some names of sequences, and positions past 2³¹.
 */
public final class VcfWriter implements Closeable {
  /** Tabix's bins end here. */
  private static final long MAX_TABIX_BASES = 1L << 29;

  /** Where a CSI index states the width of its smallest bins, as a power of two. */
  private static final int CSI_MIN_SHIFT_AT = 4;

  /** A header line cannot hold other names; readers then take them from the index. */
  private static final Pattern PLAIN_NAME =
      Pattern.compile("[\\w!#$%&+./:;?@^|~-][\\w!#$%&*+./:;=?@^|~-]*");

  private final Contigs assembly;
  private final Path file;
  private final Path index;
  private final BgzfStream out;
  private final TabixIndexCreator records;

  /**
   * htsjdk's positions are ints. It is given those of a longer sequence less so many low bits, and
   * the index then declares its bins that much wider.
   */
  private final int droppedBits;

  private SimpleFeature latest = new SimpleFeature("", 1, 1);

  /** The sequences that records may lie in. */
  public record Contigs(int size, IntFunction<String> names, IntToLongFunction lengths) {
    public static Contigs of(SequenceSet set) {
      return new Contigs(set.size(), set::name, set::length);
    }

    /** What the index adds to the file's name: .tbi, or .csi if a sequence is too long for that. */
    public String indexEnding() {
      return indexType().getExtension();
    }

    private TabixIndexType indexType() {
      return longest() < MAX_TABIX_BASES ? TabixIndexType.TBI : TabixIndexType.CSI;
    }

    private long longest() {
      return IntStream.range(0, size).mapToLong(lengths).max().orElse(0);
    }
  }

  /**
   * Starts a file.
   *
   * @param index where the index goes, which has the {@link Contigs#indexEnding}
   * @param meta header lines, without their {@code ##}
   */
  public VcfWriter(Contigs assembly, Path file, Path index, List<String> meta) {
    this.assembly = assembly;
    this.file = file;
    this.index = index;
    out = Io.get("write", file, () -> compressed(file));
    records = new TabixIndexCreator(null, TabixFormat.VCF, assembly.indexType());
    droppedBits = Long.SIZE - Long.numberOfLeadingZeros(assembly.longest() / Integer.MAX_VALUE);
    line("##fileformat=VCFv4.2");
    meta.forEach(text -> line("##" + text));
    for (int sequence = 0; sequence < assembly.size(); sequence++) {
      String name = TrackName.escape(assembly.names.apply(sequence));
      if (PLAIN_NAME.matcher(name).matches()) {
        line("##contig=<ID=" + name + ",length=" + assembly.lengths.applyAsLong(sequence) + ">");
      }
    }
    line("#CHROM\tPOS\tID\tREF\tALT\tQUAL\tFILTER\tINFO");
  }

  /** Adds a record after all earlier ones. Its position is 0-based. */
  public void add(int sequence, long position, String ref, String alt, String filter, String info) {
    String name = TrackName.escape(assembly.names.apply(sequence));
    // htsjdk writes each character of a name as one byte.
    String key = new String(name.getBytes(UTF_8), ISO_8859_1);
    // It would end the run at a record that starts before its predecessor.
    int first = Math.max(indexed(position), key.equals(latest.getContig()) ? latest.getStart() : 1);
    latest = new SimpleFeature(key, first, Math.max(first, indexed(position + ref.length() - 1)));
    records.addFeature(latest, out.virtualOffset());
    line(String.join("\t", name, Long.toString(position + 1), ".", ref, alt, ".", filter, info));
  }

  @Override
  public void close() {
    long end = out.virtualOffset();
    Io.run("write", file, out::close);
    Io.run("write", index, () -> writeIndex(end));
  }

  private int indexed(long position) {
    return (int) (position >> droppedBits) + 1;
  }

  private void writeIndex(long end) throws IOException {
    ByteArrayOutputStream written = new ByteArrayOutputStream();
    records.finalizeIndex(end).write(new LittleEndianOutputStream(written));
    byte[] bytes = written.toByteArray();
    bytes[CSI_MIN_SHIFT_AT] += (byte) droppedBits;
    try (OutputStream indexOut = compressed(index)) {
      indexOut.write(bytes);
    }
  }

  private static BgzfStream compressed(Path file) throws IOException {
    return new BgzfStream(Files.newOutputStream(file), true);
  }

  private void line(String text) {
    Io.run("write", file, () -> out.write((text + "\n").getBytes(UTF_8)));
  }
}
