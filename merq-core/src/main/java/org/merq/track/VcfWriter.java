package org.merq.track;

import static java.nio.charset.StandardCharsets.UTF_8;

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
import org.merq.run.MerqException;
import org.merq.seq.BgzfOutput;

/**
 * Writes a compressed VCF without samples, and its index. The lines are written here because htsjdk
 * refuses some names of sequences, and positions past 2³¹.
 */
public final class VcfWriter implements Closeable {
  private static final long LONGEST_FOR_TABIX = 1L << 29;

  /** A header line cannot hold other names; readers then take them from the index. */
  private static final Pattern PLAIN_NAME =
      Pattern.compile("[\\w!#$%&+./:;?@^|~-][\\w!#$%&*+./:;=?@^|~-]*");

  private final Contigs assembly;
  private final Path file;
  private final Path index;
  private final OutputStream out;
  private final VcfIndex records = new VcfIndex();
  private long textBytes;

  /** The sequences that records may lie in. */
  public record Contigs(int size, IntFunction<String> names, IntToLongFunction lengths) {
    public static Contigs of(SequenceSet set) {
      return new Contigs(set.size(), set::name, set::length);
    }

    /** What the index adds to the file's name: .tbi, or .csi if a sequence is too long for that. */
    public String indexEnding() {
      return needCsi() ? ".csi" : ".tbi";
    }

    private boolean needCsi() {
      return IntStream.range(0, size).mapToLong(lengths).anyMatch(one -> one >= LONGEST_FOR_TABIX);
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
    records.add(name, textBytes);
    line(String.join("\t", name, Long.toString(position + 1), ".", ref, alt, ".", filter, info));
  }

  @Override
  public void close() {
    Io.run("write", file, out::close);
    try (OutputStream indexOut = compressed(index)) {
      indexOut.write(records.bytes(file, textBytes, assembly.needCsi()));
    } catch (IOException e) {
      throw MerqException.io("write", index, e);
    }
  }

  private static OutputStream compressed(Path file) throws IOException {
    return BgzfOutput.reproducible(Files.newOutputStream(file));
  }

  private void line(String text) {
    try {
      byte[] bytes = (text + "\n").getBytes(UTF_8);
      out.write(bytes);
      textBytes += bytes.length;
    } catch (IOException e) {
      throw MerqException.io("write", file, e);
    }
  }
}
