package org.merq.run;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A reason to doubt a result.
 *
 * @param code a stable name for scripts, such as {@code low-coverage}
 * @param message the cause and the remedy, in plain words
 * @param subject the assembly or database that it concerns; empty if it concerns the whole run
 * @param spares the claims that its code would doubt, but that this run's evidence bears out
 */
public record Warning(String code, String message, String subject, List<Claim> spares) {
  public Warning(String code, String message, String subject) {
    this(code, message, subject, List.of());
  }

  /** A warning on the whole run. */
  public Warning(String code, String message) {
    this(code, message, "");
  }

  public Warning about(String other) {
    return new Warning(code, message, other, spares);
  }

  /** The same, with these claims spared too if the evidence allows it. */
  public Warning sparingIf(boolean allowed, Claim... claims) {
    List<Claim> more =
        Stream.concat(spares.stream(), Stream.of(claims)).distinct().sorted().toList();
    return allowed ? new Warning(code, message, subject, more) : this;
  }

  /** A code of a later release doubts nothing. */
  public Doubt doubt(Claim claim) {
    return spares.contains(claim)
        ? Doubt.NONE
        : known().map(it -> it.doubt(claim)).orElse(Doubt.NONE);
  }

  public boolean isFatal() {
    return known().filter(WarningCode::isFatal).isPresent();
  }

  /**
   * Whether another warning is only a symptom of this one. A cause spoils even the plain QV, comes
   * first among the codes, and leaves the symptom nothing more to withhold.
   */
  boolean explains(Warning other) {
    return doubt(Claim.PLAIN_QV) == Doubt.WITHHELD
        && (subject.isEmpty() || subject.equals(other.subject))
        && known().orElseThrow().compareTo(other.known().orElseThrow()) < 0
        && Stream.of(Claim.values())
            .allMatch(claim -> doubt(claim).compareTo(other.doubt(claim)) >= 0)
        && (isFatal()
            || Stream.of(Claim.values()).anyMatch(claim -> other.doubt(claim) != Doubt.NONE));
  }

  private Optional<WarningCode> known() {
    return WarningCode.named(code);
  }
}
