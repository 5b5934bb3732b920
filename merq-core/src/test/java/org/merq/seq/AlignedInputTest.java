package org.merq.seq;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Splitter;
import com.google.common.primitives.Bytes;
import htsjdk.samtools.SAMFileWriter;
import htsjdk.samtools.SAMFileWriterFactory;
import htsjdk.samtools.SamReader;
import htsjdk.samtools.SamReaderFactory;
import htsjdk.samtools.reference.FastaSequenceIndexCreator;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.merq.seq.ReadLibrary.Layout;
import org.merq.testkit.NaiveKmers;
import org.merq.testkit.OptIn;
import org.merq.testkit.Programs;

class AlignedInputTest {
  private static final int CONTIG = 30_000;

  @TempDir Path folder;
  private final List<String> reads = new ArrayList<>();
  private Path reference;
  private Path sam;

  /** Reads of both strands on two contigs, then unmapped ones, among records that repeat them. */
  @BeforeEach
  void writeAlignments() throws IOException {
    Random random = new Random(5);
    List<String> contigs =
        List.of(NaiveKmers.randomBases(random, CONTIG), NaiveKmers.randomBases(random, CONTIG));
    reference = Files.writeString(folder.resolve("ref.fa"), NaiveKmers.fasta(contigs));
    FastaSequenceIndexCreator.create(reference, false);
    StringBuilder text = new StringBuilder("@HD\tVN:1.6\tSO:coordinate\n");
    text.append("@SQ\tSN:s0\tLN:" + CONTIG + "\n@SQ\tSN:s1\tLN:" + CONTIG + "\n");
    for (int i = 0; i < 2400; i++) {
      int start = i % 1200 * 20;
      String bases =
          "N" + contigs.get(i / 1200).substring(start + 1, start + 50 + random.nextInt(200));
      String place = "s" + i / 1200 + "\t" + (start + 1) + "\t60\t" + bases.length() + "M";
      boolean reverse = random.nextBoolean();
      text.append(line(reverse ? 16 : 0, place, bases));
      if (i % 5 == 0) {
        text.append(line(i % 2 == 0 ? 256 : 2048, place, bases));
      }
      reads.add(reverse ? NaiveKmers.reverseComplement(bases) : bases);
    }
    for (String bases : List.of("ACGTRYACGTA", NaiveKmers.randomBases(random, 600_001))) {
      text.append(line(4, "*\t0\t0\t*", bases));
      reads.add(bases);
    }
    sam = Files.writeString(folder.resolve("reads.sam"), text);
  }

  private String line(int flags, String place, String bases) {
    String start = "s" + reads.size() + "\t" + flags + "\t" + place;
    return start + "\t*\t0\t0\t" + bases + "\t" + "I".repeat(bases.length()) + "\tXX:i:1\n";
  }

  private Path convert(Path from, String ending) throws IOException {
    Path file = folder.resolve("converted." + ending);
    try (SamReader reader = SamReaderFactory.makeDefault().open(from);
        SAMFileWriter writer =
            new SAMFileWriterFactory().makeWriter(reader.getFileHeader(), true, file, reference)) {
      reader.forEach(writer::addAlignment);
    }
    return file;
  }

  private static SequenceInput input(Path file, Path reference) {
    return new SequenceInput(List.of(file), reference, InputStream.nullInputStream());
  }

  private void assertHoldsTheReads(SequenceInput input) {
    assertThat(Inputs.read(input)).isEqualTo(Inputs.named(reads));
    assertThat(bothStrands(Inputs.scan(input, Inputs.SPEC, 3))).isEqualTo(bothStrands(reads));
  }

  private static long bothStrands(List<String> sequences) {
    List<String> reversed = sequences.stream().map(NaiveKmers::reverseComplement).toList();
    List<String> forward = reversed.stream().map(NaiveKmers::reverseComplement).toList();
    return Inputs.digest(forward, 5) + Inputs.digest(reversed, 5);
  }

