package org.merq.structure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.merq.testkit.NaiveKmers.reverseComplement;

import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.merq.placement.Molecules;
import org.merq.position.Interval;
import org.merq.structure.StructuralCall.Outcome;
import org.merq.structure.StructureCaller.Calls;

class MisassemblyTest extends StructureCase {
  private static final int FLANK = 20_000;

  private final String left = bases(FLANK);
  private final String right = bases(FLANK);

  @ParameterizedTest
  @CsvSource({
    "deletion,50,false",
    "deletion,60,true",
    "deletion,3000,true",
    "insertion,50,false",
    "insertion,900,true",
    "insertion,30000,false",
    "duplication,50,false",
    "duplication,2500,true",
    "inversion,100,false",
    "inversion,2000,true",
    "inversion,30000,false"
  })
  void aLocalFaultHasItsKindPlaceAndSize(String kind, int size, boolean noisy) {
    String middle = bases(size);
    String truth = left + (kind.equals("insertion") ? "" : middle) + right;
    String wrong =
        switch (kind) {
          case "deletion" -> "";
          case "duplication" -> middle + middle;
          case "inversion" -> reverseComplement(middle);
          default -> middle;
        };
    LongReadSample sample = noisy ? LongReadSample.NOISY : LongReadSample.ACCURATE;

    Calls calls = checkOne(List.of(left + wrong + right), sample.of(List.of(truth), 1, random));

    StructuralCall fault = Iterables.getOnlyElement(calls.places());
    assertThat(kind(fault)).isEqualTo(kind);
    assertThat(fault.place().start()).isCloseTo(FLANK, within(20L + size / 100));
    assertThat(fault.place().end()).isCloseTo(FLANK + wrong.length(), within(20L + size / 100));
    assertThat(fault.size().orElseThrow()).isCloseTo(size, within(6L + size / 100));
    assertThat(fault.readsFor()).isLessThanOrEqualTo(size > 100 ? 0 : 2);
    assertThat(fault.readsAgainst()).isBetween(12, 45);
    assertThat(calls.totals().supported().count()).isEqualTo(2);
    assertThat(calls.unspanned()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(ints = {30, 45})
  void aShorterFaultIsLeftToTheBaseErrors(int size) {
    var calls = check(List.of(left + right), left + bases(size) + right);

    assertThat(calls.places()).isEmpty();
    assertThat(calls.totals().supported().count()).isEqualTo(1);
  }

  @Test
  void aCollapsedTandemCopyIsADeletionThoughHalfTheReadsPassEachEnd() {
    String unit = bases(1500);

    var calls = check(List.of(left + unit + right), left + unit + unit + right);

    StructuralCall fault = Iterables.getOnlyElement(calls.places());
    assertThat(kind(fault)).isEqualTo("deletion");
    assertThat(fault.size().orElseThrow()).isCloseTo(1500, within(5L));
  }

  @Test
  void aDeletionLongerThanTheReadsHasNoSize() {
    var calls = check(List.of(left + right), left + bases(30_000) + right);

    StructuralCall fault = Iterables.getOnlyElement(calls.places());
    assertThat(kind(fault)).isEqualTo("deletion");
    assertThat(fault.size()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 3000})
  void aMisjoinSaysWhereTheReadsGoOn(int repeatLength) {
    String repeat = bases(repeatLength);
    String otherLeft = bases(15_000);
    String otherRight = bases(FLANK);

    var calls =
        check(
            List.of(left + repeat + otherRight, reverseComplement(otherLeft + repeat + right)),
            left + repeat + right,
            otherLeft + repeat + otherRight);

    assertThat(calls.places())
        .extracting(StructureCase::kind)
        .containsExactly("misjoin", "misjoin");
    StructuralCall first = calls.places().get(0);
    assertThat(first.place().start()).isCloseTo(FLANK, within(20L));
    assertThat(first.place().end()).isCloseTo(FLANK + repeatLength, within(20L));
    Interval onward = first.destination().orElseThrow();
    assertThat(first.fromLeft()).isTrue();
    assertThat(onward).isEqualTo(new Interval(1, onward.start(), onward.start(), true));
    assertThat(onward.start()).isCloseTo(FLANK + repeatLength, within(20L));
  }

  @Test
  void aMisjoinThroughARepeatThatIsAssembledOnceIsFound() {
    String repeat = bases(2000);
    String otherLeft = bases(FLANK);
    String otherRight = bases(FLANK);

    var calls =
        check(
            List.of(left + repeat + otherRight, otherLeft, right),
            left + repeat + right,
            otherLeft + repeat + otherRight);

    StructuralCall fault = Iterables.getOnlyElement(calls.places());
    assertThat(kind(fault)).isEqualTo("misjoin");
    assertThat(fault.place().end() - fault.place().start()).isCloseTo(2000, within(20L));
  }

  @Test
  void aLongInversionIsCalledAtBothEnds() {
    String middle = bases(120_000);

    var calls = check(List.of(left + reverseComplement(middle) + right), left + middle + right);

    assertThat(calls.places())
        .hasSize(2)
        .allSatisfy(
            fault -> {
              assertThat(kind(fault)).isEqualTo("inversion");
              assertThat(fault.place().end() - fault.place().start()).isLessThan(20);
              assertThat(fault.size().orElseThrow()).isCloseTo(120_000, within(20L));
            });
  }

  @Test
  void aDuplicationLongerThanTheReadsNeedsTheCopyNumberEvidence() {
    String unit = bases(16_000);
    List<String> assembly = List.of(left + unit + unit + right);

    var alone = check(assembly, left + unit + right);
    duplicated = List.of(new Interval(0, FLANK + 700, FLANK + 31_000));
    var informed = check(assembly, left + unit + right);

    assertThat(alone.places()).isEmpty();
    assertThat(alone.unspanned()).hasSize(1);
    StructuralCall fault = Iterables.getOnlyElement(informed.places());
    assertThat(kind(fault)).isEqualTo("duplication");
    assertThat(fault.size()).hasValue(16_000);
    assertThat(fault.place().start()).isCloseTo(FLANK, within(10L));
    assertThat(fault.place().end()).isCloseTo(FLANK + 32_000, within(10L));
    assertThat(informed.unspanned()).isEmpty();
  }

  @Test
  void heterozygousVariantsAreNoErrors() {
    List<String> pieces = new ArrayList<>();
    for (int i = 0; i < 9; i++) {
      pieces.add(bases(i % 2 == 0 ? 10_000 : 2000));
    }
    String one = String.join("", pieces);
    pieces.set(1, "");
    pieces.set(3, pieces.get(3).repeat(2));
    pieces.set(5, reverseComplement(pieces.get(5)));
    pieces.set(7, pieces.get(7) + bases(20_000));
    String two = Molecules.substituted(String.join("", pieces), 700);
    List<String> reads = LongReadSample.NOISY.of(List.of(one, two), 2, random);

    List<Calls> calls = new ArrayList<>(checkAll(List.of(List.of(one), List.of(two)), reads));
    calls.add(checkOne(List.of(one), reads));
    calls.add(checkOne(List.of(two), reads));

    assertThat(calls).allSatisfy(each -> assertThat(each.places()).isEmpty());
    assertThat(calls).allSatisfy(each -> assertThat(each.unspanned()).isEmpty());
  }

  @Test
  void repeatsLongerThanTheReadsCannotBeTold() {
    String segment = bases(25_000);
    String array = bases(171).repeat(150);
    String genome = left + segment + bases(FLANK) + array + bases(FLANK) + segment + right;

    var calls = check(List.of(genome), genome);

    assertThat(calls.places()).isEmpty();
    assertThat(calls.unspanned())
        .hasSize(3)
        .allSatisfy(it -> assertThat(it.end() - it.start()).isBetween(24_900L, 25_900L));
    assertThat(calls.unspanned().get(0).start()).isCloseTo(FLANK, within(100L));
    assertThat(calls.totals().supported().longest()).isCloseTo(FLANK, within(100L));
  }

  @Test
  void aRepeatThatReadsSpanIsSupported() {
    String segment = bases(3000);
    String genome = left + segment + bases(5000) + reverseComplement(segment) + right;

    var calls = check(List.of(genome), genome);

    assertThat(calls.places()).isEmpty();
    assertThat(calls.totals().supported().longest()).isEqualTo(genome.length());
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 2000})
  void theOriginOfACircleIsNoError(int overlap) {
    var calls = check(List.of(left + left.substring(0, overlap)), left.repeat(3));

    assertThat(calls.places()).isEmpty();
  }

  @Test
  void anOrganellesReadsDoNotCondemnItsCopyInTheNucleus() {
    String organelle = bases(12_000);
    String nucleus = left + organelle.substring(3000, 6000) + right;
    List<String> reads = new ArrayList<>(LongReadSample.ACCURATE.of(List.of(nucleus), 1, random));
    reads.addAll(new LongReadSample(8000, 0.002, 600).of(List.of(organelle), 1, random));

    assertThat(checkOne(List.of(nucleus), reads).places()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"100,100", "100,130", "100,2000", "5000,10", "1,1", "100,-700"})
  void aSpannedGapGetsItsTrueLength(int written, int real) {
    String truth = real < 0 ? left + right : left + bases(real) + right;
    String after = real < 0 ? left.substring(FLANK + real) + right : right;

    var calls = check(List.of(left + "N".repeat(written) + after), truth);

    StructuralCall gap = Iterables.getOnlyElement(calls.places());
    assertThat(List.of(gap.place().start(), gap.place().end()))
        .containsExactly((long) FLANK, (long) FLANK + written);
    assertThat(gap.outcome()).isEqualTo(Outcome.SUPPORTED);
    assertThat(gap.size().orElseThrow()).isCloseTo(real, within(2L));
    assertThat(calls.totals().supported().count()).isEqualTo(1);
  }

  @Test
  void aGapThatHoldsAnUnplacedContigCannotBeTold() {
    String contig = bases(30_000);

    var calls =
        check(List.of("NN" + left + "N".repeat(100) + right, contig), left + contig + right);

    StructuralCall gap = Iterables.getOnlyElement(calls.places());
    assertThat(gap.outcome()).isEqualTo(Outcome.CANNOT_TELL);
    assertThat(gap.size()).isEmpty();
    assertThat(gap.destination().orElseThrow().sequence()).isEqualTo(1);
    assertThat(calls.unspanned()).anyMatch(it -> it.start() <= FLANK && it.end() >= FLANK + 102);
  }

  @Test
  void wrongNeighboursAndTurnedContigsAreCalledAtTheirGaps() {
    String gap = "N".repeat(100);
    String third = bases(FLANK);
    String fourth = bases(FLANK);

    var swapped =
        check(List.of(left + gap + fourth, third + gap + right), left + right, third + fourth);
    var turned =
        check(List.of(left + gap + reverseComplement(third) + gap + right), left + third + right);

    assertThat(swapped.places())
        .extracting(StructureCase::kind)
        .containsExactly("misjoin", "gap", "misjoin", "gap");
    assertThat(turned.places())
        .extracting(StructureCase::kind)
        .containsExactly("inversion", "gap", "inversion", "gap");
    assertThat(swapped.places())
        .allMatch(it -> it.outcome() == Outcome.CONTRADICTED && it.place().start() == FLANK);
  }

  @Test
  void resultsDoNotDependOnThreadsOrMemory() {
    List<String> assembly =
        List.of(left + right.substring(500), "ACGT", "", bases(FLANK) + left.substring(0, 9000));
    List<String> reads = LongReadSample.NOISY.of(List.of(left + right), 1, random);

    var roomy = checkOne(assembly, reads);
    memory = 9 << 20;
    var cramped = checkOne(assembly, reads);
    memory = 1 << 28;
    threads = 4;

    assertThat(roomy.places()).isNotEmpty();
    assertThat(List.of(cramped, checkOne(assembly, reads))).containsOnly(roomy);
  }
}
