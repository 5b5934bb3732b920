package org.merq.testkit;

import java.io.BufferedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.zip.GZIPOutputStream;

/**
 * Simulates a diploid trio with known answers: reads of child, mother and father, and two flawed
 * assemblies of the child. The same arguments always give the same sequences.
 *
 * <pre>
 * java SimulateTrio.java OUT_DIR [size=1000000] [seed=1] [coverage=40] [het=0.005]
 *                                [readLength=150] [readError=0.002] [parents=true] [qv1=40] [qv2=46]
 * </pre>
 *
 * Writes child_1.fq.gz, child_2.fq.gz (likewise mother, father), hap1.fa (mostly maternal), hap2.fa
 * (mostly paternal), truth.tsv, and the planted base errors as hap1.errors.bed and hap2.errors.bed.
 */
@SuppressWarnings("ArrayRecordComponent") // The records are private carriers, never compared.
public final class SimulateTrio {
  private SimulateTrio() {}

  static final byte[] ACGT = {'A', 'C', 'G', 'T'};
  static final int CHROMOSOMES = 4;
  static final int MATERNAL = 0;
  static final int PATERNAL = 2;

  /** A difference from the ancestor, carried by the parental haplotypes whose bits are set. */
  record Variant(int position, int deleted, byte[] inserted, int carriers) {}

  record Chromosome(byte[] ancestor, List<Variant> variants) {
    /** One haplotype's sequence over an interval of the ancestor. */
    byte[] slice(int haplotype, int from, int to) {
      var out = new ByteArrayOutputStream(to - from + 64);
      int at = from;
      for (Variant v : variants) {
        boolean inside = v.position >= at && v.position + v.deleted <= to;
        if (!inside || ((v.carriers >> haplotype) & 1) == 0) continue;
        out.write(ancestor, at, v.position - at);
        out.writeBytes(v.inserted);
        at = v.position + v.deleted;
      }
      out.write(ancestor, at, to - at);
      return out.toByteArray();
    }
  }

  static final Map<String, String> DEFAULTS =
      Map.of(
          "size",
          "1000000",
          "seed",
          "1",
          "coverage",
          "40",
          "het",
          "0.005",
          "readLength",
          "150",
          "readError",
          "0.002",
          "parents",
          "true",
          "qv1",
          "40",
          "qv2",
          "46");
  static final Map<String, String> OPTIONS = new HashMap<>();

  static double number(String name) {
    return Double.parseDouble(Objects.requireNonNull(OPTIONS.get(name)));
  }

  public static void main(String[] args) throws IOException {
    if (args.length == 0)
      throw new IllegalArgumentException("usage: OUT_DIR [name=value]... " + DEFAULTS);
    simulate(Path.of(args[0]), Arrays.copyOfRange(args, 1, args.length));
  }

  /** Writes the files into a folder, given settings of the form {@code name=value}. */
  public static void simulate(Path dir, String... settings) throws IOException {
    simulateChild(dir, settings);
  }

  /** Writes the same files, and returns the child's true chromosomes, the maternal ones first. */
  public static synchronized List<byte[]> simulateChild(Path dir, String... settings)
      throws IOException {
    OPTIONS.putAll(DEFAULTS);
    for (String arg : settings) {
      String[] pair = arg.split("=", 2);
      if (OPTIONS.replace(pair[0], pair[1]) == null)
        throw new IllegalArgumentException("unknown: " + arg);
    }
    Files.createDirectories(dir);
    long seed = (long) number("seed");
    Random random = new Random(seed);
    List<byte[]> families = new ArrayList<>();
    for (int i = 0; i < 20; i++) families.add(bases(random, 300 + random.nextInt(3000)));
    List<Chromosome> genome = new ArrayList<>();
    for (int i = 0; i < CHROMOSOMES; i++) {
      byte[] ancestor = ancestor(random, (int) (number("size") * (CHROMOSOMES - i) / 10), families);
      genome.add(new Chromosome(ancestor, variants(random, ancestor)));
    }
    try (var truth = new PrintWriter(dir.resolve("truth.tsv").toFile(), StandardCharsets.UTF_8)) {
      long het =
          genome.stream()
              .flatMap(c -> c.variants.stream())
              .filter(v -> ((v.carriers >> MATERNAL) & 1) != ((v.carriers >> PATERNAL) & 1))
              .count();
      truth.printf(Locale.ROOT, "genome\thaploid_size\t%d%n", (long) number("size"));
      truth.printf(Locale.ROOT, "genome\theterozygosity\t%.6f%n", het / number("size"));
      new Assembly("hap1", MATERNAL, PATERNAL, number("qv1"), random).write(dir, genome, truth);
      new Assembly("hap2", PATERNAL, MATERNAL, number("qv2"), random).write(dir, genome, truth);
    }
    List<Runnable> jobs = new ArrayList<>();
    String[] samples =
        "true".equals(OPTIONS.get("parents"))
            ? new String[] {"child", "mother", "father"}
            : new String[] {"child"};
    int[][] inherited = {{MATERNAL, PATERNAL}, {0, 1}, {2, 3}};
    for (int s = 0; s < samples.length; s++) {
      List<byte[]> molecules = molecules(genome, inherited[s]);
      for (int file = 1; file <= 2; file++) {
        Path path = dir.resolve(samples[s] + "_" + file + ".fq.gz");
        var stream = new SplittableRandom(seed * 100 + s * 10L + file);
        jobs.add(() -> writeReads(path, molecules, stream));
      }
    }
    jobs.parallelStream().forEach(Runnable::run);
    return molecules(genome, inherited[0]);
  }

