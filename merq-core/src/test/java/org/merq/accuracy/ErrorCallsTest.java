package org.merq.accuracy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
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

  @Test
  void twoErrorsInOneKmerAreBothMended() throws IOException {
    String assembly = substitute(substitute(GENOME, 1000), 1012).toLowerCase(Locale.ROOT);
    Outcome outcome = evaluate(reads(), assembly);
    assertThat(outcome.errors()).extracting(LocatedError::start).containsExactly(1000L, 1012L);
    assertThat(corrected(assembly, outcome)).isEqualToIgnoringCase(GENOME);
  }

  @Test
  void anIndelSpansItsHomopolymerAndIsWrittenLeftmost() throws IOException {
    String genome = GENOME.substring(0, 999) + "CAAAAAG" + GENOME.substring(999);
    String assembly = GENOME.substring(0, 999) + "CAAAAAAG" + GENOME.substring(999);
    LocatedError error = Iterables.getOnlyElement(evaluate(reads(genome), assembly).errors());
    assertThat(List.of(error.start(), error.end())).containsExactly(1000L, 1006L);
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
    assertThat(outcome.calls()).containsExactly(new Interval("s", 1000, 1001));
    assertThat(outcome.qv().value()).isCloseTo(10 * Math.log10(GENOME.length()), within(0.2));
  }

  @Test
  void aGapInTheReadsIsAHoleAndNoError() throws IOException {
    List<String> reads = reads();
    reads.removeIf(read -> read.contains(GENOME.substring(5000, 5012)));
    Outcome outcome = evaluate(reads, GENOME);
    assertThat(outcome.support().unsupported()).isPositive();
    assertThat(outcome.errors()).isEmpty();
    assertThat(Interval.matched(outcome.holes(), List.of(new Interval("s", 5000, 5012)))).isOne();
    assertThat(outcome.qv().value()).isInfinite();
  }

  @Test
  void aFlawlessAssemblyHasOnlyALowerBound() throws IOException {
    AdjustedQv qv = evaluate(reads(), GENOME).qv();
    assertThat(qv.value()).isInfinite();
    assertThat(qv.upperBound()).isInfinite();
    // With no event seen, 95% limits lie between three and four events.
    assertThat(GENOME.length() / Math.pow(10, qv.lowerBound() / 10)).isBetween(3.0, 4.0);
    assertThat(qv.isUnresolved()).isFalse();
  }

  @Test
  void foreignSequenceCostsWhatItDoesInMerqurysQvAndFillsTheWorstWindows() throws IOException {
    String foreign = NaiveKmers.randomBases(new Random(2), 12_000);
    String assembly =
        substitute(GENOME, 100).substring(0, 30_000) + foreign + GENOME.substring(30_000);
    Outcome outcome = evaluate(reads(), assembly);
    assertThat(outcome.qv().value()).isCloseTo(outcome.support().qv(), within(0.01));
    assertThat(outcome.worstWindows())
        .extracting(Window::start)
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
    assertThat(outcome.calls()).containsExactly(new Interval("s", 70_000, 70_001));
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
