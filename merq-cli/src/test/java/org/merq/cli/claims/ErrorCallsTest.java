package org.merq.cli.claims;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.merq.accuracy.edits.Edit;
import org.merq.accuracy.edits.EditFilter;
import org.merq.accuracy.edits.LocatedError;
import org.merq.accuracy.edits.Window;
import org.merq.accuracy.estimate.AdjustedQv;
import org.merq.accuracy.kmers.ErrorType;
import org.merq.kmer.KmerSpec;
import org.merq.testkit.NaiveKmers;

/** Single planted faults, with reads that have no errors and start at every fourth base. */
class ErrorCallsTest {
  private static final int READ_LENGTH = 140;
  private static final String GENOME = NaiveKmers.randomBases(new Random(1), 80_000);

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(ints = {17, 21, 32, 40})
  void theEditsRestoreTheGenome(int k) throws IOException {
    var random = new Random(k);
    var assembly = new StringBuilder(GENOME);
    // One error lies across the scan's first segment boundary, and two near the sequence's ends.
    List<Integer> places = new ArrayList<>(List.of(GENOME.length() - 5, 65_540));
    IntStream.iterate(60_000, at -> at > 0, at -> at - 500).forEach(places::add);
    places.add(3);
    for (int at : places) {
      int kind = at > 70_000 || at < 10 ? 0 : random.nextInt(3);
      assembly.replace(at, kind == 1 ? at : at + 1, kind == 2 ? "" : other(GENOME.charAt(at)));
    }
    Outcome outcome = evaluate(new KmerSpec(k, false), reads(), assembly.toString());

    assertThat(outcome.errors()).hasSameSizeAs(places);
    assertThat(corrected(assembly.toString(), outcome)).isEqualTo(GENOME);
    assertThat(outcome.holes()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(ints = {21, 40})
  void anErrorOfAnyLengthIsOneCallWithItsType(int k) throws IOException {
    String genome = GENOME.substring(0, 5000) + "G" + "CA".repeat(4) + "T" + GENOME.substring(5000);
    var assembly = new StringBuilder(substitute(substitute(genome, 9000), 9012));
    assembly.insert(8000, NaiveKmers.randomBases(new Random(3), 90)).delete(7000, 7060);
    assembly.delete(5001, 5003).replace(1000, 1001, other(genome.charAt(1000)));
    String given = assembly.toString().toLowerCase(Locale.ROOT);
    Outcome outcome = evaluate(new KmerSpec(k, false), reads(genome), given);

    assertThat(outcome.errors())
        .extracting(LocatedError::type)
        .containsExactly(
            ErrorType.SUBSTITUTION,
            ErrorType.TANDEM_REPEAT,
            ErrorType.INDEL,
            ErrorType.INDEL,
            ErrorType.COMPLEX);
    assertThat(outcome.errors()).allMatch(ErrorCallsTest::passes);
    assertThat(corrected(given, outcome)).isEqualToIgnoringCase(genome);
  }

  @ParameterizedTest
  @ValueSource(ints = {-1, 1})
  void aRunIsMendedThoughEverySeventhReadSlipsToTheAssemblysLength(int extra) throws IOException {
    String genome = withRuns(12, 12);
    String assembly = withRuns(12, 12 + extra);
    List<String> reads = reads(genome);
    for (int slip : new int[] {extra, -extra}) {
      List<String> slipped = reads(withRuns(12 + slip, 12 + slip));
      IntStream.range(0, slipped.size() / 5).forEach(i -> reads.add(slipped.get(5 * i)));
    }
    Outcome outcome = evaluate(reads, assembly);
    assertThat(outcome.support().unsupported()).isZero();
    assertThat(outcome.errors())
        .extracting(LocatedError::type)
        .containsExactly(ErrorType.HOMOPOLYMER);
    assertThat(corrected(assembly, outcome)).isEqualTo(genome);
  }

  @Test
  void aRunThatNoKmerSpansIsUncheckedUntilReadsArePlaced() throws IOException {
    String genome = withRuns(12, 30);
    String assembly = withRuns(12, 31);
    Outcome byKmers = evaluate(reads(genome), assembly);
    assertThat(byKmers.errors()).isEmpty();
    assertThat(byKmers.unchecked()).extracting(run -> run.end() - run.start()).containsExactly(31L);
    assertThat(byKmers.uncheckedTracts()).isOne();

    Path placed = Files.writeString(folder.resolve("placed.fa"), NaiveKmers.fasta(reads(genome)));
    Outcome byReads =
        Outcome.checkedWith(
                List.of(placed), folder.resolve("reads.fa.kdb"), 1, folder.resolve("asm.fa"))
            .get(0);
    assertThat(byReads.unchecked()).isEmpty();
    assertThat(corrected(assembly, byReads)).isEqualTo(genome);
  }

  @Test
  void anEditThatOnlyAnotherCopyOfARepeatSupportsIsNotNamed() throws IOException {
    String repeat = NaiveKmers.randomBases(new Random(4), 400);
    String own = substitute(substitute(repeat, 200), 203);
    StringBuilder copies = new StringBuilder();
    for (int i = 0; i < 6; i++) {
      copies.append(GENOME, 10_000 * i, 10_000 * (i + 1)).append(repeat);
    }
    String wrong = substitute(substitute(repeat, 200), 200);
    Outcome outcome =
        evaluate(
            reads(copies + own + GENOME.substring(60_000)),
            copies + wrong + GENOME.substring(60_000));
    LocatedError error = Iterables.getOnlyElement(outcome.errors());
    assertThat(error.edit()).isEmpty();
    int planted = copies.length() + 200;
    assertThat(
            BedInterval.matched(
                List.of(new BedInterval("s", error.place().start(), error.place().end())),
                List.of(new BedInterval("s", planted, planted + 1))))
        .isOne();
  }

  @Test
  void aMisjoinIsAJunctionAndNoBaseError() throws IOException {
    Outcome outcome = evaluate(reads(), GENOME.substring(0, 20_000) + GENOME.substring(50_000));
    assertThat(outcome.errors()).isEmpty();
    assertThat(
            BedInterval.matched(outcome.junctions(), List.of(new BedInterval("s", 20_000, 20_000))))
        .isOne();
  }

  @Test
  void readsThatStopShortOfAnEndMakeNoErrorThere() throws IOException {
    List<String> reads = reads();
    reads.removeIf(read -> read.length() < READ_LENGTH);
    reads.subList(0, 3).clear();
    // Duplicates make the last step as sheer as an error's.
    reads.addAll(Collections.nCopies(3, reads.get(0)));
    Outcome outcome = evaluate(reads, GENOME);
    assertThat(outcome.errors()).isEmpty();
    assertThat(outcome.holes()).hasSize(1);
    assertThat(outcome.qv().value()).isInfinite();
  }

  @Test
  void aHoleWhoseFlanksAreDeepOnlyThroughRepeatsIsNoError() throws IOException {
    String genome =
        GENOME
            + GENOME.substring(4970, 5010)
            + "T".repeat(5)
            + GENOME.substring(5011, 5051)
            + "ACGTTGCA";
    List<String> reads = reads(genome);
    // The reads fade out towards the place, but those of the copies at the end stay.
    reads.subList(4890 / 4, 5270 / 4).clear();
    reads.addAll(List.of(genome.substring(4800, 4990), genome.substring(5030, 5290)));
    Outcome outcome = evaluate(reads, genome);
    assertThat(outcome.support().unsupported()).isPositive();
    assertThat(outcome.errors()).isEmpty();
    assertThat(outcome.qv().value()).isInfinite();
  }

  @Test
  void anUnrelatedAssemblyGetsNoQv() throws IOException {
    var random = new Random(5);
    var assembly = new StringBuilder();
    for (int at = 0; at < 40_000; at += 100) {
      assembly.append(NaiveKmers.randomBases(random, 100)).append(GENOME, at, at + 30);
    }
    Outcome outcome = evaluate(reads(), assembly.toString());
    assertThat(outcome.qv().upperBound()).isNaN();
    assertThat(outcome.errors()).isEmpty();
  }

  @Test
  void anIndelSpansItsHomopolymerAndIsWrittenLeftmost() throws IOException {
    String genome = GENOME.substring(0, 999) + "CAAAAAG" + GENOME.substring(999);
    String assembly = GENOME.substring(0, 999) + "CAAAAAAG" + GENOME.substring(999);
    LocatedError error = Iterables.getOnlyElement(evaluate(reads(genome), assembly).errors());
    assertThat(List.of(error.place().start(), error.place().end())).containsExactly(1000L, 1006L);
    assertThat(error.edit().orElseThrow())
        .extracting(Edit::position, Edit::assembly, Edit::reads, Edit::errorKind)
        .containsExactly(999L, "CA", "C", "insertion");
  }

  @Test
  void anErrorThatOneReadSharesIsFoundThoughMerqurysQvIsInfinite() throws IOException {
    String assembly = substitute(GENOME, 1000);
    List<String> reads = reads();
    reads.add(assembly.substring(950, 1100));
    Outcome outcome = evaluate(reads, assembly);
    assertThat(outcome.support().qv()).isInfinite();
    assertThat(outcome.calls()).containsExactly(new BedInterval("s", 1000, 1001));
    assertThat(outcome.qv().value()).isCloseTo(10 * Math.log10(GENOME.length()), within(0.2));
  }

  @Test
  void aGapInTheReadsIsAHoleAndNoError() throws IOException {
    List<String> reads = reads();
    reads.removeIf(read -> read.contains(GENOME.substring(5000, 5012)));
    Outcome outcome = evaluate(reads, GENOME);
    assertThat(outcome.support().unsupported()).isPositive();
    assertThat(outcome.errors()).isEmpty();
    assertThat(BedInterval.matched(outcome.holes(), List.of(new BedInterval("s", 5000, 5012))))
        .isOne();
    assertThat(outcome.qv().value()).isInfinite();
  }

  @Test
  void aFlawlessAssemblyHasOnlyALowerBound() throws IOException {
    AdjustedQv qv = evaluate(reads(), GENOME).qv();
    assertThat(qv.value()).isInfinite();
    assertThat(qv.upperBound()).isInfinite();
    // With no event seen, 95% limits lie between three and four events.
    assertThat(GENOME.length() / Math.pow(10, qv.lowerBound() / 10)).isBetween(3.0, 4.0);
  }

  @Test
  void foreignSequenceCostsWhatItDoesInMerqurysQvAndFillsTheWorstWindows() throws IOException {
    String foreign = NaiveKmers.randomBases(new Random(2), 12_000);
    String assembly =
        substitute(GENOME, 100).substring(0, 30_000) + foreign + GENOME.substring(30_000);
    Outcome outcome = evaluate(reads(), assembly);
    assertThat(outcome.qv().value()).isCloseTo(outcome.support().qv(), within(0.01));
    assertThat(outcome.worstWindows())
        .extracting(window -> window.place().start())
        .startsWith(30_000L, 40_000L)
        .contains(0L);
    assertThat(outcome.worstWindows().stream().mapToLong(Window::errorKmers).sum())
        .isEqualTo(outcome.support().unsupported());
    assertThat(outcome.worstWindows().stream().mapToLong(Window::locatedErrors).sum()).isEqualTo(3);
  }

  @Test
  void compressedReadsLocateErrorsInTheAssemblysOwnCoordinates() throws IOException {
    String genome = GENOME.substring(0, 69_998) + "CACAC" + GENOME.substring(70_003);
    String assembly = genome.substring(0, 70_000) + "G" + genome.substring(70_001);
    Outcome outcome = evaluate(new KmerSpec(21, true), reads(genome), assembly);
    assertThat(outcome.calls()).containsExactly(new BedInterval("s", 70_000, 70_001));
    assertThat(outcome.errors().get(0).edit()).isEmpty();
  }

  private Outcome evaluate(List<String> reads, String assembly) throws IOException {
    return evaluate(new KmerSpec(21, false), reads, assembly);
  }

  private Outcome evaluate(KmerSpec spec, List<String> reads, String assembly) throws IOException {
    Path file = Files.writeString(folder.resolve("reads.fa"), NaiveKmers.fasta(reads));
    Path fasta = Files.writeString(folder.resolve("asm.fa"), ">s\n" + assembly + "\n");
    return Outcome.of(Outcome.count(file, spec), 1, fasta).get(0);
  }

  private static List<String> reads() {
    return reads(GENOME);
  }

  private static List<String> reads(String genome) {
    List<String> reads = new ArrayList<>();
    for (int end = 4; end < genome.length() + READ_LENGTH; end += 4) {
      reads.add(genome.substring(Math.max(0, end - READ_LENGTH), Math.min(genome.length(), end)));
    }
    return reads;
  }

  /** The genome with forty runs of one length, and a last one of another. */
  private static String withRuns(int length, int last) {
    var genome = new StringBuilder(GENOME);
    for (int run = 41; run > 0; run--) {
      genome.insert(1500 * run, "C" + "A".repeat(run == 41 ? last : length) + "G");
    }
    return genome.toString();
  }

  private static boolean passes(LocatedError error) {
    return error.edit().filter(edit -> edit.filter() == EditFilter.PASS).isPresent();
  }

  private static String corrected(String assembly, Outcome outcome) {
    var text = new StringBuilder(assembly);
    for (LocatedError error : Lists.reverse(outcome.errors())) {
      Edit edit = error.edit().orElseThrow();
      int from = (int) edit.position();
      int to = from + edit.assembly().length();
      assertThat(text.substring(from, to)).isEqualToIgnoringCase(edit.assembly());
      text.replace(from, to, edit.reads());
    }
    return text.toString();
  }

  private static String substitute(String bases, int at) {
    return bases.substring(0, at) + other(bases.charAt(at)) + bases.substring(at + 1);
  }

  private static String other(char base) {
    return String.valueOf("CGTA".charAt("ACGT".indexOf(base)));
  }
}
