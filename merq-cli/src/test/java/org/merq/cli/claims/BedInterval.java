package org.merq.cli.claims;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** A line of a BED file. */
public record BedInterval(String sequence, long start, long end) {
  public static List<BedInterval> read(Path bed) throws IOException {
    return Files.readAllLines(bed).stream()
        .map(line -> line.split("\t", -1))
        .map(cells -> new BedInterval(cells[0], Long.parseLong(cells[1]), Long.parseLong(cells[2])))
        .toList();
  }

  /** How many of {@code these} have one of {@code those} within ten bases. */
  public static long matched(List<BedInterval> these, List<BedInterval> those) {
    return these.stream().filter(one -> those.stream().anyMatch(o -> one.overlap(o) > -10)).count();
  }

  public static long bases(List<BedInterval> intervals) {
    return intervals.stream().mapToLong(one -> one.end - one.start).sum();
  }

  public static long shared(List<BedInterval> these, List<BedInterval> those) {
    return these.stream()
        .flatMapToLong(one -> those.stream().mapToLong(other -> Math.max(0, one.overlap(other))))
        .sum();
  }

  /** Negative for the bases between them. */
  private long overlap(BedInterval other) {
    long bases = Math.min(end, other.end) - Math.max(start, other.start);
    return bases > -100 && sequence.equals(other.sequence) ? bases : Long.MIN_VALUE;
  }
}
