package org.merq.cli.claims;

import com.google.common.collect.Lists;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.merq.accuracy.edits.Edit;
import org.merq.accuracy.edits.EditFilter;
import org.merq.accuracy.edits.LocatedError;
import org.merq.cli.MerqRun;
import org.merq.cli.Results;
import org.merq.testkit.SimulateFromGenome;

/**
 * One haplotype of {@link SimulateFromGenome}, evaluated beside the other and compared with what
 * was planted in it.
 *
 * @param passed the edits that are called safe
 * @param fixed those of them that restore the true sequence
 */
record GenomeTrial(
    long bases,
    long planted,
    long located,
    long falseCalls,
    long passed,
    long fixed,
    Outcome found) {

  /** An edit is right if so many bases on either side of it then match the truth. */
  private static final int CONTEXT = 60;

  /** A diploid and its reads, in a folder. */
  record Sample(Path genome, Path folder, List<String> settings) {
    /** Reads that are there already are used again. */
    static Sample of(Path genome, Path folder, String settings) throws IOException {
      var sample = new Sample(genome, folder, List.of(settings.split(" ", -1)));
      if (!Files.exists(folder.resolve("hifi.kdb"))) {
        sample.simulate("reads=short,hifi");
        for (String platform : List.of("short", "hifi")) {
          List<Object> count = Lists.newArrayList("count", "-o", folder.resolve(platform + ".kdb"));
          count.addAll(sample.reads(platform));
          MerqRun.ok(count.toArray());
        }
      }
      return sample;
    }

    /** Both haplotypes at a QV, or flawless if that is infinite, against one platform's k-mers. */
    List<GenomeTrial> run(double qv, String counted, String... placed) throws IOException {
      simulate("reads=none", "qv=" + qv);
      List<Outcome> pair =
          Outcome.checkedWith(
              Stream.of(placed).flatMap(platform -> reads(platform).stream()).toList(),
              folder.resolve(counted + ".kdb"),
              2,
              folder.resolve("bases1.fa"),
              folder.resolve("bases2.fa"));
      return List.of(score(1, pair.get(0)), score(2, pair.get(1)));
    }

    private void simulate(String... more) throws IOException {
      Stream<String> all =
          Stream.of(settings, List.of(more), List.of("faults=bases")).flatMap(List::stream);
      SimulateFromGenome.run(genome, folder, all.toArray(String[]::new));
    }

    private List<Path> reads(String platform) {
      return platform.equals("short")
          ? List.of(folder.resolve("short_1.fq.gz"), folder.resolve("short_2.fq.gz"))
          : List.of(folder.resolve(platform + ".fq.gz"));
    }

    private GenomeTrial score(int haplotype, Outcome found) throws IOException {
      Map<String, String> flawed = Results.fasta(folder.resolve("bases" + haplotype + ".fa"));
      Map<String, String> truth = Results.fasta(folder.resolve("truth" + haplotype + ".fa"));
      List<BedInterval> planted = new ArrayList<>(BedInterval.read(folder.resolve("bases.tsv")));
      planted.removeIf(error -> !flawed.containsKey(error.sequence()));
      long passed = 0;
      long fixed = 0;
      for (int i = 0; i < found.errors().size(); i++) {
        LocatedError error = found.errors().get(i);
        String sequence = found.calls().get(i).sequence();
        if (error.edit().filter(edit -> edit.filter() == EditFilter.PASS).isPresent()) {
          passed++;
          String mended = mended(Objects.requireNonNull(flawed.get(sequence)), error);
          fixed += Objects.requireNonNull(truth.get(sequence)).contains(mended) ? 1 : 0;
        }
      }
      return new GenomeTrial(
          flawed.values().stream().mapToLong(String::length).sum(),
          planted.size(),
          BedInterval.matched(planted, found.calls()),
          found.calls().size() - BedInterval.matched(found.calls(), planted),
          passed,
          fixed,
          found);
    }
  }

  double trueQv() {
    return 10 * Math.log10((double) bases / (double) planted);
  }

  double miss() {
    return found.qv().value() - trueQv();
  }

  boolean isCovered() {
    return found.qv().lowerBound() <= trueQv() && trueQv() <= found.qv().upperBound();
  }

  static double sum(List<GenomeTrial> trials, ToDoubleFunction<GenomeTrial> value) {
    return trials.stream().mapToDouble(value).sum();
  }

  /** Of the planted errors. */
  static double shareOf(List<GenomeTrial> trials, ToDoubleFunction<GenomeTrial> errors) {
    return sum(trials, errors) / sum(trials, GenomeTrial::planted);
  }

  static double falseShare(List<GenomeTrial> trials) {
    return sum(trials, GenomeTrial::falseCalls) / sum(trials, trial -> trial.found.calls().size());
  }

  static double wrongEditShare(List<GenomeTrial> trials) {
    return 1 - sum(trials, GenomeTrial::fixed) / sum(trials, GenomeTrial::passed);
  }

  static double meanMiss(List<GenomeTrial> trials) {
    return sum(trials, trial -> Math.abs(trial.miss())) / trials.size();
  }

  private static String mended(String bases, LocatedError error) {
    Edit edit = error.edit().orElseThrow();
    int from = (int) edit.position();
    return bases.substring(Math.max(0, from - CONTEXT), from)
        + edit.reads()
        + bases.substring(
            (int) edit.end(), (int) Math.min(bases.length(), error.place().end() + CONTEXT));
  }
}
