package org.merq.db;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.merq.kmer.CountLimits;
import org.merq.kmer.Histogram;
import org.merq.kmer.Kmers;

/** The index, the histogram and the provenance, as unsigned LEB128 numbers and UTF-8 strings. */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record Footer(
    long[] partitionBytes, long[] partitionKmers, Histogram histogram, Provenance provenance) {
  /** After the footer: u32 its length, u32 its CRC32C, and the magic again. */
  static final int TRAILER_BYTES = 16;

  /** The format stores a content as its place in this list. */
  private static final List<Content> CONTENTS =
      List.of(Content.READS, Content.ASSEMBLY, Content.MARKERS, Content.DERIVED);

  private static final double DECIMAL_SCALE = 10_000;

  /** The footer and the trailer. */
  byte[] encode() {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    put(out, Arrays.stream(partitionKmers).filter(kmers -> kmers > 0).count());
    for (int partition = 0; partition < Kmers.PARTITIONS; partition++) {
      if (partitionKmers[partition] > 0) {
        put(out, partition, partitionBytes[partition], partitionKmers[partition]);
      }
    }
    put(out, histogram.distinct(), histogram.total(), histogram.rows());
    for (int row = 0; row < histogram.rows(); row++) {
      put(out, histogram.multiplicity(row), histogram.kmers(row));
    }
    CountLimits limits = provenance.limits();
    put(out, limits.floor(), limits.cap());
    putText(out, provenance.operation());
    put(out, provenance.inputs().size());
    provenance.inputs().forEach(input -> putText(out, input));
    put(out, limits.ceiling(), limits.keepsTotal() ? 1 : 0, CONTENTS.indexOf(provenance.content()));
    if (provenance.content() == Content.MARKERS) {
      MarkerBasis basis = provenance.basis();
      DoubleStream.of(basis.parentDepth(), basis.childDepth(), basis.missed(), basis.kept())
          .forEach(value -> put(out, Math.round(DECIMAL_SCALE * value)));
      put(out, basis.standIn() ? 1 : 0);
    }
    ByteBuffer trailer = ByteBuffer.allocate(TRAILER_BYTES).order(ByteOrder.LITTLE_ENDIAN);
    trailer.putInt(out.size()).putInt(Bits.checksum(out.toByteArray(), 0, out.size()));
    out.writeBytes(trailer.putLong(Header.MAGIC).array());
    return out.toByteArray();
  }

  static Footer decode(ByteBuffer in, long blockBytes, int version) throws DamageException {
    try {
      long[] bytes = new long[Kmers.PARTITIONS];
      long[] kmers = new long[Kmers.PARTITIONS];
      long previous = -1;
      for (long left = number(in); left > 0; left--) {
        long partition = number(in);
        consistent(partition > previous && partition < Kmers.PARTITIONS);
        bytes[(int) partition] = number(in);
        kmers[(int) partition] = number(in);
        previous = partition;
      }
      long distinct = number(in);
      long total = number(in);
      Histogram histogram = histogram(in);
      consistent(sum(bytes) == blockBytes && sum(kmers) == distinct);
      consistent(histogram.total() == total && histogram.distinct() == distinct);
      Provenance provenance = provenance(in, histogram, version);
      consistent(!in.hasRemaining());
      return new Footer(bytes, kmers, histogram, provenance);
    } catch (BufferUnderflowException | ArithmeticException e) {
      throw new DamageException("the index is cut short or impossible");
    }
  }

  private static Histogram histogram(ByteBuffer in) throws DamageException {
    Histogram.Builder histogram = new Histogram.Builder();
    long previous = 0;
    for (long left = number(in); left > 0; left--) {
      long multiplicity = number(in);
      consistent(multiplicity > previous);
      histogram.add(multiplicity, number(in));
      previous = multiplicity;
    }
    return histogram.build();
  }

  private static Provenance provenance(ByteBuffer in, Histogram counts, int version)
      throws DamageException {
    long floor = number(in);
    long cap = number(in);
    String operation = text(in);
    List<String> inputs = new ArrayList<>();
    for (long left = number(in); left > 0; left--) {
      inputs.add(text(in));
    }
    if (version == 1) {
      // Format 1 has no record of calc's filters, but the histogram shows the one that matters.
      Content content = operation.equals("hapmers") ? Content.MARKERS : Content.apparent(counts);
      long least = operation.equals("calc") ? CountLimits.apparentFloor(counts) : 1;
      return new Provenance(
          operation,
          inputs,
          content,
          new CountLimits(Math.max(floor, least), cap, 0),
          MarkerBasis.NONE);
    }
    CountLimits limits = new CountLimits(floor, cap, number(in), number(in) != 0);
    long code = number(in);
    consistent(code < CONTENTS.size());
    Content content = CONTENTS.get((int) code);
    MarkerBasis basis =
        content == Content.MARKERS
            ? new MarkerBasis(decimal(in), decimal(in), decimal(in), decimal(in), number(in) != 0)
            : MarkerBasis.NONE;
    return new Provenance(operation, inputs, content, limits, basis);
  }

  private static double decimal(ByteBuffer in) throws DamageException {
    return (double) number(in) / DECIMAL_SCALE;
  }

  private static long sum(long[] values) {
    return Arrays.stream(values).reduce(0, Math::addExact);
  }

  private static void consistent(boolean condition) throws DamageException {
    DamageException.require(condition, "the index contradicts itself or the file's size");
  }

  private static void put(ByteArrayOutputStream out, long... numbers) {
    for (long number : numbers) {
      long rest = number;
      for (; rest >= 0x80; rest >>>= 7) {
        out.write((int) rest | 0x80);
      }
      out.write((int) rest);
    }
  }

  private static void putText(ByteArrayOutputStream out, String text) {
    byte[] bytes = text.getBytes(UTF_8);
    put(out, bytes.length);
    out.writeBytes(bytes);
  }

  private static long number(ByteBuffer in) throws DamageException {
    long number = 0;
    for (int shift = 0; shift < 63; shift += 7) {
      byte next = in.get();
      number |= (next & 0x7fL) << shift;
      if (next >= 0) {
        return number;
      }
    }
    throw new DamageException("the index holds an impossible number");
  }

  private static String text(ByteBuffer in) throws DamageException {
    long length = number(in);
    consistent(length <= in.remaining());
    byte[] bytes = new byte[(int) length];
    in.get(bytes);
    return new String(bytes, UTF_8);
  }
}
