package org.merq.summary;

import java.util.function.Function;
import org.merq.eval.AssemblyResult;
import org.merq.evidence.VersionChanges.KmerChange;
import org.merq.run.Claim;

/** What a version of an assembly has gained and lost against the first one given. */
@SuppressWarnings("ImmutableEnumChecker") // A definition holds no state.
public enum VersionMetric implements Metric {
  RELIABLE_GAINED(
      KmerChange::gained, "Reliable k-mers gained", "Those that the first version lacks"),
  RELIABLE_LOST(
      KmerChange::lost, "Reliable k-mers lost", "Those of the first version that this one lacks");

  private static final int RANK = 800;

  private final Definition definition;

  VersionMetric(Function<KmerChange, ?> value, String title, String meaning) {
    definition =
        Definition.of("", "", Unit.COUNT, AssemblyResult::change, value, meaning)
            .listed(Topic.COMPLETENESS, RANK, title, meaning + ".");
  }

  @Override
  public Definition definition() {
    return definition;
  }

  @Override
  public Claim claim() {
    return Claim.COMPLETENESS;
  }
}