  static List<byte[]> molecules(List<Chromosome> genome, int[] haplotypes) {
    List<byte[]> molecules = new ArrayList<>();
    for (int h : haplotypes)
      for (Chromosome c : genome) molecules.add(c.slice(h, 0, c.ancestor.length));
    return molecules;
  }

  static byte[] bases(Random random, int length) {
    byte[] out = new byte[length];
    for (int i = 0; i < length; i++) out[i] = (byte) "AAATTTCCGG".charAt(random.nextInt(10));
    return out;
  }

  static byte otherBase(byte base, int choice) {
    return ACGT[("ACGT".indexOf(base) + 1 + choice) & 3];
  }

  /**
   * Unique sequence mixed with diverged interspersed repeats, satellite arrays and microsatellites.
   */
  static byte[] ancestor(Random random, int length, List<byte[]> families) {
    byte[] out = bases(random, length);
    for (int at = 0; at < length; at += random.nextInt(12_000)) {
      int kind = random.nextInt(100);
      byte[] unit =
          kind < 75
              ? families.get(random.nextInt(families.size()))
              : bases(random, kind < 98 ? 1 + random.nextInt(4) : 171);
      int span = kind < 75 ? unit.length : kind < 98 ? 20 + random.nextInt(60) : 171 * 40;
      double divergence = kind < 75 ? 0.01 + 0.14 * random.nextDouble() : 0.01;
      for (int i = 0; i < span && at < length; i++, at++) {
        byte base = unit[i % unit.length];
        out[at] = random.nextDouble() < divergence ? otherBase(base, random.nextInt(3)) : base;
      }
    }
    return out;
  }

  /**
   * Each parental haplotype carries a variant with probability 0.3, so the parents share alleles.
   */
  static List<Variant> variants(Random random, byte[] ancestor) {
    List<Variant> out = new ArrayList<>();
    double rate = number("het") / (2 * 0.3 * 0.7);
    for (int at = 0; at < ancestor.length - 10; at++) {
      if (random.nextDouble() >= rate) continue;
      int carriers = 0;
      for (int h = 0; h < 4; h++) if (random.nextDouble() < 0.3) carriers |= 1 << h;
      int kind = random.nextInt(20);
      Variant v =
          kind == 0
              ? new Variant(at, 1 + random.nextInt(5), new byte[0], carriers)
              : kind == 1
                  ? new Variant(at, 0, bases(random, 1 + random.nextInt(5)), carriers)
                  : new Variant(
                      at, 1, new byte[] {otherBase(ancestor[at], random.nextInt(3))}, carriers);
      out.add(v);
      at += v.deleted;
    }
    return out;
  }

