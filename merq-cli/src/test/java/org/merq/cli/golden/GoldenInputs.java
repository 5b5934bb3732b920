package org.merq.cli.golden;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;

/**
 * The inputs of the recorded outputs. They must never change, so they use none of the testkit's
 * simulators, and draw from {@link Random}, whose sequence Java specifies.
 */
public final class GoldenInputs {
  private static final String BASES = "ACGT";
  private static final int READ_LENGTH = 150;
  private static final double READ_ERRORS = 0.002;
  private static final double HOST_GC = 0.41;

  private final Random random = new Random(1);
  private final Path folder;

  private GoldenInputs(Path folder) {
    this.folder = folder;
  }

  public static void write(Path folder) throws IOException {
    var inputs = new GoldenInputs(Files.createDirectories(folder));
    inputs.trio();
    inputs.inbred();
    inputs.ambiguous();
    inputs.misassembled();
    inputs.pool();
  }

  private void trio() throws IOException {
    String repeat = sequence(2_500, HOST_GC);
    String ancestor =
        sequence(12_000, HOST_GC)
            + repeat
            + withTracts(30_000)
            + repeat
            + sequence(23_000, HOST_GC);
    String maternal = varied(ancestor, 0.003);
    String paternal = varied(ancestor, 0.003);
    String microbe = sequence(4_000, 0.68);
    String organelle = sequence(1_500, 0.3);
    List<String> child = reads(18, maternal, paternal);
    child.addAll(reads(6, microbe));
    child.addAll(reads(250, organelle));
    fasta("child.fa", "r", child);
    fasta("mother.fa", "r", reads(13, maternal, varied(ancestor, 0.003), microbe, organelle));
    fasta("father.fa", "r", reads(13, paternal, varied(ancestor, 0.003), microbe, organelle));
    fasta("thin.fa", "r", reads(5, maternal, paternal));
    fasta("sparse.fa", "r", reads(0.4, maternal, paternal));
    fasta("long.fa", "r", pieces(maternal + paternal + microbe, 2_000));
    fastq("pairs_1.fq", child.subList(0, 300));
    fastq("pairs_2.fq", child.subList(child.size() - 300, child.size()));

    // A short switch, a gap, masked bases, a false duplication, a contaminant and an organelle.
    String first = maternal.substring(0, 6_000) + paternal.substring(6_000, 6_700);
    String scaffold = maternal.substring(6_700, 25_000) + "N".repeat(100);
    String masked = maternal.substring(25_100, 26_000).toLowerCase(Locale.ROOT);
    fasta(
        "hap1.fa",
        "h1tg",
        List.of(
            miscalled(first + scaffold + masked + maternal.substring(26_000, 40_000), 12),
            miscalled(reverseComplement(maternal.substring(40_000)), 9),
            maternal.substring(52_000, 58_000),
            microbe,
            organelle));
    // A long switch, and one copy of the repeat left out.
    fasta(
        "hap2.fa",
        "h2tg",
        List.of(
            miscalled(paternal.substring(0, 44_500), 27),
            miscalled(paternal.substring(47_000, 54_000) + maternal.substring(54_000), 6)));
    // Both haplotypes in one, with the repeat collapsed.
    fasta(
        "primary.fa",
        "ptg",
        List.of(miscalled(maternal.substring(0, 44_500), 6), paternal.substring(47_000)));
  }

  private void inbred() throws IOException {
    String genome = sequence(30_000, HOST_GC);
    fasta("inbred.fa", "r", reads(35, genome));
    fasta("flawless.fa", "chr", List.of(genome));
  }

  /** A high first peak and a low second: no heterozygosity and many repeats, or the reverse. */
  private void ambiguous() throws IOException {
    String repeat = sequence(9_000, HOST_GC);
    String genome = sequence(20_000, HOST_GC) + repeat + sequence(18_000, HOST_GC) + repeat;
    fasta("repetitive.fa", "r", reads(32, genome));
    fasta("repetitive-asm.fa", "chr", List.of(miscalled(genome, 9)));
  }

