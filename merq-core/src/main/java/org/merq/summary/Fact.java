package org.merq.summary;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.merq.eval.EvalResult;
import org.merq.run.Version;
import org.merq.trio.Parents;

/** What summary.json says of the whole run, in its order. */
public enum Fact {
  SCHEMA("", result -> Summary.SCHEMA),
  VERSION("", result -> Version.number()),
  COMMAND("", result -> result.request().command()),
  REQUEST("", result -> result.request().json()),
  RELATION("", result -> result.depth().relation().label()),
  RELATION_INFERRED(
      "", result -> result.assemblies().size() > 1 && result.request().relation().isEmpty()),
  K("", result -> result.totals().spec().k()),
  READS("inputs", result -> result.request().reads()),
  ASSEMBLIES("inputs", result -> result.request().assemblies()),
  MATERNAL("inputs", ofParents(Parents::maternal)),
  PATERNAL("inputs", ofParents(Parents::paternal)),
  CHECK_WITH(
      "inputs",
      result ->
          Optional.of(result.request().checkWith()).filter(files -> !files.isEmpty()).orElse(null)),
  DIRECTORY("origin", result -> Path.of("").toAbsolutePath()),
  CHECKSUMS("origin", EvalResult::checksums),
  COMPRESS("options", result -> result.totals().spec().compressed()),
  MIN_COUNT("options", result -> result.cutoff() + 1),
  GENOME_SIZE("options", result -> Definition.orNaN(result.genomeSize())),
  PLOIDY("options", result -> result.profile().ploidy()),
  MAX_COPIES("options", result -> result.request().shownCopies(result.profile().ploidy())),
  READY_HAPMERS("options", ofParents(Parents::ready)),
  MAX_SWITCHES("options", ofParents(parents -> parents.tolerance().maxSwitches())),
  SWITCH_RANGE("options", ofParents(parents -> parents.tolerance().switchRange())),
  BREAK_AT_GAPS("options", ofParents(parents -> parents.tolerance().breakAtGaps())),
  TOTAL_KMERS("reads", result -> result.totals().reads().total()),
  DISTINCT_KMERS("reads", result -> result.totals().reads().distinct()),
  RELIABLE_CUTOFF("reads", EvalResult::cutoff),
  ADJUSTED_CUTOFF("reads", result -> result.cutoffs().adjusted()),
  IDENTITY("reads", result -> result.identity().label()),
  GC_DEPTH_SPREAD("reads", result -> result.depth().bias().spread()),
  PROFILE("", result -> ProfileJson.of(result.profile())),
  TRIO("", result -> result.markers().map(HapmerFigures::json).orElse(null));

  private final String group;

  @SuppressWarnings("ImmutableEnumChecker") // The functions hold no state.
  private final Function<EvalResult, @Nullable Object> value;

  /** The value is null where the key is to be absent. */
  Fact(String group, Function<EvalResult, @Nullable Object> value) {
    this.group = group;
    this.value = value;
  }

  /** The object that holds it; empty for the top level. */
  String group() {
    return group;
  }

  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  Optional<Object> of(EvalResult result) {
    return Optional.ofNullable(value.apply(result));
  }

  private static Function<EvalResult, @Nullable Object> ofParents(Function<Parents, Object> value) {
    return result -> result.request().parents().map(value).orElse(null);
  }
}
