package org.merq.fault;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.hash.Hashing;
import java.util.Optional;
import java.util.OptionalLong;

/**
 * One event that is wrong in an assembly. Intervals count from 0, with the end left out.
 *
 * @param size the bases that are surplus, missing or inverted; for a misjoin, its shorter side
 * @param partner the other copy, or the place at which the reads go on
 * @param detail its edit, the parent that it switches to, or whether it can be purged; may be empty
 */
public record Fault(
    String assembly,
    FaultKind kind,
    String sequence,
    long start,
    long end,
    OptionalLong size,
    Optional<Partner> partner,
    Optional<Reads> reads,
    String detail) {

  /** A stretch of the same assembly. */
  public record Partner(String sequence, long start, long end, boolean reverse) {}

  /** The long reads that pass the place, and those that leave it. */
  public record Reads(long inFavour, long against) {}

  /** The same on every run. With 56 bits, a million faults share none but by a chance of 10^-5. */
  public String id() {
    return id(assembly, kind, sequence, start, end);
  }

  /** The id of a track's line; empty if it is no fault. */
  public static Optional<String> id(String assembly, TrackLine line) {
    return FaultKind.of(line)
        .map(kind -> id(assembly, kind, line.sequence(), line.start(), line.end()));
  }

  private static String id(String assembly, FaultKind kind, String sequence, long start, long end) {
    String key = String.join("\t", assembly, kind.label(), sequence, start + "-" + end);
    return "f"
        + Long.toString(Hashing.farmHashFingerprint64().hashString(key, UTF_8).asLong() >>> 8, 36);
  }
}
