package org.merq.cli.claims;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.merq.kmer.KmerSpec;
import org.merq.testkit.Sequencer;
import org.merq.testkit.SimulateTrio;

/** One assembly of the simulator, evaluated and compared with what was planted in it. */
record Trial(Setting setting, double trueQv, List<BedInterval> planted, Outcome found) {
  /** A genome and its reads. */
  record Setting(
      long size, int seed, double het, Sequencer sequencer, int depth, boolean compress) {
    /** Evaluates a pair of haplotypes for each two QVs. A database that is there is used again. */
    List<Trial> run(Path folder, int... qvs) throws IOException {
      List<Trial> trials = new ArrayList<>();
      Path reads = folder.resolve(toString().replaceAll("[^0-9.]+", "_") + compress);
      Path database = Path.of(reads + ".kdb");
      for (int i = 0; i < qvs.length; i += 2) {
        List<byte[]> genome =
            SimulateTrio.simulateChild(
                folder,
                "size=" + size,
                "seed=" + seed,
                "het=" + het,
                "coverage=0",
                "parents=false",
                "qv1=" + qvs[i],
                "qv2=" + qvs[i + 1]);
        if (!Files.exists(database)) {
          sequencer.write(reads, genome, depth / 2.0, 1000L * seed + depth);
          Outcome.count(reads, new KmerSpec(21, compress));
        }
        List<Outcome> pair =
            Outcome.of(database, 2, folder.resolve("hap1.fa"), folder.resolve("hap2.fa"));
        for (int hap = 1; hap <= 2; hap++) {
          List<BedInterval> planted = BedInterval.read(folder.resolve("hap" + hap + ".errors.bed"));
          trials.add(new Trial(this, trueQv(folder, hap), planted, pair.get(hap - 1)));
        }
      }
      return trials;
    }

    private static double trueQv(Path folder, int hap) throws IOException {
      String key = "hap" + hap + "\tqv\t";
      return Files.readAllLines(folder.resolve("truth.tsv")).stream()
          .filter(line -> line.startsWith(key))
          .mapToDouble(line -> Double.parseDouble(line.substring(key.length())))
          .findAny()
          .orElseThrow();
    }
  }

  double miss() {
    return found.qv().value() - trueQv;
  }

  boolean covers(double qv) {
    return found.qv().lowerBound() <= qv && qv <= found.qv().upperBound();
  }

  static double recall(List<Trial> trials) {
    return share(trials, Trial::planted, trial -> trial.found.calls());
  }

  static double precision(List<Trial> trials) {
    return share(trials, trial -> trial.found.calls(), Trial::planted);
  }

  private static double share(
      List<Trial> trials,
      Function<Trial, List<BedInterval>> of,
      Function<Trial, List<BedInterval>> near) {
    return trials.stream().mapToDouble(t -> BedInterval.matched(of.apply(t), near.apply(t))).sum()
        / trials.stream().mapToDouble(t -> of.apply(t).size()).sum();
  }
}
