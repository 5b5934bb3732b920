package org.merq.eval.diagnosis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.merq.accuracy.kmers.Identity;
import org.merq.count.KmerCounter;
import org.merq.db.KmerDatabase;
import org.merq.evidence.KmerTotals;
import org.merq.evidence.Totals;
import org.merq.kmer.KmerSpec;
import org.merq.profile.ProfileOptions;
import org.merq.profile.Profiler;
import org.merq.run.Job;
import org.merq.run.Monitor;
import org.merq.run.Warning;
import org.merq.seq.SequenceInput;
import org.merq.testkit.SimulateTrio;

class DiagnosisTest {
  @TempDir static Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "coverage=25",
        "coverage=100 size=100000",
        "coverage=25 het=0.03",
        "coverage=25 het=0.000001",
        "coverage=30 readError=0.008 qv1=32",
        "coverage=30 readLength=10000 readError=0.001 size=1000000"
      })
  void cleanRunsHaveNoWarning(String settings) throws IOException {
    Sample sample = new Sample(settings);

    assertThat(sample.diagnose(sample.file("hap1.fa"), sample.file("hap2.fa"))).isEmpty();
    assertThat(sample.diagnose(sample.file("hap1.fa"))).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"1, 0.8", "5, 4.2", "10, 8.3", "15, 12.5"})
  void shallowReadsAreLowCoverageAndNothingElse(int coverage, double kmerDepth) throws IOException {
    Sample sample = new Sample("coverage=" + coverage);

    Map<String, String> warnings = sample.diagnose(sample.file("hap1.fa"));

    assertThat(numberAfter("only ", warnings.get("low-coverage")))
        .isCloseTo(kmerDepth, withinPercentage(15));
    assertThat(warnings)
        .doesNotContainKeys(
            "divergent-reads", "unrelated-reads", "noisy-reads", "assembly-as-reads");
  }

  @Test
  void aFitToTooFewReadsIsUncertainOrFails() throws IOException {
    Sample shallow = new Sample("coverage=5");
    Sample shallowest = new Sample("coverage=0.5");

    assertThat(shallow.diagnose(shallow.file("hap1.fa"))).containsKey("profile-uncertain");
    assertThat(shallowest.diagnose(shallowest.file("hap1.fa")))
        .containsKeys("profile-failed", "low-coverage")
        .doesNotContainKey("unrelated-reads");
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.02, 0.1})
  void noisyReadsAreNotBlamedOnTheAssembly(double rate) throws IOException {
    Sample sample = new Sample("size=100000 readError=" + rate);

    Map<String, String> warnings = sample.diagnose(sample.file("hap1.fa"));

    assertThat(numberAfter("About ", warnings.get("noisy-reads")))
        .isCloseTo(100 * rate, withinPercentage(25));
    assertThat(warnings).doesNotContainKeys("divergent-reads", "unrelated-reads");
  }

  @Test
  void aSmallKIsNamedWithOneThatIsLargeEnough() throws IOException {
    Sample sample = new Sample("coverage=25");
    Path assembly = sample.file("hap1.fa");

    String message = diagnose(sample.reads(), 11, assembly).get("k-too-small");
    int advised = (int) numberAfter("-k ", message);

    assertThat(diagnose(sample.reads(), advised, assembly)).isEmpty();
  }

  @Test
  void readsOfAnotherSpeciesAreUnrelated() throws IOException {
    assertThat(new Sample("coverage=25").diagnose(new Sample("coverage=1 seed=2").file("hap1.fa")))
        .containsOnlyKeys("unrelated-reads");
  }

  @Test
  void readsOfAParentDivergeFromTheOtherParentsHaplotype() throws IOException {
    Sample trio = new Sample("coverage=30 parents=true");
    List<Path> mother = List.of(trio.file("mother_1.fq.gz"), trio.file("mother_2.fq.gz"));

    assertThat(diagnose(mother, 21, trio.file("hap2.fa"))).containsOnlyKeys("divergent-reads");
  }

  @Test
  void readsInPlaceOfTheAssemblyAreToldByTheirRedundancy() throws IOException {
    Sample sample = new Sample("coverage=25");
    Path reads = sample.reads().get(0);

    assertThat(sample.diagnose(reads)).containsOnlyKeys("reads-as-assembly");
    assertThat(diagnose(List.of(sample.file("hap1.fa")), 21, reads))
        .containsKey("reads-as-assembly");
  }

  @Test
  void assembliesInPlaceOfTheReadsAreNotTakenForLowCoverage() throws IOException {
    Sample sample = new Sample("coverage=25");
    Path first = sample.file("hap1.fa");
    Path second = sample.file("hap2.fa");

    for (List<Path> reads : List.of(List.of(first), List.of(second), List.of(first, second))) {
      assertThat(diagnose(reads, 21, first))
          .containsKey("assembly-as-reads")
          .doesNotContainKey("low-coverage");
    }
  }

  private static double numberAfter(String words, String message) {
    assertThat(message).isNotNull();
    Matcher number = Pattern.compile(Pattern.quote(words) + "(\\d+(\\.\\d+)?)").matcher(message);
    assertThat(number.find()).as(message).isTrue();
    return Double.parseDouble(number.group(1));
  }

  /** The messages by their codes. The file formats are kept from the checks. */
  private static Map<String, String> diagnose(List<Path> reads, int k, Path... assemblies) {
    try (Job job = new Job(1, 64 << 20, folder, Monitor.SILENT)) {
      Path file = folder.resolve(reads.hashCode() + "." + k + ".kdb");
      if (!Files.exists(file)) {
        KmerCounter.count(SequenceInput.of(reads), new KmerSpec(k, false), file, job);
      }
      try (KmerDatabase database = KmerDatabase.open(file)) {
        KmerTotals evaluation = Totals.of(database, List.of(assemblies), job);
        List<Subject> subjects =
            evaluation.assemblies().stream()
                .map(result -> new Subject(result, 1000, 0, false, result.support(), 0))
                .toList();
        Diagnosis.check(
            Profiler.fit(evaluation.reads(), k, ProfileOptions.DEFAULT),
            subjects,
            Identity.NOT_CHECKED,
            OptionalLong.empty(),
            job);
        return job.warnings().stream().collect(Collectors.toMap(Warning::code, Warning::message));
      }
    }
  }

  /** A simulated individual, made once for each setting. */
  private static final class Sample {
    private final Path files;

    Sample(String settings) throws IOException {
      files = folder.resolve(settings);
      if (!Files.exists(files)) {
        SimulateTrio.simulate(files, ("size=200000 parents=false " + settings).split(" ", -1));
      }
    }

    Path file(String name) {
      return files.resolve(name);
    }

    List<Path> reads() {
      return List.of(file("child_1.fq.gz"), file("child_2.fq.gz"));
    }

    Map<String, String> diagnose(Path... assemblies) {
      return DiagnosisTest.diagnose(reads(), 21, assemblies);
    }
  }
}
