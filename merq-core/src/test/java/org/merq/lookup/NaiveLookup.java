package org.merq.lookup;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import org.merq.count.KmerCounter;
import org.merq.db.KmerDatabase;
import org.merq.kmer.KmerSpec;
import org.merq.run.Job;
import org.merq.seq.SequenceInput;
import org.merq.testkit.NaiveKmers;

/** Lookups with strings and a map, and random sequences to try them on. */
record NaiveLookup(KmerSpec spec, Map<String, Long> counts) {
  record Kmer(int start, int end, long count) {}

  static NaiveLookup of(KmerSpec spec, List<String> sequences) {
    List<String> stored =
        spec.compressed() ? sequences.stream().map(NaiveKmers::compress).toList() : sequences;
    return new NaiveLookup(spec, new HashMap<>(NaiveKmers.count(stored, spec.k())));
  }

  static KmerDatabase count(KmerSpec spec, List<String> sequences, Job job) throws IOException {
    Path fasta = Files.writeString(job.scratch().newPath(".fa"), NaiveKmers.fasta(sequences));
    Path file = job.scratch().newPath(".kdb");
    KmerCounter.count(SequenceInput.of(fasta), spec, file, job);
    return KmerDatabase.open(file);
  }

  /** Pieces of a genome from either strand and in either case, with gaps and foreign bases. */
  static String mosaic(Random random, String genome, int length) {
    StringBuilder bases = new StringBuilder();
    while (bases.length() < length) {
      int start = random.nextInt(genome.length());
      String piece =
          genome.substring(start, Math.min(genome.length(), start + random.nextInt(400)));
      bases.append(
          switch (random.nextInt(6)) {
            case 0 -> NaiveKmers.reverseComplement(piece);
            case 1 -> piece.toLowerCase(Locale.ROOT);
            case 2 -> "NRAT".substring(start % 4, start % 4 + 1).repeat(random.nextInt(80));
            case 3 -> NaiveKmers.randomBases(random, random.nextInt(200));
            default -> piece;
          });
    }
    return bases.substring(0, length);
  }

  List<Kmer> kmers(String sequence) {
    String upper = sequence.toUpperCase(Locale.ROOT);
    List<Integer> starts = new ArrayList<>();
    StringBuilder kept = new StringBuilder();
    for (int i = 0; i < upper.length(); i++) {
      if (!spec.compressed() || i == 0 || upper.charAt(i) != upper.charAt(i - 1)) {
        starts.add(i);
        kept.append(upper.charAt(i));
      }
    }
    starts.add(upper.length());
    String letters = kept.toString();
    List<Kmer> kmers = new ArrayList<>();
    for (int i = 0; i < letters.length(); i++) {
      Optional<String> kmer = NaiveKmers.at(letters, i, spec.k());
      if (kmer.isPresent()) {
        kmers.add(
            new Kmer(starts.get(i), starts.get(i + spec.k()), counts.getOrDefault(kmer.get(), 0L)));
      }
    }
    return kmers;
  }
}
