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
import org.merq.structure.Finding.Destination;
import org.merq.structure.Finding.Kind;
import org.merq.structure.Finding.Outcome;

class MisassemblyTest extends StructureCase {
  private static final int FLANK = 20_000;

  private final String left = bases(FLANK);
  private final String right = bases(FLANK);

  @ParameterizedTest
  @CsvSource({
    "DELETION,50,false",
    "DELETION,60,true",
    "DELETION,3000,true",
    "INSERTION,50,false",
    "INSERTION,900,true",
    "INSERTION,30000,false",
    "DUPLICATION,50,false",
    "DUPLICATION,2500,true",
    "INVERSION,100,false",
    "INVERSION,2000,true",
    "INVERSION,30000,false"
  })
  void aLocalFaultHasItsKindPlaceAndSize(Kind kind, int size, boolean noisy) {
    String middle = bases(size);
    String truth = left + (kind == Kind.INSERTION ? "" : middle) + right;
    String wrong =
        switch (kind) {
          case DELETION -> "";
          case DUPLICATION -> middle + middle;
          case INVERSION -> reverseComplement(middle);
          default -> middle;
        };
    LongReadSample sample = noisy ? LongReadSample.NOISY : LongReadSample.ACCURATE;

    StructureCalls calls =
        checkOne(List.of(left + wrong + right), sample.of(List.of(truth), 1, random));

    Finding fault = Iterables.getOnlyElement(calls.findings());
    assertThat(fault.kind()).isEqualTo(kind);
    assertThat(fault.start()).isCloseTo(FLANK, within(20L + size / 100));
    assertThat(fault.end()).isCloseTo(FLANK + wrong.length(), within(20L + size / 100));
    assertThat(fault.size().orElseThrow()).isCloseTo(size, within(6L + size / 100));
    assertThat(fault.readsFor().orElseThrow()).isLessThanOrEqualTo(size > 100 ? 0 : 2);
    assertThat(fault.readsAgainst().orElseThrow()).isBetween(12, 45);
    assertThat(calls.supported().count()).isEqualTo(2);
    assertThat(calls.unspanned()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(ints = {30, 45})
  void aShorterFaultIsLeftToTheBaseErrors(int size) {
    var calls = check(List.of(left + right), left + bases(size) + right);

    assertThat(calls.findings()).isEmpty();
    assertThat(calls.supported().count()).isEqualTo(1);
  }

  @Test
  void aCollapsedTandemCopyIsADeletionThoughHalfTheReadsPassEachEnd() {
    String unit = bases(1500);

    var calls = check(List.of(left + unit + right), left + unit + unit + right);

    Finding fault = Iterables.getOnlyElement(calls.findings());
    assertThat(fault.kind()).isEqualTo(Kind.DELETION);
    assertThat(fault.size().orElseThrow()).isCloseTo(1500, within(5L));
  }

  @Test
  void aDeletionLongerThanTheReadsHasNoSize() {
    var calls = check(List.of(left + right), left + bases(30_000) + right);

    Finding fault = Iterables.getOnlyElement(calls.findings());
    assertThat(fault.kind()).isEqualTo(Kind.DELETION);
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

    assertThat(calls.findings())
        .extracting(Finding::kind)
        .containsExactly(Kind.MISJOIN, Kind.MISJOIN);
    Finding first = calls.findings().get(0);
    assertThat(first.start()).isCloseTo(FLANK, within(20L));
    assertThat(first.end()).isCloseTo(FLANK + repeatLength, within(20L));
    Destination onward = first.destination().orElseThrow();
    assertThat(onward).isEqualTo(new Destination(true, 1, onward.position(), true));
    assertThat(onward.position()).isCloseTo(FLANK + repeatLength, within(20L));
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

    Finding fault = Iterables.getOnlyElement(calls.findings());
    assertThat(fault.kind()).isEqualTo(Kind.MISJOIN);
    assertThat(fault.end() - fault.start()).isCloseTo(2000, within(20L));
  }

  @Test
  void aLongInversionIsCalledAtBothEnds() {
    String middle = bases(120_000);

    var calls = check(List.of(left + reverseComplement(middle) + right), left + middle + right);

    assertThat(calls.findings())
        .hasSize(2)
        .allSatisfy(
            fault -> {
              assertThat(fault.kind()).isEqualTo(Kind.INVERSION);
              assertThat(fault.end() - fault.start()).isLessThan(20);
              assertThat(fault.size().orElseThrow()).isCloseTo(120_000, within(20L));
            });
  }

  @Test
  void aDuplicationLongerThanTheReadsNeedsTheCopyNumberEvidence() {
    String unit = bases(16_000);
    List<String> assembly = List.of(left + unit + unit + right);

    var alone = check(assembly, left + unit + right);
    duplicated = List.of(new Extent(FLANK + 700, FLANK + 31_000));
    var informed = check(assembly, left + unit + right);

    assertThat(alone.findings()).isEmpty();
    assertThat(alone.unspanned()).hasSize(1);
    Finding fault = Iterables.getOnlyElement(informed.findings());
    assertThat(fault.kind()).isEqualTo(Kind.DUPLICATION);
    assertThat(fault.size()).hasValue(16_000);
    assertThat(fault.start()).isCloseTo(FLANK, within(10L));
    assertThat(fault.end()).isCloseTo(FLANK + 32_000, within(10L));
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

    List<StructureCalls> calls =
        new ArrayList<>(checkAll(List.of(List.of(one), List.of(two)), reads));
    calls.add(checkOne(List.of(one), reads));
    calls.add(checkOne(List.of(two), reads));

    assertThat(calls).allSatisfy(each -> assertThat(each.findings()).isEmpty());
    assertThat(calls).allSatisfy(each -> assertThat(each.unspanned()).isEmpty());
  }

  @Test
  void repeatsLongerThanTheReadsCannotBeTold() {
    String segment = bases(25_000);
    String array = bases(171).repeat(150);
    String genome = left + segment + bases(FLANK) + array + bases(FLANK) + segment + right;

    var calls = check(List.of(genome), genome);

    assertThat(calls.findings()).isEmpty();
    assertThat(calls.unspanned())
        .hasSize(3)
        .allSatisfy(it -> assertThat(it.end() - it.start()).isBetween(24_900L, 25_900L));
    assertThat(calls.unspanned().get(0).start()).isCloseTo(FLANK, within(100L));
    assertThat(calls.supported().longest()).isCloseTo(FLANK, within(100L));
  }

  @Test
  void aRepeatThatReadsSpanIsSupported() {
    String segment = bases(3000);
    String genome = left + segment + bases(5000) + reverseComplement(segment) + right;

    var calls = check(List.of(genome), genome);

    assertThat(calls.findings()).isEmpty();
    assertThat(calls.supported().longest()).isEqualTo(genome.length());
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 2000})
  void theOriginOfACircleIsNoError(int overlap) {
    var calls = check(List.of(left + left.substring(0, overlap)), left.repeat(3));

    assertThat(calls.findings()).isEmpty();
  }

  @Test
  void anOrganellesReadsDoNotCondemnItsCopyInTheNucleus() {
    String organelle = bases(12_000);
    String nucleus = left + organelle.substring(3000, 6000) + right;
    List<String> reads = new ArrayList<>(LongReadSample.ACCURATE.of(List.of(nucleus), 1, random));
    reads.addAll(new LongReadSample(8000, 0.002, 600).of(List.of(organelle), 1, random));

    assertThat(checkOne(List.of(nucleus), reads).findings()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"100,100", "100,130", "100,2000", "5000,10", "1,1", "100,-700"})
  void aSpannedGapGetsItsTrueLength(int written, int real) {
    String truth = real < 0 ? left + right : left + bases(real) + right;
    String after = real < 0 ? left.substring(FLANK + real) + right : right;

    var calls = check(List.of(left + "N".repeat(written) + after), truth);

    Finding gap = Iterables.getOnlyElement(calls.findings());
    assertThat(List.of(gap.start(), gap.end()))
        .containsExactly((long) FLANK, (long) FLANK + written);
    assertThat(gap.outcome()).isEqualTo(Outcome.SUPPORTED);
    assertThat(gap.size().orElseThrow()).isCloseTo(real, within(2L));
    assertThat(calls.supported().count()).isEqualTo(1);
  }

  @Test
  void aGapThatHoldsAnUnplacedContigCannotBeTold() {
    String contig = bases(30_000);

    var calls =
        check(List.of("NN" + left + "N".repeat(100) + right, contig), left + contig + right);

    Finding gap = Iterables.getOnlyElement(calls.findings());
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

    assertThat(swapped.findings())
        .extracting(Finding::kind)
        .containsExactly(Kind.MISJOIN, Kind.GAP, Kind.MISJOIN, Kind.GAP);
    assertThat(turned.findings())
        .extracting(Finding::kind)
        .containsExactly(Kind.INVERSION, Kind.GAP, Kind.INVERSION, Kind.GAP);
    assertThat(swapped.findings())
        .allMatch(it -> it.outcome() == Outcome.CONTRADICTED && it.start() == FLANK);
  }

  @Test
  void resultsDoNotDependOnThreadsOrMemory() {
    List<String> assembly =
        List.of(left + right.substring(500), "ACGT", "", bases(FLANK) + left.substring(0, 9000));
    List<String> reads = LongReadSample.NOISY.of(List.of(left + right), 1, random);

    var roomy = checkOne(assembly, reads);
    memory = 1 << 10;
    var cramped = checkOne(assembly, reads);
    memory = 1 << 28;
    threads = 4;

    assertThat(roomy.findings()).isNotEmpty();
    assertThat(List.of(cramped, checkOne(assembly, reads))).containsOnly(roomy);
  }
}
