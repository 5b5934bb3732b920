package org.merq.cli.eval;

import java.util.List;

/** The parts that say how far the QV can be trusted, and where an assembly is wrong. */
final class AccuracyParts {
  private AccuracyParts() {}

  static List<EvalPart> of(Findings findings) {
    return List.of(new ErrorsPart(findings), new CopyNumberPart(findings));
  }
}
