package org.merq.eval;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import org.merq.contiguity.ContiguityOptions;
import org.merq.copies.Relation;
import org.merq.evidence.EvidenceJoin;
import org.merq.profile.ProfileOptions;
import org.merq.run.UsageException;

/**
 * The choices that change an evaluation's numbers. What is absent is found from the data.
 *
 * @param minCount the least count of a reliable k-mer
 * @param genomeSize haploid
 * @param maxCopies the copy numbers that the spectra tell apart
 * @param checkWith reads to place on the assemblies; none for no such check
 */
public record EvalSettings(
    OptionalLong minCount,
    OptionalLong genomeSize,
    int ploidy,
    OptionalInt maxCopies,
    Optional<Relation> relation,
    ContiguityOptions contiguity,
    List<Path> checkWith) {
  public static final EvalSettings DEFAULT = new Builder().build();
  private static final int MAX_COPIES = 100;

  public int maxCopiesFor(int assemblies) {
    return maxCopies.orElse(neededCopies(assemblies));
  }

  /** The figures rest on more copy numbers than may be shown. */
  int talliedCopies(int assemblies) {
    return Math.max(neededCopies(assemblies), maxCopiesFor(assemblies));
  }

  private int neededCopies(int assemblies) {
    int expected = Math.min(MAX_COPIES, Math.max(ploidy, assemblies));
    return Math.max(EvidenceJoin.DEFAULT_MAX_COPIES, expected);
  }

  /** Checks each value as it is set, naming the option of {@code merq eval}. */
  public static final class Builder {
    private OptionalLong minCount = OptionalLong.empty();
    private OptionalLong genomeSize = OptionalLong.empty();
    private int ploidy = ProfileOptions.DEFAULT.ploidy();
    private OptionalInt maxCopies = OptionalInt.empty();
    private Optional<Relation> relation = Optional.empty();
    private ContiguityOptions contiguity = ContiguityOptions.NONE;
    private List<Path> checkWith = List.of();

    public void minCount(long value) {
      UsageException.requireRange("--min-count", value, 1, Long.MAX_VALUE);
      minCount = OptionalLong.of(value);
    }

    public void genomeSize(long value) {
      UsageException.requireRange("--genome-size", value, 1, Long.MAX_VALUE);
      genomeSize = OptionalLong.of(value);
    }

    public void ploidy(int value) {
      UsageException.requireRange("--ploidy", value, 1, ProfileOptions.MAX_PLOIDY);
      ploidy = value;
    }

    public void maxCopies(int value) {
      UsageException.requireRange("--max-copies", value, 1, MAX_COPIES);
      maxCopies = OptionalInt.of(value);
    }

    public void relation(String label) {
      relation = Optional.of(Relation.named(label));
    }

    public void contiguity(ContiguityOptions value) {
      contiguity = value;
    }

    public void checkWith(List<Path> reads) {
      checkWith = List.copyOf(reads);
    }

    public EvalSettings build() {
      return new EvalSettings(
          minCount, genomeSize, ploidy, maxCopies, relation, contiguity, checkWith);
    }
  }
}