  /** One haplotype with planted base errors, switches, gaps, a loss and a false duplication. */
  record Assembly(String name, int own, int other, double qv, Random random) {
    void write(Path dir, List<Chromosome> genome, PrintWriter truth) throws IOException {
      Map<String, byte[]> contigs = new LinkedHashMap<>();
      Chromosome first = genome.get(0);
      int n = first.ancestor.length;
      int a = n / 4 + random.nextInt(n / 10);
      int b = a + n / 5;
      int c = b + n / 8;
      int d = c + n / 10;
      contigs.put(
          "chr1 one long switch and two short",
          join(
              first.slice(own, 0, a),
              first.slice(other, a, b),
              first.slice(own, b, c),
              first.slice(other, c, c + 900),
              first.slice(own, c + 900, d),
              first.slice(other, d, d + 600),
              first.slice(own, d + 600, n)));
      Chromosome second = genome.get(1);
      n = second.ancestor.length;
      byte[] gap = "N".repeat(200).getBytes(StandardCharsets.US_ASCII);
      contigs.put(
          "chr2 two gaps and a loss",
          join(
              second.slice(own, 0, n / 3),
              gap,
              second.slice(own, n / 3 + n / 25, 2 * n / 3),
              gap,
              second.slice(own, 2 * n / 3 + 200, n)));
      Chromosome third = genome.get(2);
      n = third.ancestor.length;
      contigs.put(
          "chr3 ends in a short switch",
          join(third.slice(own, 0, n - 600), third.slice(other, n - 600, n)));
      contigs.put("dup3 false duplication", third.slice(own, n / 5, n / 5 + n / 12));
      contigs.put("tiny shorter than k", bases(random, 12));
      Chromosome fourth = genome.get(3);
      contigs.put("chr4 reversed", reverseComplement(fourth.slice(own, 0, fourth.ancestor.length)));

      long errors = 0;
      long length = 0;
      try (var fasta = new PrintWriter(dir.resolve(name + ".fa").toFile(), StandardCharsets.UTF_8);
          var bed =
              new PrintWriter(dir.resolve(name + ".errors.bed").toFile(), StandardCharsets.UTF_8)) {
        for (var contig : contigs.entrySet()) {
          String header = name + "_" + contig.getKey();
          StringBuilder out = new StringBuilder();
          for (byte base : contig.getValue()) {
            if (base != 'N') length++;
            if (base == 'N' || random.nextDouble() >= Math.pow(10, -qv / 10)) {
              out.append((char) base);
              continue;
            }
            int kind = random.nextInt(4);
            String label = kind == 0 ? "deletion" : kind == 1 ? "insertion" : "substitution";
            bed.print(
                header.split(" ", 2)[0]
                    + "\t"
                    + out.length()
                    + "\t"
                    + (out.length() + 1)
                    + "\t"
                    + label
                    + "\n");
            if (kind > 0) out.append((char) otherBase(base, random.nextInt(3)));
            if (kind == 1) out.append((char) base);
            errors++;
          }
          fasta.print(">" + header + "\n");
          for (int at = 0; at < out.length(); at += 60) {
            String line = out.substring(at, Math.min(out.length(), at + 60));
            fasta.print((at / 6000 % 7 == 3 ? line.toLowerCase(Locale.ROOT) : line) + "\n");
          }
        }
      }
      truth.printf(
          Locale.ROOT,
          "%s\tbases\t%d%n%s\tbase_errors\t%d%n%s\tqv\t%.3f%n",
          name,
          length,
          name,
          errors,
          name,
          -10 * Math.log10((double) errors / length));
    }
  }

  static byte[] join(byte[]... parts) {
    var out = new ByteArrayOutputStream();
    for (byte[] part : parts) out.writeBytes(part);
    return out.toByteArray();
  }

  static byte[] reverseComplement(byte[] in) {
    byte[] out = new byte[in.length];
    for (int i = 0; i < in.length; i++) out[in.length - 1 - i] = ACGT[3 - "ACGT".indexOf(in[i])];
    return out;
  }

  /**
   * Half of a sample's reads, with binned qualities. Reads may hang over a chromosome's end and are
   * cut there.
   */
  static void writeReads(Path path, List<byte[]> molecules, SplittableRandom random) {
    int readLength = (int) number("readLength");
    double error = number("readError");
    long[] ends = new long[molecules.size()];
    for (int i = 0; i < ends.length; i++)
      ends[i] = (i == 0 ? 0 : ends[i - 1]) + molecules.get(i).length + readLength;
    long reads = (long) (number("size") * number("coverage") / readLength / 2);
    try (OutputStream out =
        new BufferedOutputStream(
            new GZIPOutputStream(Files.newOutputStream(path), 1 << 16) {
              {
                def.setLevel(4);
              }
            },
            1 << 16)) {
      for (long r = 0; r < reads; r++) {
        long pick = random.nextLong(ends[ends.length - 1]);
        int m = 0;
        while (pick >= ends[m]) m++;
        byte[] molecule = molecules.get(m);
        int start = (int) (molecule.length - (ends[m] - pick));
        int from = Math.max(0, start);
        byte[] read =
            Arrays.copyOfRange(
                molecule, from, Math.max(from + 1, Math.min(molecule.length, start + readLength)));
        if (random.nextBoolean()) read = reverseComplement(read);
        byte[] quality = new byte[read.length];
        for (int i = 0; i < read.length; i++) {
          double u = random.nextDouble();
          quality[i] = (byte) (u < error || u < 0.02 ? ',' : u < 0.07 ? ':' : 'F');
          if (u < error / 50) read[i] = 'N';
          else if (u < error) read[i] = otherBase(read[i], random.nextInt(3));
        }
        String header =
            "@SIM:1:FC:1:"
                + (1101 + r / 100_000)
                + ":"
                + random.nextInt(32_000)
                + ":"
                + r % 100_000
                + "\n";
        out.write(header.getBytes(StandardCharsets.US_ASCII));
        out.write(read);
        out.write(new byte[] {'\n', '+', '\n'});
        out.write(quality);
        out.write('\n');
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
