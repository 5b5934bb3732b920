package org.merq.purge;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.merq.composition.SequenceClass;
import org.merq.copies.Coverage;
import org.merq.copies.GcBias;
import org.merq.count.KmerCounter;
import org.merq.db.KmerDatabase;
import org.merq.evidence.Assemblies;
import org.merq.evidence.AssemblyNames;
import org.merq.evidence.EvidenceJoin;
import org.merq.kmer.CountLimits;
import org.merq.kmer.KmerSpec;
import org.merq.run.Job;
import org.merq.run.Monitor;
import org.merq.seq.SequenceInput;
import org.merq.testkit.NaiveKmers;
import org.merq.testkit.RandomSample;

/**
 * A genome of blocks: a capital letter is a block of the first haplotype, and a small one its
 * allele in the second. An assembly is spelled in the same letters, with a dash for a gap and a
 * leading tilde for the other strand. Findings are given in blocks.
 */
class DuplicateFinderTest {
  private static final int BLOCK = 5000;
  private static final int DEPTH = 15;

  /** R is a true duplication, and only the second haplotype has v. */
  private static final List<String> AUTOSOMES = List.of("ABCDEFRGHIJRKL", "abcdvefrghijrkl");

  /** It has no partner, and S is a true duplication. */
  private static final String X_CHROMOSOME = "XSYZSW";

  private static final Map<Character, String> BLOCKS = new HashMap<>();
  private static final KmerSpec PLAIN = new KmerSpec(21, false);

  @TempDir static Path folder;
  private static RandomSample sample;

  @BeforeAll
  static void sequence() throws IOException {
    sample = new RandomSample(folder, 1);
    for (char block = 'A'; block <= 'Z'; block++) {
      BLOCKS.put(block, sample.dna(BLOCK, 0.4));
      double heterozygosity = block % 2 == 0 ? 0.03 : 0.002;
      BLOCKS.put(Character.toLowerCase(block), sample.mutate(BLOCKS.get(block), heterozygosity));
    }
    // A gap as long as a block keeps the findings in whole blocks.
    BLOCKS.put('-', "N".repeat(BLOCK));
    List<String> genome = Stream.concat(AUTOSOMES.stream(), Stream.of(X_CHROMOSOME)).toList();
    sample.reads("reads.fa", DEPTH, genome.stream().map(DuplicateFinderTest::spell).toList());
  }

  @Test
  void haplotigsAndOverlapsGoFromTheShorterContigOnEitherStrand() throws IOException {
    String[] contigs = {"ABCDEF", "~bc", "~efRGHIJ", "ijRKL"};
    List<String> expected =
        List.of("s0 4-6 overlap s2 drop", "s1 0-2 haplotig s0 drop", "s3 0-2 overlap s2 drop");
    assertThat(find(PLAIN, contigs)).isEqualTo(expected);
    assertThat(find(new KmerSpec(41, false), contigs)).isEqualTo(expected);
    // A k-mer that the reads miss by chance may decide which copy of an overlap goes.
    assertThat(find(new KmerSpec(21, true), contigs))
        .hasSize(3)
        .allMatch(copy -> copy.endsWith("drop"));
  }

  @Test
  void oneOfSeveralEqualContigsStays() throws IOException {
    assertThat(find(PLAIN, "ABC", "abc", "ABC", "DEFRGHIJRKL"))
        .containsExactly("s1 0-3 haplotig s0 drop", "s2 0-3 haplotig s0 drop");
  }

  @Test
  void aHaplotigMaySpanTwoContigsOrHoldAnAlleleOfItsOwn() throws IOException {
    assertThat(find(PLAIN, "ABCDEF", "RGHIJRKL", "cdvef"))
        .containsExactly("s2 0-5 haplotig s0 drop");
    assertThat(find(PLAIN, "ABCDEFRGH", "IJRKL", "ghi")).containsExactly("s2 0-3 haplotig s0 drop");
  }

  @Test
  void trueDuplicationsStayEvenAtAContigsEnd() throws IOException {
    assertThat(find(PLAIN, "ABCDEFR", "RKL", "GHIJ")).isEmpty();
    assertThat(find(PLAIN, "ABCDEFRGHIJ", "R", "KL")).isEmpty();
  }

  @Test
  void aChromosomeWithoutAPartnerLosesOnlyItsFalseCopies() throws IOException {
    assertThat(find(PLAIN, "ABCDEFRGHIJRKL", "XSYZ", "SW")).isEmpty();
    assertThat(find(PLAIN, "ABCDEFRGHIJRKL", X_CHROMOSOME, "Y"))
        .containsExactly("s2 0-1 haplotig s1 drop");
  }

  @Test
  void whatACopyAloneHoldsIsKept() throws IOException {
    assertThat(find(PLAIN, "ABCDFRGHIJRKL", "bcdef"))
        .containsExactly("s1 0-3 overlap s0 drop", "s1 4-5 overlap s0 drop");
    assertThat(find(PLAIN, "ABCDEFRGHIJRKL", "WZbcdXY"))
        .containsExactly("s1 2-5 internal s0 inside-contig");
  }

  @Test
  void oneCopySequenceBeyondAHaplotigIsNotTakenWithIt() throws IOException {
    assertThat(find(PLAIN, "ABCDEFRGHIJRKL", "abcdW")).containsExactly("s1 0-4 overlap s0 drop");
  }

