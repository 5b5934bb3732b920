package org.merq.cli.fix;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.merq.cli.MerqRun;
import org.merq.cli.Results;
import org.merq.testkit.NaiveKmers;
import org.merq.testkit.RandomSample;
import org.merq.testkit.Sequencer;

/**
 * A random genome whose haplotypes differ by substitutions alone, its reads, and an exact score.
 */
final class TrueGenome {
  private static final int K = 25;

  final RandomSample sample;
  final List<String> haplotypes;
  private final Map<String, Integer> places = new HashMap<>();

  /** The places that no haplotype has, and the genome's bases that are lacking or there again. */
  record Score(int errors, int lacking, int extra) {}

  TrueGenome(RandomSample sample, List<String> haplotypes) throws IOException {
    this.sample = sample;
    this.haplotypes = haplotypes;
    for (String haplotype : haplotypes) {
      for (int at = 0; at + K <= haplotype.length(); at++) {
        places.put(haplotype.substring(at, at + K), at);
      }
    }
    double depth = 32.0 / haplotypes.size();
    sample.reads("short.fa", depth, haplotypes);
    Sequencer.LONG.write(
        sample.file("hifi.fa"),
        haplotypes.stream()
            .flatMap(bases -> Stream.of(bases, NaiveKmers.reverseComplement(bases)))
            .map(bases -> bases.getBytes(US_ASCII))
            .toList(),
        depth / 2,
        sample.random().nextLong());
  }

  static TrueGenome diploid(Path folder, long seed, int length, double heterozygosity)
      throws IOException {
    RandomSample sample = new RandomSample(folder, seed);
    String first = sample.dna(length, 0.41);
    return new TrueGenome(sample, List.of(first, sample.mutate(first, heterozygosity)));
  }

  String first(int from, int to) {
    return haplotypes.get(0).substring(from, to);
  }

  String second(int from, int to) {
    return haplotypes.get(1).substring(from, to);
  }

  /** Evaluates these contigs as asm.fa, into the folder out. */
  MerqRun evaluate(List<String> contigs, Object... options) throws IOException {
    sample.write("asm.fa", contigs);
    return evaluate(Stream.concat(Stream.of(sample.file("asm.fa")), Stream.of(options)).toArray());
  }

  MerqRun evaluate(Object... arguments) {
    Stream<Object> usual =
        Stream.of(
            "eval",
            "--reads",
            sample.file("short.fa"),
            "--check-with",
            sample.file("hifi.fa"),
            "-p",
            haplotypes.size(),
            "-o",
            sample.file("out"));
    return MerqRun.ok(Stream.concat(usual, Stream.of(arguments)).toArray());
  }

  /** Repairs the evaluation, into the folder fixed. */
  MerqRun fix(Object... options) {
    return MerqRun.ok(
        Stream.concat(
                Stream.of("fix", sample.file("out"), "-o", sample.file("fixed")),
                Stream.of(options))
            .toArray());
  }

  Map<String, String> fixed() throws IOException {
    return Results.fasta(sample.file("fixed/asm.fa"));
  }

  Score score() throws IOException {
    int[] copies = new int[haplotypes.get(0).length()];
    int errors = 0;
    for (String sequence : fixed().values()) {
      for (String contig : sequence.split("N+", -1)) {
        BitSet held = new BitSet();
        boolean known = true;
        for (int at = 0; at + K <= contig.length(); at++) {
          String kmer = contig.substring(at, at + K);
          Integer place = places.getOrDefault(kmer, places.get(NaiveKmers.reverseComplement(kmer)));
          errors += known && place == null ? 1 : 0;
          known = place != null;
          if (known) {
            held.set(place, place + K);
          }
        }
        held.stream().forEach(place -> copies[place]++);
      }
    }
    return new Score(
        errors,
        (int) IntStream.of(copies).filter(count -> count == 0).count(),
        IntStream.of(copies).map(count -> Math.max(0, count - 1)).sum());
  }
}
