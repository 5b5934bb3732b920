package org.merq.contiguity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.merq.testkit.NaiveKmers.reverseComplement;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.merq.contiguity.Telomeres.Position;
import org.merq.contiguity.Telomeres.Tract;
import org.merq.evidence.Assemblies;
import org.merq.kmer.KmerSpec;
import org.merq.position.Interval;
import org.merq.run.Job;
import org.merq.run.Monitor;
import org.merq.seq.SequenceInput;
import org.merq.testkit.NaiveKmers;

class TelomereSearchTest {
  private final Random random = new Random(5);

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"TTAGGG", "TTTAGGG", "TTAGG", "TTAGGC", "TTAGGTTGGGG"})
  void discoversTheMotifAmongVariantRepeats(String motif) {
    for (int trial = 0; trial < 10; trial++) {
      String head = reverseComplement(array(motif, 300 + random.nextInt(9000), 0.2));
      String tail = array(motif, 300 + random.nextInt(9000), 0.2);
      String whole = head + bases(60_000 + random.nextInt(20_000)) + tail;
      Telomeres found =
          find(
              whole.toLowerCase(Locale.ROOT),
              "N".repeat(5000) + head + bases(20_000) + tail + "N".repeat(5000),
              bases(30_000) + tail + bases(50),
              bases(30_000));

      assertThat(found.motif()).map(Motif::toString).hasValue(motif);
      assertThat(found.ends()).isEqualTo(5);
      assertThat(found.internal()).isZero();
      assertThat(found.t2tSequences()).isEqualTo(2);
      assertThat(found.gaplessT2tSequences()).isEqualTo(1);
      assertThat(found.tracts().get(0).place().end()).isCloseTo(head.length(), within(60L));
      assertThat(found.tracts().get(1).place().start())
          .isCloseTo(whole.length() - tail.length(), within(60L));
    }
  }

  @Test
  void aTelomereMayBeLongerThanTheWindowOrHoldABlockOfVariants() {
    String tail = "TTAGGG".repeat(100) + "TCAGGG".repeat(100) + "TTAGGG".repeat(30_000);
    assertThat(find("C".repeat(400_000) + tail).tracts())
        .containsExactly(
            new Tract(new Interval(0, 400_000, 400_000 + tail.length(), false), Position.END));
  }

  @Test
  void fusionsAndEndsOnTheWrongStrandAreInternal() {
    String forward = "TTAGGG".repeat(200);
    String reverse = reverseComplement(forward);
    Telomeres found =
        find(
            reverse + bases(30_000) + forward + reverse + bases(30_000) + forward,
            forward + bases(30_000) + "TTAGGG".repeat(20) + bases(30_000));
    assertThat(found.tracts())
        .extracting(Tract::position)
        .containsExactly(Position.START, Position.INTERNAL, Position.END, Position.INTERNAL);
    assertThat(found.tracts().get(1).place().start()).isCloseTo(31_200, within(30L));
    assertThat(found.tracts().get(1).place().end()).isCloseTo(33_600, within(30L));
  }

  @Test
  void contigsThatBreakInSatellitesShowNoMotif() {
    List<String> contigs = new ArrayList<>();
    for (int i = 0; i < 40; i++) {
      String unit = List.of("GGAAT", "ATTCC", "GT", "AAAAT").get(i % 4);
      String contig = bases(5000) + array(unit, 1000, 0.1);
      contigs.add(random.nextBoolean() ? contig : reverseComplement(contig));
    }
    assertThat(find(contigs.toArray(String[]::new)).motif()).isEmpty();
    contigs.add(bases(5000) + array("TTAGGG", 1000, 0.1));
    assertThat(find(contigs.toArray(String[]::new)).motif()).hasValue(Motif.parse("TTAGGG"));
  }

  @Test
  void aGivenMotifReplacesTheDiscoveredOne() {
    String unit = "ACGGATGTCTAACTTCTTGGTGT";
    List<String> sequences =
        List.of(bases(9000) + unit.repeat(20), bases(9000) + "TTAGGG".repeat(99));
    Telomeres found =
        Scans.of(sequences, Optional.of(Motif.parse(unit)), folder, gap -> {}).telomeres();
    assertThat(found.tracts()).extracting(tract -> tract.place().sequence()).containsExactly(0);
  }

  @ParameterizedTest
  @CsvSource({"ccctaa,TTAGGG", "AACCT,TTAGG", "GGGTTTAGGGTTTA,TTTAGGG", "GGTTGGTTTA,TTTAGGTTGG"})
  void aMotifIsTakenOnEitherStrandAndFromAnyBase(String given, String spelled) {
    assertThat(Motif.parse(given)).hasToString(spelled);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "TTYAGGG", "GTGTGT"})
  void refusesWhatIsNoMotif(String text) {
    assertThatThrownBy(() -> Motif.parse(text)).hasMessageContaining("'" + text + "'");
  }

  @Test
  void compressionChangesNothing() throws IOException {
    String sequence = "CCCTAAA".repeat(90) + bases(9000) + "NNN" + "TTTAGGG".repeat(90);
    Path file = Files.writeString(folder.resolve("a.fa"), ">a\n" + sequence);
    try (Job job = new Job(1, 1 << 24, folder, Monitor.SILENT);
        Assemblies loaded =
            Assemblies.load(SequenceInput.of(file), List.of("a"), new KmerSpec(21, true), job)) {
      assertThat(loaded.contiguity(0).telomeres()).isEqualTo(find(sequence));
      assertThat(loaded.contiguity(0).telomeres().t2tSequences()).isEqualTo(1);
      assertThat(loaded.contiguity(0).contigs().histogram()).hasToString("630:1 9630:1");
    }
  }

  private Telomeres find(String... sequences) {
    return Scans.of(List.of(sequences), Optional.empty(), folder, gap -> {}).telomeres();
  }

  private String bases(int length) {
    return NaiveKmers.randomBases(random, length);
  }

  /** Copies of a unit, of which a share has one base changed, added or lost. */
  private String array(String unit, int length, double variants) {
    StringBuilder array = new StringBuilder();
    while (array.length() < length) {
      StringBuilder copy = new StringBuilder(unit);
      if (random.nextDouble() < variants) {
        int at = random.nextInt(unit.length());
        copy.replace(at, at + random.nextInt(2), bases(random.nextInt(2)));
      }
      array.append(copy);
    }
    return array.toString();
  }
}