  /** Long reads of a diploid; a pair with structural faults and switches; an unpurged draft. */
  private void misassembled() throws IOException {
    String ancestor = withTracts(200_000);
    String one = varied(ancestor, 0.003);
    String two = varied(ancestor, 0.003);
    fasta("diploid.fa", "r", reads(18, one, two));
    fasta("hifi.fa", "r", reads(9_000, 15, one, two));
    // An inversion, a tandem copy, a deletion, a misjoin and a spanned gap.
    String first =
        one.substring(0, 20_000)
            + reverseComplement(one.substring(20_000, 23_000))
            + one.substring(23_000, 43_000)
            + one.substring(40_000, 60_000)
            + one.substring(60_800, 80_000)
            + one.substring(150_000);
    String second =
        one.substring(80_000, 120_000) + "N".repeat(100) + one.substring(120_300, 150_000);
    fasta("joined1.fa", "a", List.of(miscalled(first, 15), miscalled(second, 9)));
    String switched = two.substring(0, 90_000) + one.substring(90_000, 110_000);
    fasta("joined2.fa", "b", List.of(miscalled(switched + two.substring(110_000), 12)));
    // Overlapping ends, and a haplotig.
    fasta(
        "unpurged.fa",
        "ctg",
        List.of(
            miscalled(one.substring(0, 112_000), 9),
            two.substring(100_000),
            reverseComplement(two.substring(30_000, 45_000))));
  }

  /** Reads of ten individuals, and one of their haplotypes. */
  private void pool() throws IOException {
    String ancestor = sequence(60_000, HOST_GC);
    String[] haplotypes = new String[20];
    Arrays.setAll(haplotypes, unused -> varied(ancestor, 0.003));
    fasta("pool.fa", "r", reads(3, haplotypes));
    fasta("pool-asm.fa", "chr", List.of(miscalled(haplotypes[0], 6)));
  }

  private String sequence(int length, double gc) {
    var bases = new StringBuilder();
    for (int i = 0; i < length; i++) {
      bases.append((random.nextDouble() < gc ? "GC" : "AT").charAt(random.nextInt(2)));
    }
    return bases.toString();
  }

  private String withTracts(int length) {
    var bases = new StringBuilder();
    while (bases.length() < length) {
      bases.append(sequence(1_500, HOST_GC));
      bases.append(sequence(1 + random.nextInt(2), HOST_GC).repeat(6 + random.nextInt(10)));
    }
    return bases.substring(0, length);
  }

  private String varied(String sequence, double rate) {
    char[] bases = sequence.toCharArray();
    for (int i = 0; i < bases.length; i++) {
      if (random.nextDouble() < rate) {
        bases[i] = other(bases[i]);
      }
    }
    return new String(bases);
  }

  /** Plants substitutions, insertions and deletions in turn. */
  private String miscalled(String sequence, int errors) {
    var bases = new StringBuilder(sequence);
    for (int i = 0; i < errors; i++) {
      int at = random.nextInt(bases.length());
      switch (i % 3) {
        case 0 -> bases.setCharAt(at, other(bases.charAt(at)));
        case 1 -> bases.insert(at, sequence(i == 4 ? 3 : 1, HOST_GC));
        default -> bases.deleteCharAt(at);
      }
    }
    return bases.toString();
  }

  private char other(char base) {
    return BASES.charAt((BASES.indexOf(base) + 1 + random.nextInt(3)) % 4);
  }

  private List<String> reads(double depth, String... molecules) {
    return reads(READ_LENGTH, depth, molecules);
  }

  /** Reads hang over the ends, so that those are as deep as the rest. */
  private List<String> reads(int length, double depth, String... molecules) {
    List<String> reads = new ArrayList<>();
    for (String molecule : molecules) {
      int starts = molecule.length() + length - 1;
      for (int i = 0; i < depth * starts / length; i++) {
        int end = 1 + random.nextInt(starts);
        String read =
            molecule.substring(Math.max(0, end - length), Math.min(end, molecule.length()));
        reads.add(varied(random.nextBoolean() ? read : reverseComplement(read), READ_ERRORS));
      }
    }
    return reads;
  }

  private static List<String> pieces(String sequence, int length) {
    List<String> pieces = new ArrayList<>();
    for (int at = 0; at < sequence.length(); at += length) {
      pieces.add(sequence.substring(at, Math.min(at + length, sequence.length())));
    }
    return pieces;
  }

  private static String reverseComplement(String sequence) {
    var bases = new StringBuilder();
    for (int i = sequence.length() - 1; i >= 0; i--) {
      bases.append(BASES.charAt(3 - BASES.indexOf(sequence.charAt(i))));
    }
    return bases.toString();
  }

  private void fasta(String name, String prefix, List<String> sequences) throws IOException {
    var text = new StringBuilder();
    for (int i = 0; i < sequences.size(); i++) {
      text.append('>').append(prefix).append(i + 1).append('\n');
      pieces(sequences.get(i), 80).forEach(line -> text.append(line).append('\n'));
    }
    Files.writeString(folder.resolve(name), text);
  }

  private void fastq(String name, List<String> reads) throws IOException {
    var text = new StringBuilder();
    for (int i = 0; i < reads.size(); i++) {
      String read = reads.get(i);
      text.append("@r" + i + "\n" + read + "\n+\n" + "I".repeat(read.length()) + "\n");
    }
    Files.writeString(folder.resolve(name), text);
  }
}