  @ParameterizedTest
  @ValueSource(strings = {"sam", "bam", "cram"})
  void primaryRecordsAreRead(String ending) throws IOException {
    assertHoldsTheReads(input(convert(sam, ending), reference));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "sam",
        "sam.gz",
        "bam",
        "bam,level=0",
        "fasta",
        "fastq",
        "cram",
        "cram,version=2.1",
        "cram,version=3.1",
        "cram,multi_seq_per_slice=1",
        "cram,no_ref=1",
        "cram,embed_ref=1"
      })
  void filesFromSamtoolsAreRead(String format) throws Exception {
    OptIn.clients();
    Path file = folder.resolve("written");
    String filter = format.startsWith("fast") ? "-F0x900" : "-F0";
    Programs.run(
        folder, "samtools", "view", filter, "-T", reference, "-O", format, "-o", file, sam);
    assertHoldsTheReads(input(file, format.contains("_ref") ? null : reference));
  }

  @ParameterizedTest
  @ValueSource(strings = {"sam", "bam", "cram", "cram,version=2.1"})
  void referencesMayHaveNamesThatHtsjdkRefuses(String format) throws Exception {
    OptIn.clients();
    Path odd = folder.resolve("odd.fa");
    Files.writeString(
        odd, Files.readString(reference).replace(">s0", ">ctg1(+)").replace(">s1", ">a,[b]"));
    Files.writeString(
        sam,
        Files.readString(sam)
            .replaceAll("(?<=[:\t])s0\t", "ctg1(+)\t")
            .replaceAll("(?<=[:\t])s1\t", "a,[b]\t"));
    Path file = folder.resolve("written");
    Programs.run(folder, "samtools", "view", "-h", "-T", odd, "-O", format, "-o", file, sam);
    assertHoldsTheReads(input(file, odd));
    Files.delete(folder.resolve("odd.fa.fai"));
    assertHoldsTheReads(input(file, odd));
  }

  @ParameterizedTest
  @ValueSource(strings = {"fasta", "fastq", "sam", "bam", "cram"})
  void everyFormatGivesTheSameBatches(String format) throws IOException {
    String pair = "p\t93\t*\t0\t0\t*\t*\t0\t0\tAACR\tABCD\np\t141\t*\t0\t0\t*\t*\t0\t0\tGGT\t*\n";
    Files.writeString(
        sam, pair + "empty\t4\t*\t0\t0\t*\t*\t0\t0\t*\t*\n", StandardOpenOption.APPEND);
    String fastq =
        IntStream.range(0, reads.size())
                .mapToObj(
                    i ->
                        "@s%d\n%s\n+\n%s\n"
                            .formatted(i, reads.get(i), "I".repeat(reads.get(i).length())))
                .collect(Collectors.joining())
            + "@p/1\nYGTT\n+\nDCBA\n@p/2\nGGT\n+\n\"\"\"\n@empty\n\n+\n\n";
    String text = format.equals("fasta") ? fastq.replaceAll("@(.*\n.*\n).*\n.*\n", ">$1") : fastq;
    Path file =
        format.startsWith("fast")
            ? Files.writeString(folder.resolve(format), text)
            : convert(sam, format);
    List<String> named = new ArrayList<>(Inputs.named(reads));
    named.addAll(List.of("p/1=YGTT", "+p/2=GGT", "empty="));
    reads.addAll(List.of("YGTT", "GGT"));

    List<ReadBatch> batches = Inputs.batches(input(file, reference), Layout.MIXED);

    assertThat(batches.stream().flatMap(AlignedInputTest::describe)).isEqualTo(named);
    assertThat(Inputs.text(batches)).isEqualTo(text);
    assertThat(Inputs.scanWhole(input(file, reference), 3).stream().sorted())
        .isEqualTo(
            reads.stream()
                .flatMap(Splitter.fixedLength(ReadScanner.MAX_READ_BASES)::splitToStream)
                .map(piece -> 0 + piece)
                .sorted()
                .toList());
    assertThat(bothStrands(Inputs.scan(input(file, reference), Inputs.SPEC, 3)))
        .isEqualTo(bothStrands(reads));
  }

  /** Each read as "name=letters", after a plus if it is the mate of the one before. */
  private static Stream<String> describe(ReadBatch batch) {
    List<String> letters = Inputs.letters(batch);
    return IntStream.range(0, batch.size())
        .mapToObj(i -> (batch.isSecondMate(i) ? "+" : "") + batch.name(i) + "=" + letters.get(i));
  }

  @ParameterizedTest
  @ValueSource(strings = {"fastq", "sam", "bam", "cram"})
  void duplexParentsAreReadInOrderButNotScanned(String format) throws IOException {
    Random random = new Random(3);
    StringBuilder text = new StringBuilder(format.equals("fastq") ? "" : "@HD\tVN:1.6\n");
    List<String> all = new ArrayList<>(Inputs.randomReads(random, 90, 20_000));
    all.addAll(List.of("ACGTT".repeat(100_000), "AAGTC".repeat(100_000)));
    List<String> once = new ArrayList<>();
    for (int i = 0; i < all.size(); i++) {
      String bases = all.get(i) + "A";
      String qualities = "I".repeat(bases.length());
      String tags =
          "\tXZ:Z:dx:i:-1\tML:B:S,1,2\tqs:f:9.5\tdx:i:"
              + List.of(-1, 0, 1, 255, -10).get(i % 5)
              + "\tch:i:-1";
      text.append(
          format.equals("fastq")
              ? "@s" + i + tags + "\n" + bases + "\n+\n" + qualities + "\n"
              : "s" + i + "\t4\t*\t0\t0\t*\t*\t0\t0\t" + bases + "\t" + qualities + tags + "\n");
      all.set(i, bases);
      if (i % 5 > 0) {
        once.add(bases);
      }
    }
    Files.writeString(sam, text);
    SequenceInput input = input(format.equals("fastq") ? sam : convert(sam, format), reference);
    byte[] written = Inputs.text(Inputs.batches(input, Layout.MIXED)).getBytes(UTF_8);

    assertThat(Inputs.read(input)).isEqualTo(Inputs.named(all));
    assertThat(Inputs.scanWhole(input, 3).stream().sorted())
        .isEqualTo(once.stream().map(read -> 0 + read).sorted().toList());
    for (SequenceInput scanned : List.of(input, Inputs.piped(written))) {
      assertThat(Inputs.digest(Inputs.scan(scanned, Inputs.SPEC, 3), 5))
          .isEqualTo(Inputs.digest(once, 5));
    }
  }

  @Test
  void bamFilesThatWereJoinedByCatAreRead() throws IOException {
    byte[] aligned = Files.readAllBytes(convert(sam, "bam"));
    Files.writeString(sam, "@HD\tVN:1.6\n");
    byte[] empty = Files.readAllBytes(convert(sam, "bam"));
    Files.writeString(sam, "@HD\tVN:1.6\n" + line(4, "*\t0\t0\t*", "GATTACA"));
    reads.add("GATTACA");
    byte[] joined = Bytes.concat(empty, aligned, empty, Files.readAllBytes(convert(sam, "bam")));

    assertHoldsTheReads(input(Files.write(folder.resolve("cat.bam"), joined), null));
  }

  @Test
  void cramFilesThatWereJoinedByCatAreRefusedWithTheRemedy() throws IOException {
    Path cram = convert(sam, "cram");
    Files.write(cram, Files.readAllBytes(cram), StandardOpenOption.APPEND);

    Inputs.assertRefused(() -> input(cram, reference), "samtools cat");
  }

  @Test
  void cramNeedsItsOwnReferenceInAnyForm() throws IOException {
    Path cram = convert(sam, "cram");
    String text = Files.readString(reference);
    Path changed = Files.writeString(folder.resolve("changed.fa"), text.replace("ACG", "ATG"));
    Path renamed = Files.writeString(folder.resolve("renamed.fa"), text.replace(">s", ">chr"));
    Path bare = Files.writeString(folder.resolve("réf"), text.toLowerCase(Locale.ROOT));
    Path packed = Files.write(folder.resolve("ref.fa.gz"), Inputs.bgzf(text.getBytes(UTF_8)));
    Path gzipped = Files.write(folder.resolve("plain.fa.gz"), Inputs.gzip(text.getBytes(UTF_8)));

    Inputs.assertRefused(() -> input(cram, null), "needs its reference", "--reference");
    Inputs.assertRefused(() -> input(cram, changed), "do not match the reference");
    Inputs.assertRefused(() -> input(cram, renamed), "it needs 's0'");
    Inputs.assertRefused(() -> input(cram, gzipped), "bgzip");
    assertHoldsTheReads(input(cram, bare));
    assertHoldsTheReads(input(cram, packed));
  }

  @ParameterizedTest
  @CsvSource({"bam,28", "bam,1000", "cram,38", "cram,1", "cram,1000"})
  void aCutFileIsRefused(String ending, int missing) throws IOException {
    Path file = convert(sam, ending);
    byte[] bytes = Files.readAllBytes(file);
    Files.write(file, Arrays.copyOf(bytes, bytes.length - missing));
    Inputs.assertRefused(() -> input(file, reference), file.toString(), "cut short");
  }

  @Test
  void bamThatWasCutBeforeItWasCompressedIsRefused() throws IOException {
    Files.writeString(sam, "@SQ\tSN:s0\tLN:9\n" + line(4, "*\t0\t0\t*", "ACGTA"));
    byte[] bam;
    try (InputStream in = new GZIPInputStream(Files.newInputStream(convert(sam, "bam")))) {
      bam = in.readAllBytes();
    }
    // The fixed fields, the name, the bases, the qualities and the tag.
    int record = 36 + 5 + 1 + 3 + 5 + 4;
    for (int missing = 1; missing < record + 20; missing++) {
      byte[] cut = Inputs.bgzf(Arrays.copyOf(bam, bam.length - missing));
      if (missing != record) {
        Inputs.assertRefused(
            () -> Inputs.piped(cut), missing < record ? "record 1" : "header", "cut short");
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"sam", "bam"})
  void basesThatWereLeftOutAreRefused(String ending) throws IOException {
    Files.writeString(
        sam, "@SQ\tSN:s0\tLN:99\n" + line(0, "s0\t1\t60\t20M", "ACGTA=GTACGTACGTACGT"));
    Path file = convert(sam, ending);
    Inputs.assertRefused(() -> input(file, null), "'=' in place of bases");
  }

  @Test
  void samNeedsNoHeaderAndBecomesFastq() {
    String text =
        "r\t83\tchr\t1\t60\t4M\t=\t1\t0\tAACR\tABCD\r\n\r\nr\t141\t*\t0\t0\t*\t*\t0\t0\tGG\t*\r\n";
    assertThat(Inputs.text(Inputs.batches(Inputs.piped(text.getBytes(UTF_8)), Layout.MIXED)))
        .isEqualTo("@r/1\nYGTT\n+\nDCBA\n@r/2\nGG\n+\n\"\"\n");
  }

  @ParameterizedTest
  @ValueSource(strings = {"\tACGT", "\tACGT\tII", "\tAC!T\tIIII"})
  void aBrokenSamLineIsNamed(String end) {
    byte[] text = ("@HD\tVN:1.6\nr\t4\t*\t0\t0\t*\t*\t0\t0" + end).getBytes(UTF_8);
    Inputs.assertRefused(() -> Inputs.piped(text), "line 2: the SAM data is damaged");
  }
}
