package org.merq.seq.compression;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.github.luben.zstd.ZstdOutputStream;
import com.google.common.primitives.Bytes;
import htsjdk.samtools.util.BlockCompressedStreamConstants;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorOutputStream;
import org.apache.commons.compress.compressors.gzip.GzipCompressorOutputStream;
import org.apache.commons.compress.compressors.gzip.GzipParameters;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.merq.run.InputException;
import org.merq.seq.Decompression;
import org.merq.seq.Inputs;
import org.merq.testkit.NaiveKmers;
import org.tukaani.xz.LZMA2Options;
import org.tukaani.xz.XZOutputStream;

class DecompressionTest {
  private static final List<String> READS = Inputs.randomReads(new Random(3), 2500, 250);
  private static final byte[] TEXT = Inputs.fastq(READS).getBytes(UTF_8);
  private static final List<String> FEW_READS = READS.subList(0, 2);

  private static byte[] compress(String kind, byte[] bytes) throws IOException {
    if (kind.equals("bgzf")) {
      return Inputs.bgzf(bytes);
    }
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out =
        switch (kind) {
          case "bzip2" -> new BZip2CompressorOutputStream(packed, 1);
          case "xz" -> new XZOutputStream(packed, new LZMA2Options(0));
          case "zstd" -> new ZstdOutputStream(packed).setChecksum(true);
          default -> new GZIPOutputStream(packed);
        }) {
      out.write(bytes);
    }
    return packed.toByteArray();
  }

  private static byte[] decompress(byte[] bytes) throws IOException {
    try (InputStream in = Decompression.open(Path.of("-"), new ByteArrayInputStream(bytes))) {
      return in.readAllBytes();
    }
  }

  @ParameterizedTest
  @CsvSource({
    "gzip,gzip",
    "bgzf,bgzf",
    "gzip,bgzf",
    "bgzf,gzip",
    "bzip2,bzip2",
    "xz,xz",
    "zstd,zstd"
  })
  void joinedStreamsAreReadThroughASlowPipe(String first, String second) throws IOException {
    int cut = TEXT.length / 2;
    byte[] bytes =
        Bytes.concat(
            compress(first, Arrays.copyOf(TEXT, cut)),
            compress(first, new byte[0]),
            compress(second, Arrays.copyOfRange(TEXT, cut, TEXT.length)));

    Inputs.assertHolds(() -> Inputs.piped(Inputs.trickle(bytes)), READS);
    assertThat(decompress(bytes)).isEqualTo(TEXT);
  }

  @ParameterizedTest
  @ValueSource(strings = {"gzip", "bgzf", "bzip2", "xz", "zstd"})
  void everyCutIsRefused(String kind) throws IOException {
    byte[] bytes = compress(kind, NaiveKmers.fasta(FEW_READS).getBytes(UTF_8));
    for (int length = 6; length < bytes.length; length++) {

      byte[] cut = Arrays.copyOf(bytes, length);
      assertThatThrownBy(() -> decompress(cut))
          .isInstanceOf(InputException.class)
          .hasMessageContaining("standard input, byte " + length + ": the file is cut short");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"gzip", "bgzf", "bzip2", "xz", "zstd"})
  void aFlippedBitIsRefusedOrHarmless(String kind) throws IOException {
    byte[] bytes = compress(kind, NaiveKmers.fasta(FEW_READS).getBytes(UTF_8));
    int refused = 0;
    for (int at = 0; at < bytes.length; at++) {
      byte[] damaged = bytes.clone();
      damaged[at] ^= (byte) (1 << (at % 8));
      try {
        assertThat(Inputs.read(Inputs.piped(damaged))).isEqualTo(Inputs.named(FEW_READS));
      } catch (InputException e) {
        refused++;
      }
    }
    assertThat(refused).isGreaterThan(bytes.length / 2);
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 2500})
  void onlyFastqThatEndsWithALineNeedsNoBgzfEndMarker(int reads) throws IOException {
    byte[] whole = withoutMarker(Inputs.fastq(READS.subList(0, reads)));
    Inputs.assertHolds(() -> Inputs.piped(whole), READS.subList(0, reads));

    List<String> some = READS.subList(0, reads);
    for (String text :
        List.of(Inputs.fastq(some) + "@last\nA\n+\nI", NaiveKmers.fasta(some), "@HD\tVN:1.6\n")) {
      byte[] cut = withoutMarker(text);
      Inputs.assertRefused(() -> Inputs.piped(cut), "end marker is missing");
    }
  }

  private static byte[] withoutMarker(String text) throws IOException {
    byte[] bytes = Inputs.bgzf(text.getBytes(UTF_8));
    return Arrays.copyOf(bytes, bytes.length - BgzfStream.endMarker().length);
  }

  @Test
  void faultsInLaterBgzfBlocksAreRefused() throws IOException {
    byte[] bytes = Inputs.bgzf(TEXT);
    int marker = bytes.length - BgzfStream.endMarker().length;
    Inputs.assertRefused(() -> Inputs.piped(Arrays.copyOf(bytes, marker - 99)), "cut short");
    // The CRC, the lowest and the highest byte of the size, and the data of the last block.
    for (int back : new int[] {8, 4, 1, 500}) {
      byte[] damaged = bytes.clone();
      damaged[marker - back] ^= 1;
      Inputs.assertRefused(() -> Inputs.piped(damaged), "the gzip data is damaged");
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void bgzfBlocksWorkWithAndWithoutLibdeflate(boolean useLibdeflate) throws IOException {
    byte[] noise = new byte[BlockCompressedStreamConstants.DEFAULT_UNCOMPRESSED_BLOCK_SIZE];
    new Random(6).nextBytes(noise);
    ByteArrayOutputStream written = new ByteArrayOutputStream();
    try (OutputStream out = new BgzfStream(written, !useLibdeflate)) {
      out.write(noise);
    }
    byte[] block =
        Arrays.copyOf(written.toByteArray(), written.size() - BgzfStream.endMarker().length);
    assertThat(new GZIPInputStream(new ByteArrayInputStream(block)).readAllBytes())
        .isEqualTo(noise);

    BgzfBlocks blocks = new BgzfBlocks(useLibdeflate);
    byte[] inflated = new byte[2 * noise.length];
    assertThat(blocks.add(block, 0, block.length, noise.length)).isTrue();
    block[1000] ^= 1;
    assertThat(blocks.add(block, 0, block.length, noise.length)).isTrue();
    assertThat(blocks.add(block, 0, block.length, noise.length)).isFalse();
    assertThat(blocks.inflate(inflated)).isEqualTo(block.length);
    assertThat(inflated).startsWith(noise);
  }

  @Test
  void gzipMayHaveANameZeroPaddingAndASecondLayer() throws IOException {
    GzipParameters parameters = new GzipParameters();
    parameters.setFileName("reads.fq");
    parameters.setComment("lane 1");
    parameters.setHeaderCRC(true);
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new GzipCompressorOutputStream(packed, parameters)) {
      out.write(TEXT);
    }
    byte[] bytes = packed.toByteArray();

    assertThat(decompress(Bytes.concat(bytes, new byte[512]))).isEqualTo(TEXT);
    assertThat(decompress(Inputs.gzip(bytes))).isEqualTo(TEXT);
    assertThatThrownBy(() -> decompress(Bytes.concat(bytes, TEXT)))
        .hasMessageContaining("is not gzip");
  }

  @Test
  void anOversizedWindowIsRefused() {
    byte[] frameWithOneGibibyte = HexFormat.of().parseHex("28b52ffd00a00900003e");
    assertThatThrownBy(() -> decompress(frameWithOneGibibyte)).hasMessageContaining("128 MiB");
  }

  @Test
  void inflatingUndoesZlibAtEverySetting() throws IOException {
    Random random = new Random(4);
    for (int trial = 0; trial < 60; trial++) {
      byte[] content = mixedContent(random, random.nextInt(1 << random.nextInt(20)));
      int level = trial % 10;
      int strategy = trial % 3;
      ByteArrayOutputStream packed = new ByteArrayOutputStream();
      try (OutputStream out =
          new GZIPOutputStream(packed, true) {
            {
              def.setLevel(level);
              def.setStrategy(strategy);
            }
          }) {
        int cut = random.nextInt(content.length + 1);
        out.write(content, 0, cut);
        out.flush();
        out.write(content, cut, content.length - cut);
      }
      assertThat(Arrays.mismatch(decompress(packed.toByteArray()), content)).isEqualTo(-1);
    }
  }

  /** Literals so skewed that they need long codes, and matches of every length and distance. */
  private static byte[] mixedContent(Random random, int length) {
    byte[] content = new byte[length];
    for (int at = 1; at < length; ) {
      int distance = 1 + random.nextInt(Math.min(at, 1 << random.nextInt(16)));
      int end = Math.min(length, at + 1 + random.nextInt(1 << random.nextInt(10)));
      for (boolean match = random.nextBoolean(); at < end; at++) {
        content[at] = match ? content[at - distance] : (byte) (-12 * Math.log(random.nextDouble()));
      }
    }
    return content;
  }

  @Test
  void aFailedWriteKeepsItsCause() throws IOException {
    OutputStream full =
        new OutputStream() {
          @Override
          public void write(int value) throws IOException {
            throw new IOException("full");
          }
        };
    OutputStream pending = new BgzfStream(full, true);
    pending.write('A');
    assertThatThrownBy(pending::close).isInstanceOf(IOException.class).hasMessage("full");
    assertThatThrownBy(() -> new BgzfStream(full, false).write(TEXT))
        .isInstanceOf(IOException.class)
        .hasMessage("full");
  }
}
