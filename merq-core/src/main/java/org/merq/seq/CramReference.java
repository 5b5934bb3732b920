package org.merq.seq;

import com.google.common.cache.Cache;
import com.google.common.cache.CacheBuilder;
import htsjdk.samtools.SAMException;
import htsjdk.samtools.SAMSequenceRecord;
import htsjdk.samtools.cram.ref.CRAMReferenceSource;
import htsjdk.samtools.reference.BlockCompressedIndexedFastaSequenceFile;
import htsjdk.samtools.reference.FastaSequenceIndex;
import htsjdk.samtools.reference.FastaSequenceIndexCreator;
import htsjdk.samtools.reference.IndexedFastaSequenceFile;
import htsjdk.samtools.reference.ReferenceSequenceFile;
import htsjdk.samtools.reference.ReferenceSequenceFileFactory;
import htsjdk.samtools.seekablestream.SeekablePathStream;
import htsjdk.samtools.util.GZIIndex;
import htsjdk.samtools.util.SequenceUtil;
import htsjdk.samtools.util.StringUtil;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.merq.run.InputException;
import org.merq.run.MerqException;
import org.merq.seq.compression.Bgzf;
import org.merq.seq.compression.Compression;
import org.merq.seq.compression.PeekStream;

/**
 * The reference of a CRAM file, from the one file that the user named and never from the network.
 * It is opened when first needed, as unaligned CRAM needs none.
 */
final class CramReference implements CRAMReferenceSource {
  private static final String REMEDY =
      "give the FASTA file that it was written against with --reference";

  private final String cram;
  private final @Nullable Path path;

  /** Slices that span sequences ask for each of them whole, again and again. */
  private final Cache<String, byte[]> whole = CacheBuilder.newBuilder().softValues().build();

  private @Nullable Indexed indexed;
  private List<String> names = List.of();

  private record Indexed(FastaSequenceIndex index, ReferenceSequenceFile fasta) {}

  CramReference(String cram, @Nullable Path path) {
    this.cram = cram;
    this.path = path;
  }

  /** Takes the names of the sequences, which htsjdk knows by the numbers of {@link CramNames}. */
  void setNames(List<String> names) {
    this.names = names;
  }

  @Override
  public byte[] getReferenceBases(SAMSequenceRecord sequence, boolean tryNameVariants) {
    byte[] bases = whole.getIfPresent(sequence.getSequenceName());
    if (bases == null) {
      bases = getReferenceBasesByRegion(sequence, 0, sequence.getSequenceLength());
      // Such slices have no checksum of their own.
      String md5 = sequence.getMd5();
      if (md5 != null && !md5.equalsIgnoreCase(SequenceUtil.calculateMD5String(bases))) {
        throw mismatch();
      }
      whole.put(sequence.getSequenceName(), bases);
    }
    return bases;
  }

  @Override
  public byte[] getReferenceBasesByRegion(SAMSequenceRecord sequence, int start, int length) {
    if (indexed == null) {
      indexed = open();
    }
    String name = names.get(Integer.parseInt(sequence.getSequenceName()));
    if (!indexed.index().hasIndexEntry(name)) {
      throw new InputException(cram, "it needs '" + name + "', which " + path + " lacks", REMEDY);
    }
    long size = indexed.index().getIndexEntry(name).getSize();
    if (size != sequence.getSequenceLength()) {
      throw mismatch();
    }
    long end = Math.min(size, (long) start + length);
    byte[] bases = indexed.fasta().getSubsequenceAt(name, start + 1L, end).getBases();
    StringUtil.toUpperCase(bases);
    return bases;
  }

  InputException mismatch() {
    return new InputException(cram, "its checksums do not match the reference " + path, REMEDY);
  }

  private Indexed open() {
    if (path == null) {
      throw new InputException(cram, "this CRAM file needs its reference", REMEDY);
    }
    if (!SequenceFiles.formatOf(path).equals(Optional.of(SequenceFormat.FASTA))) {
      SequenceFiles.checkReadable(path);
      throw unusable(path, "it is not a FASTA file");
    }
    try (PeekStream raw =
        PeekStream.of(new RawStream(path, InputStream.nullInputStream(), bytes -> {}))) {
      boolean compressed = Compression.of(raw.head()) != Compression.NONE;
      if (compressed && Bgzf.blockSize(raw.head(), 0) < 0) {
        throw unusable(path, "its compression allows no seeking");
      }
      Path fai = ReferenceSequenceFileFactory.getFastaIndexFileName(path);
      FastaSequenceIndex index =
          Files.exists(fai)
              ? new FastaSequenceIndex(fai)
              : FastaSequenceIndexCreator.buildFromFasta(path);
      if (compressed) {
        return new Indexed(
            index,
            new BlockCompressedIndexedFastaSequenceFile(path, index, GZIIndex.buildIndex(path)));
      }
      return new Indexed(
          index,
          new IndexedFastaSequenceFile(path.toString(), new SeekablePathStream(path), index, null));
    } catch (IOException e) {
      throw MerqException.io("read", path, e);
    } catch (SAMException | IllegalArgumentException e) {
      throw unusable(path, e.getMessage());
    }
  }

  private static InputException unusable(Path path, @Nullable String reason) {
    return new InputException(
        path,
        "it cannot serve as a CRAM reference (" + reason + ")",
        "give a FASTA file, plain or compressed with bgzip, that 'samtools faidx' accepts");
  }

  void close() throws IOException {
    if (indexed != null) {
      indexed.fasta().close();
    }
  }
}
