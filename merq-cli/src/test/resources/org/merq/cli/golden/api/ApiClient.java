import java.io.IOException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.SortedMap;
import java.util.function.Function;
import org.merq.api.AssemblyQuality;
import org.merq.api.Engine;
import org.merq.api.GenomeEstimate;
import org.merq.run.MerqException;
import org.merq.run.Warning;

/**
 * Uses every member of the API of 1.0.0. The class file beside it was compiled against that release
 * with {@code javac --release 17}. Never compile it again: it stands for programs already built.
 */
public final class ApiClient implements Function<Path, List<String>> {
  private final List<String> lines = new ArrayList<>();

  @Override
  public List<String> apply(Path in) {
    Path reads = in.resolve("child.kdb");
    try (Engine engine = new Engine(2, 128L << 20, in)) {
      engine.count(List.of(in.resolve("child.fa")), 21, reads);
      SortedMap<Long, Long> histogram = engine.histogram(reads);
      print("histogram %d %d %d", histogram.size(), histogram.get(1L), histogram.lastKey());
      long[] digest = new long[1];
      engine.forEachKmer(reads, (kmer, count) -> digest[0] = 31 * digest[0] + kmer.hashCode() + count);
      print("k-mers %d", digest[0]);
      List<Path> assemblies = List.of(in.resolve("hap1.fa"), in.resolve("hap2.fa"));
      for (AssemblyQuality row : engine.evaluate(reads, assemblies)) {
        print(
            "%s %d %d %.4f %.4e %.4f",
            row.name(),
            row.assemblyOnlyKmers(),
            row.totalKmers(),
            row.qv(),
            row.errorRate(),
            row.completeness());
      }
      GenomeEstimate genome = engine.profile(reads, 2);
      print("%s: %s", genome.status(), genome.reason());
      print(
          "genome %.2g %.1g %.2g %.1g",
          genome.haploidLength(),
          genome.heterozygosity(),
          genome.kmerCoverage(),
          genome.readErrorRate());

      Path sparse = in.resolve("sparse.kdb");
      engine.count(List.of(in.resolve("sparse.fa")), 21, sparse);
      engine.evaluate(sparse, List.of(in.resolve("primary.fa")));
      for (Warning warning : engine.warnings()) {
        print("warning %s %b", warning.code(), new Warning(warning.code(), warning.message()).equals(warning));
      }
      GenomeEstimate failed = engine.profile(sparse, 2);
      print("%s %f", failed.status(), failed.haploidLength());
      engine.histogram(in.resolve("missing.kdb"));
    } catch (MerqException e) {
      print("refused %b", e.getMessage().contains("missing.kdb"));
    }
    IOException cause = new NoSuchFileException("x");
    RuntimeException plain = new MerqException("plain");
    print("%s %b", plain.getMessage(), new MerqException("caused", cause).getCause() == cause);
    print("%s", MerqException.io("read", "x", cause).getMessage());
    return lines;
  }

  private void print(String format, Object... values) {
    lines.add(String.format(Locale.ROOT, format, values));
  }
}