  @Test
  void nothingGoesFromTheMiddleOfAContig() throws IOException {
    assertThat(find(PLAIN, "ABCbcDEF", "RGHIJRKL"))
        .containsExactly("s0 3-5 tandem s0 inside-contig");
    assertThat(find(PLAIN, "ABCDEF", "RGHdIJRKL"))
        .containsExactly("s0 3-4 internal s1 inside-contig");
  }

  @Test
  void theLongerContigGivesUpItsEndIfTheShorterCannot() throws IOException {
    assertThat(find(PLAIN, "ABCD", "cEFRGHIJRKL")).containsExactly("s1 0-1 overlap s0 drop");
  }

  @Test
  void aCircleKeepsOneTurn() throws IOException {
    assertThat(find(PLAIN, "ABCDEFab", "RGHIJRKL")).containsExactly("s0 6-8 overlap s0 drop");
  }

  @Test
  void aScaffoldLosesContigsWithOneGapEachAndEndsAtItsGaps() throws IOException {
    assertThat(find(PLAIN, "h-i-ABC-cDEF-g-RGHIJRKL-k"))
        .containsExactly(
            "s0 0-2 haplotig s0 drop",
            "s0 2-4 haplotig s0 drop",
            "s0 6-7 overlap s0 drop",
            "s0 12-14 haplotig s0 drop",
            "s0 23-25 haplotig s0 drop");
  }

  @Test
  void inAPairACopyThatTheOtherHaplotypeLacksStays() throws IOException {
    List<String> first = List.of("ABCDEFRGHIJRKL", "ab", "kl");
    List<Duplicate> found = duplicates(PLAIN, List.of(first, List.of("cdvefrghijrkl")), 1 << 26);
    assertThat(found)
        .map(DuplicateFinderTest::inBlocks)
        .containsExactly("s1 0-2 misplaced s0 only-homolog", "s2 0-2 haplotig s0 drop");
  }

  @Test
  void theCopiesDoNotDependOnTheMemory() throws IOException {
    List<List<String>> assembly = List.of(List.of("ABCDEFRGHIJRKL", "WZbcdXY", "hij"));
    List<Duplicate> found = duplicates(PLAIN, assembly, 1 << 26);
    assertThat(found.get(1).partner().start()).isCloseTo(8L * BLOCK, within(300L));
    assertThat(duplicates(PLAIN, assembly, 1 << 20)).isEqualTo(found);
  }

  private static List<String> find(KmerSpec spec, String... contigs) throws IOException {
    return duplicates(spec, List.of(List.of(contigs)), 1 << 26).stream()
        .map(DuplicateFinderTest::inBlocks)
        .toList();
  }

  /** Those of the first assembly. */
  private static List<Duplicate> duplicates(KmerSpec spec, List<List<String>> layouts, long memory)
      throws IOException {
    List<Path> files = new ArrayList<>();
    for (List<String> layout : layouts) {
      String name = "hap" + files.size() + ".fa";
      sample.write(name, layout.stream().map(DuplicateFinderTest::spell).toList());
      files.add(sample.file(name));
    }
    try (Job job = new Job(1, memory, folder, Monitor.SILENT);
        KmerDatabase reads = reads(spec, job);
        Assemblies loaded =
            Assemblies.load(SequenceInput.of(files), AssemblyNames.of(files), spec, job);
        EvidenceJoin join = EvidenceJoin.join(reads, List.of(), loaded, 4, () -> kmers -> {}, job);
        DuplicateFinder finder =
            new DuplicateFinder(
                loaded.sets().get(0),
                loaded.gaps(0),
                coverage(spec, files),
                files.size(),
                job.scratch())) {
      join.scan(0, List.of(finder));
      List<Duplicate> found = new ArrayList<>();
      finder.report(sequence -> SequenceClass.AUTOSOMAL, found::add, job);
      return found;
    }
  }

  private static KmerDatabase reads(KmerSpec spec, Job job) {
    Path database = sample.file(spec + ".kdb");
    if (!database.toFile().exists()) {
      KmerCounter.count(SequenceInput.of(sample.file("reads.fa")), spec, database, job);
    }
    return KmerDatabase.open(database);
  }

  /** From the reads' length and error rate; three bases in four start a run. */
  private static Coverage coverage(KmerSpec spec, List<Path> files) {
    double span = spec.compressed() ? spec.k() / 0.75 : spec.k();
    double perHaplotype = DEPTH * (151 - span) / 150 * Math.pow(0.998, span);
    Coverage.Role role = files.size() > 1 ? Coverage.Role.JOINT : Coverage.Role.ALONE;
    return new Coverage(2, perHaplotype, 1, role, GcBias.FLAT, CountLimits.NONE);
  }

  private static String spell(String layout) {
    return layout.startsWith("~")
        ? NaiveKmers.reverseComplement(spell(layout.substring(1)))
        : layout.chars().mapToObj(block -> BLOCKS.get((char) block)).collect(Collectors.joining());
  }

  private static String inBlocks(Duplicate copy) {
    return String.join(
        " ",
        "s" + copy.place().sequence(),
        blockAt(copy.place().start()) + "-" + blockAt(copy.place().end()),
        copy.kind().trackName,
        "s" + copy.partner().sequence(),
        copy.verdict().label());
  }

  private static long blockAt(long position) {
    long block = (position + BLOCK / 2) / BLOCK;
    assertThat(position).isCloseTo(block * BLOCK, within(BLOCK / 10L));
    return block;
  }
}
