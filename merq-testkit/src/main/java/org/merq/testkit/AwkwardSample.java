package org.merq.testkit;

import static org.merq.testkit.RandomSample.circle;
import static org.merq.testkit.RandomSample.pieces;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Samples that are no even, clean diploid. Each has {@code reads.fa}, and assemblies that are
 * flawless unless its comment says otherwise.
 */
public enum AwkwardSample {
  /**
   * A trio of 1.5 Mb, 0.5% heterozygous: maternal hap1.fa, paternal hap2.fa, mother.fa at 30x, and
   * father6.fa, father8.fa and father10.fa at those depths.
   */
  THIN_FATHER(AwkwardSample::thinFather),
  /** A trio of 600 kb, 0.2% heterozygous. Unlike father.fa, mother.fa misses 1% of the genome. */
  PARENTS_DROPOUT(AwkwardSample::parentsDropout),
  /** Ten diploids of 400 kb; asm.fa is one of their haplotypes. */
  POOL(AwkwardSample::pool),
  /**
   * primary.fa has 600 kb; alternate.fa has the other haplotype of the 360 kb that differ by 1%.
   */
  PRIMARY_ALTERNATE(AwkwardSample::primaryAlternate),
  /** Autosomes of 400 kb, 0.3% heterozygous. hap1.fa also has an X of 100 kb and a Y of 30 kb. */
  MALE(AwkwardSample::male),
  /**
   * hap1.fa and hap2.fa of 500 kb, 0.5% apart. Further reads are bacterium.fa, organelle.fa and
   * poly-g.fa. with-organelle.fa adds that organelle to hap1, and with-foreign.fa 25 kb that no
   * read has.
   */
  COBIONTS(AwkwardSample::cobionts),
  /** hap1.fa and hap2.fa of 600 kb, 0.5% apart, with long reads whose depth varies every 5 kb. */
  AMPLIFIED(AwkwardSample::amplified),
  /** One haplotype of 640 kb: old.fa has 50 kb of it twice, and new.fa lacks that part. */
  VERSIONS(AwkwardSample::versions),
  /** A diploid of 600 kb, 4.5% heterozygous: one.fa has one haplotype, and both.fa has both. */
  ORDER(AwkwardSample::order),
  /** asm.fa is a circular haploid of 5 kb, read to 30,000x. */
  VERY_DEEP(AwkwardSample::veryDeep),
  /** all.fa has four haplotypes of 160 kb, 1% apart. */
  TETRAPLOID(AwkwardSample::tetraploid);

  private interface Recipe {
    void write(RandomSample sample) throws IOException;
  }

  @SuppressWarnings("ImmutableEnumChecker") // Each is a static method.
  private final Recipe recipe;

  AwkwardSample(Recipe recipe) {
    this.recipe = recipe;
  }

  /** The folder of this sample's files, which is made once per build. Tests only read it. */
  public synchronized Path folder(long seed) throws IOException {
    Path folder = ForkFolder.named(name().toLowerCase(Locale.ROOT) + "-seed" + seed);
    Path done = folder.resolve("done");
    if (!Files.exists(done)) {
      write(folder, seed);
      Files.createFile(done);
    }
    return folder;
  }

  public void write(Path folder, long seed) throws IOException {
    recipe.write(new RandomSample(folder, seed));
  }

  private static void thinFather(RandomSample sample) throws IOException {
    List<String> four = family(sample, 1_500_000, 0.005);
    sample.reads("mother.fa", 15, four.subList(0, 2));
    for (int depth : List.of(6, 8, 10)) {
      sample.reads("father" + depth + ".fa", depth / 2.0, four.subList(2, 4));
    }
  }

  private static void parentsDropout(RandomSample sample) throws IOException {
    List<String> four = family(sample, 600_000, 0.002);
    List<String> mother = new ArrayList<>(pieces(four.get(0), 60_000, 59_400));
    mother.addAll(pieces(four.get(1), 60_000, 59_400));
    sample.reads("mother.fa", 15, mother);
    sample.reads("father.fa", 15, four.subList(2, 4));
  }

  /** Writes the child, and returns the mother's haplotypes and then the father's. */
  private static List<String> family(RandomSample sample, int length, double heterozygosity)
      throws IOException {
    List<String> four = sample.haplotypes(length, heterozygosity, 4);
    List<String> child = List.of(four.get(0), four.get(2));
    sample.reads("reads.fa", 18, child);
    writePair(sample, child);
    return four;
  }

