package org.merq.testkit;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

/** Draws genomes and reads from one seed, and writes them into one folder as FASTA. */
public final class RandomSample {
  static final int READ_LENGTH = 150;

  private final Path folder;
  private final SplittableRandom random;

  public RandomSample(Path folder, long seed) throws IOException {
    this.folder = Files.createDirectories(folder);
    this.random = new SplittableRandom(seed);
  }

  public SplittableRandom random() {
    return random;
  }

  public Path file(String name) {
    return folder.resolve(name);
  }

  public String dna(int length, double gc) {
    byte[] bases = new byte[length];
    for (int i = 0; i < length; i++) {
      bases[i] = (byte) (random.nextDouble() < gc ? "CG" : "AT").charAt(random.nextInt(2));
    }
    return new String(bases, US_ASCII);
  }

  /** Substitutes bases at this rate. */
  public String mutate(String bases, double rate) {
    char[] letters = bases.toCharArray();
    for (long at = gap(rate); at < letters.length; at += 1 + gap(rate)) {
      letters[(int) at] = otherBase(letters[(int) at]);
    }
    return new String(letters);
  }

  /** Sequence of 40% GC, 5% of it a 500-base repeat whose copies differ from their source by 3%. */
  public String genome(int length) {
    String unit = dna(500, 0.4);
    StringBuilder bases = new StringBuilder(length);
    for (int i = 0; i < length / 10_000; i++) {
      bases.append(dna(9500, 0.4)).append(mutate(unit, 0.03));
    }
    return bases.toString();
  }

  /** Any two of them differ by about the heterozygosity. */
  public List<String> haplotypes(int length, double heterozygosity, int count) {
    String ancestor = genome(length);
    List<String> haplotypes = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      haplotypes.add(mutate(ancestor, heterozygosity / 2));
    }
    return haplotypes;
  }

  /** Writes short reads with 0.2% substitutions, which cover each source to this depth. */
  public void reads(String name, double depth, List<String> sources) throws IOException {
    Sequencer.SHORT.write(
        file(name),
        sources.stream().map(source -> source.getBytes(US_ASCII)).toList(),
        depth,
        random.nextLong());
  }

  /** Writes sequences named s0, s1 and so on. */
  public void write(String name, List<String> sequences) throws IOException {
    try (Writer out = Files.newBufferedWriter(file(name), US_ASCII)) {
      for (int i = 0; i < sequences.size(); i++) {
        out.append(">s").append(Integer.toString(i)).append('\n');
        out.append(sequences.get(i)).append('\n');
      }
    }
  }

  /** Pieces of this length, one at each multiple of the step. */
  public static List<String> pieces(String bases, int step, int length) {
    List<String> pieces = new ArrayList<>();
    for (int at = 0; at < bases.length(); at += step) {
      pieces.add(bases.substring(at, Math.min(bases.length(), at + length)));
    }
    return pieces;
  }

  /** A circular molecule, extended so that short reads cross its origin. */
  public static String circle(String bases) {
    return bases + bases.substring(0, READ_LENGTH - 1);
  }

  char otherBase(char base) {
    return "ACGT".charAt(("ACGT".indexOf(base) + 1 + random.nextInt(3)) % 4);
  }

  /** An index, drawn in proportion to the weights. */
  int choose(double[] weights) {
    double left = 0;
    for (double weight : weights) {
      left += weight;
    }
    left *= random.nextDouble();
    int index = 0;
    while (index < weights.length - 1 && left >= weights[index]) {
      left -= weights[index++];
    }
    return index;
  }

  private long gap(double rate) {
    return (long) Math.min(Integer.MAX_VALUE, random.nextExponential() / rate);
  }
}
