package org.merq.loss;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInput;
import java.io.DataInputStream;
import java.io.DataOutput;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.LongStream;
import java.util.zip.GZIPInputStream;
import org.merq.run.InputException;

/**
 * What the reads say along one assembly, as an evaluation saves it so that repairs can be checked
 * without them. A k-mer's place is that of its last base, with one place between two sequences.
 *
 * <p>The file is gzipped, in the types of {@link DataOutput}: the version, k, whether the genome
 * has alleles, the {@link #rareKmers}, and then tagged records in the order of their places.
 */
public final class ReadSupport {
  static final int VERSION = 1;
  static final int WINDOW_BASES = 256;

  /** What stands for a depth of one homozygous copy, in a byte. */
  static final int DEPTH_UNIT = 50;

  /** A k-mer with more copies is a repeat, whose depth says little of any one place. */
  static final int MAX_COPIES = 12;

  static final int END = 0;

  /** The next window: the mean depth of its unique k-mers and of its repeated ones, or zero. */
  static final int WINDOW = 1;

  /** The first place and the number of k-mers that have too few reads for a haplotype. */
  static final int THIN = 2;

  /** Likewise for k-mers that have next to none. */
  static final int ABSENT = 3;

  final int k;
  final boolean hasAlleles;

  /** A place in the middle of each run of absent k-mers. */
  final LongArrayList errors = new LongArrayList();

  private final String rareKmers;

  private final byte[] depths;

  /** The first and the last place of each run of thin or absent k-mers. */
  private final LongArrayList weak = new LongArrayList();

  private ReadSupport(DataInput in) throws IOException {
    if (in.readInt() != VERSION) {
      throw new IOException("a later merq wrote it");
    }
    k = in.readInt();
    hasAlleles = in.readBoolean();
    rareKmers = in.readUTF();
    ByteArrayOutputStream windows = new ByteArrayOutputStream();
    for (int tag = in.readByte(); tag != END; tag = in.readByte()) {
      if (tag == WINDOW) {
        windows.write(in.readByte());
        windows.write(in.readByte());
      } else {
        long start = in.readLong();
        long end = start + in.readLong();
        weak.addAll(LongArrayList.of(start, end - 1));
        if (tag == ABSENT) {
          errors.add((start + end) / 2);
        }
      }
    }
    depths = windows.toByteArray();
  }

  /** Its file within a result folder, for the assembly of this name. */
  public static String file(String assembly) {
    return "support/" + assembly + ".bin.gz";
  }

  public static ReadSupport read(Path file) {
    try (DataInputStream in =
        new DataInputStream(
            new BufferedInputStream(new GZIPInputStream(Files.newInputStream(file))))) {
      ReadSupport support = new ReadSupport(in);
      // The checksum is at the end.
      in.transferTo(OutputStream.nullOutputStream());
      return support;
    } catch (IOException e) {
      throw new InputException(
          file, "it cannot be read (" + e + ")", "restore it, or run merq eval again");
    }
  }

  /** Some of the reads' own errors, by which they can be known again; separated by blanks. */
  public String rareKmers() {
    return rareKmers;
  }

  /** Whether the k-mer at a place has too few reads to be the genome's. */
  boolean isWeak(long place) {
    int found = Arrays.binarySearch(weak.elements(), 0, weak.size(), place);
    return found >= 0 || ~found % 2 == 1;
  }

  /** The mean depth of the k-mers of one copy, or of a few, between two places; NaN if none. */
  double depth(boolean unique, long start, long end) {
    return LongStream.rangeClosed(
                Math.max(0, start) / WINDOW_BASES,
                Math.min(depths.length / 2 - 1, (end - 1) / WINDOW_BASES))
            .mapToInt(window -> Byte.toUnsignedInt(depths[(int) (2 * window) + (unique ? 0 : 1)]))
            .filter(depth -> depth > 0)
            .average()
            .orElse(Double.NaN)
        / DEPTH_UNIT;
  }
}
