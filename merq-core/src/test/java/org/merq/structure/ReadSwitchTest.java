package org.merq.structure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.merq.testkit.NaiveKmers.reverseComplement;

import com.google.common.collect.Iterables;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.merq.placement.Molecules;
import org.merq.structure.StructureCaller.Calls;

class ReadSwitchTest extends StructureCase {
  private static final int LENGTH = 60_000;
  private static final int CUT = 20_000;

  /** The haplotypes differ at 500, 1500 and so on. */
  private final String one = bases(LENGTH);

  private final String two = Molecules.substituted(one, 1000);

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aSwitchLiesBetweenItsTwoSitesInBothHaplotypes(boolean noisy) {
    LongReadSample sample = noisy ? LongReadSample.NOISY : LongReadSample.ACCURATE;

    var calls = checkPair(crossed(one, two), reverseComplement(crossed(two, one)), sample);

    StructuralCall first = Iterables.getOnlyElement(calls.get(0).places());
    StructuralCall second = Iterables.getOnlyElement(calls.get(1).places());
    assertThat(kind(first)).isEqualTo("switch");
    assertThat(List.of(first.place().start(), first.place().end()))
        .containsExactly(19_500L, 20_501L);
    assertThat(List.of(second.place().start(), second.place().end()))
        .containsExactly(39_499L, 40_500L);
    assertThat(first.readsAgainst()).isGreaterThan(15);
    assertThat(calls.get(0).totals().phaseBlocks().n50()).hasValue(39_000);
  }

  @Test
  void baseErrorsAreNoSwitchAndHideNone() {
    String first = withError(withError(crossed(one, two), CUT), 40_100);
    String second = withError(crossed(two, one), 40_300);

    var calls = checkPair(first, second, LongReadSample.ACCURATE);

    StructuralCall found = Iterables.getOnlyElement(calls.get(0).places());
    assertThat(List.of(found.place().start(), found.place().end()))
        .containsExactly(19_500L, 20_501L);
  }

  @Test
  void phaseEndsAtAHomozygousRunLongerThanTheReads() {
    String other = two.substring(0, 10_000) + one.substring(10_000, 35_000) + two.substring(35_000);
    List<String> reads = LongReadSample.ACCURATE.of(List.of(one, other), 2, random);

    var calls =
        checkAll(List.of(List.of(crossed(one, other)), List.of(crossed(other, one))), reads).get(0);

    assertThat(calls.places()).isEmpty();
    assertThat(calls.totals().phaseBlocks().count()).isEqualTo(2);
    assertThat(calls.totals().phaseBlocks().longest()).isCloseTo(24_000, within(10L));
    assertThat(calls.totals().supported().longest()).isEqualTo(LENGTH);
  }

  @Test
  void aSwitchOfOneHaplotypeAloneIsLaidOnThatOne() {
    var calls = checkPair(crossed(one, two), two, LongReadSample.ACCURATE);

    assertThat(calls.get(0).places())
        .extracting(call -> call.place().start())
        .containsExactly(19_500L);
    assertThat(calls.get(1).places()).isEmpty();
  }

  @Test
  void aSwitchNextToAHeterozygousInsertionIsFoundWithoutASecondAssembly() {
    String longer = two.substring(0, CUT - 100) + bases(1000) + two.substring(CUT - 100);
    List<String> reads = LongReadSample.ACCURATE.of(List.of(one, longer), 2, random);

    var calls = checkOne(List.of(crossed(one, two)), reads);

    assertThat(calls.places()).extracting(call -> call.place().start()).containsExactly(19_500L);
  }

  @Test
  void aHaploidHasNoPhaseWhateverItsBaseErrors() {
    var calls = checkOne(List.of(two), LongReadSample.NOISY.of(List.of(one), 1, random));

    assertThat(calls.places()).isEmpty();
    assertThat(calls.totals().phaseBlocks().count()).isZero();
  }

  @Test
  void aMosaicOfACollapsedRepeatIsNoSwitch() {
    String single = bases(3 * LENGTH);

    var calls = check(List.of(crossed(one, two), single), one, one, two, two, single);

    assertThat(calls.places()).isEmpty();
  }

  private List<Calls> checkPair(String first, String second, LongReadSample sample) {
    return checkAll(
        List.of(List.of(first), List.of(second)), sample.of(List.of(one, two), 2, random));
  }

  private static String crossed(String before, String after) {
    return before.substring(0, CUT) + after.substring(CUT);
  }

  private static String withError(String bases, int at) {
    return bases.substring(0, at)
        + Molecules.substituted(bases.substring(at, at + 1), 1)
        + bases.substring(at + 1);
  }
}
