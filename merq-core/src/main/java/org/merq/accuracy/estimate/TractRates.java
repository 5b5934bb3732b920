package org.merq.accuracy.estimate;

import java.util.Arrays;
import org.merq.accuracy.tracts.Tract;
import org.merq.accuracy.tracts.TractVerdict;

/**
 * The errors of an assembly's tracts: those found, and those to be expected where the evidence
 * would not have shown them.
 */
public final class TractRates {
  private final double[] found = new double[Tract.CLASSES];

  /** The tracts, each weighed by the chance that an error of it would be found, and would not. */
  private final double[] exposed = new double[Tract.CLASSES];

  private final double[] hidden = new double[Tract.CLASSES];
  private long tracts;
  private long unchecked;

  /** A tract that is found wrong counts at its true length. */
  public void add(Tract tract, TractVerdict verdict) {
    tracts++;
    unchecked += verdict.checked() ? 0 : 1;
    int trueClass = tract.classWith(verdict.isError() ? verdict.change() : 0);
    found[trueClass] += verdict.isError() ? verdict.wrong() : 0;
    exposed[trueClass] += verdict.sensitivity();
    hidden[trueClass] += 1 - verdict.sensitivity();
  }

  public void addAll(TractRates other) {
    tracts += other.tracts;
    unchecked += other.unchecked;
    for (int i = 0; i < Tract.CLASSES; i++) {
      found[i] += other.found[i];
      exposed[i] += other.exposed[i];
      hidden[i] += other.hidden[i];
    }
  }

  /**
   * The errors in tracts.
   *
   * @param errors found and unseen
   * @param ifNoneFound what that would be for an assembly without any
   */
  public record Estimate(
      ErrorRange errors,
      ErrorRange ifNoneFound,
      long tracts,
      long unchecked,
      double unseenInHomopolymers,
      double unseenInRepeats) {}

  public Estimate estimate() {
    ErrorRange errors = ErrorRange.NONE;
    ErrorRange ifNoneFound = ErrorRange.NONE;
    double[] unseen = new double[2];
    for (int kind = 0; kind < Tract.KINDS; kind++) {
      ErrorRange ofKind = trend(kind, found).errors();
      errors = errors.plus(ofKind);
      ifNoneFound = ifNoneFound.plus(trend(kind, new double[Tract.CLASSES]).errors());
      unseen[Math.min(1, kind)] += ofKind.errors() - Arrays.stream(of(kind, found)).sum();
    }
    return new Estimate(errors, ifNoneFound, tracts, unchecked, unseen[0], unseen[1]);
  }

  private LengthTrend trend(int kind, double[] found) {
    return new LengthTrend(of(kind, found), of(kind, exposed), of(kind, hidden));
  }

  private static double[] of(int kind, double[] classes) {
    return Arrays.copyOfRange(classes, kind * Tract.LENGTHS, (kind + 1) * Tract.LENGTHS);
  }
}