  private static void pool(RandomSample sample) throws IOException {
    SplittableRandom random = sample.random();
    String ancestor = sample.genome(400_000);
    List<char[]> members = IntStream.range(0, 20).mapToObj(i -> ancestor.toCharArray()).toList();
    // Under neutral drift, the variants that n haplotypes carry are in proportion to 1/n.
    double[] frequencies = IntStream.range(1, 20).mapToDouble(n -> 1.0 / n).toArray();
    for (int at : random.ints(0, ancestor.length()).distinct().limit(14_000).toArray()) {
      char allele = sample.otherBase(ancestor.charAt(at));
      int carriers = 1 + sample.choose(frequencies);
      random.ints(0, 20).distinct().limit(carriers).forEach(i -> members.get(i)[at] = allele);
    }
    sample.reads("reads.fa", 3, members.stream().map(String::new).toList());
    sample.write("asm.fa", List.of(new String(members.get(0))));
  }

  private static void primaryAlternate(RandomSample sample) throws IOException {
    List<String> pair = sample.haplotypes(360_000, 0.01, 2);
    String homozygous = sample.genome(240_000);
    sample.reads("reads.fa", 20, List.of(pair.get(0) + homozygous, pair.get(1) + homozygous));
    sample.write("primary.fa", List.of(pair.get(0) + homozygous));
    sample.write("alternate.fa", pieces(pair.get(1), 30_000, 30_000));
  }

  private static void male(RandomSample sample) throws IOException {
    List<String> pair = sample.haplotypes(400_000, 0.003, 2);
    String x = sample.genome(100_000);
    String y = sample.genome(30_000);
    sample.reads("reads.fa", 20, List.of(pair.get(0), pair.get(1), x, y));
    sample.write("hap1.fa", List.of(pair.get(0), x, y));
    sample.write("hap2.fa", List.of(pair.get(1)));
  }

  private static void cobionts(RandomSample sample) throws IOException {
    List<String> pair = sample.haplotypes(500_000, 0.005, 2);
    String mitochondrion = sample.dna(16_000, 0.3);
    sample.reads("reads.fa", 20, pair);
    sample.reads("bacterium.fa", 300, List.of(sample.dna(100_000, 0.62)));
    sample.reads("organelle.fa", 2000, List.of(circle(mitochondrion)));
    sample.write("poly-g.fa", Collections.nCopies(20_000, "G".repeat(RandomSample.READ_LENGTH)));
    writePair(sample, pair);
    sample.write("with-foreign.fa", List.of(pair.get(0), sample.dna(25_000, 0.55)));
    sample.write("with-organelle.fa", List.of(pair.get(0), mitochondrion));
  }

  private static void amplified(RandomSample sample) throws IOException {
    SplittableRandom random = sample.random();
    List<String> pair = sample.haplotypes(600_000, 0.005, 2);
    double[] yields = new double[120];
    Arrays.setAll(yields, i -> Math.exp(random.nextGaussian(0, 0.5)));
    List<String> reads = new ArrayList<>();
    for (int i = 0; i < 4000; i++) {
      int start = 5000 * sample.choose(yields) + random.nextInt(5000) - 3000;
      String source = pair.get(random.nextInt(2));
      int end = Math.min(source.length(), start + 6000);
      reads.add(sample.mutate(source.substring(Math.max(0, start), end), 0.001));
    }
    sample.write("reads.fa", reads);
    writePair(sample, pair);
  }

  private static void versions(RandomSample sample) throws IOException {
    List<String> pair = sample.haplotypes(640_000, 0.002, 2);
    String first = pair.get(0);
    sample.reads("reads.fa", 20, pair);
    sample.write("old.fa", List.of(first, first.substring(100_000, 150_000)));
    sample.write("new.fa", List.of(first.substring(0, 100_000), first.substring(150_000)));
  }

  private static void order(RandomSample sample) throws IOException {
    List<String> pair = sample.haplotypes(600_000, 0.045, 2);
    sample.reads("reads.fa", 20, pair);
    sample.write("one.fa", pair.subList(0, 1));
    sample.write("both.fa", pair);
  }

  private static void veryDeep(RandomSample sample) throws IOException {
    String virus = sample.dna(5000, 0.4);
    sample.reads("reads.fa", 30_000, List.of(circle(virus)));
    sample.write("asm.fa", List.of(virus));
  }

  private static void tetraploid(RandomSample sample) throws IOException {
    List<String> four = sample.haplotypes(160_000, 0.01, 4);
    sample.reads("reads.fa", 25, four);
    sample.write("all.fa", four);
  }

  private static void writePair(RandomSample sample, List<String> pair) throws IOException {
    sample.write("hap1.fa", pair.subList(0, 1));
    sample.write("hap2.fa", pair.subList(1, 2));
  }

  /** Writes a sample by hand: NAME SEED FOLDER. */
  public static void main(String[] args) throws IOException {
    valueOf(args[0].toUpperCase(Locale.ROOT).replace('-', '_'))
        .write(Path.of(args[2]), Long.parseLong(args[1]));
  }
}
