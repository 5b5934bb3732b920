package org.merq.fix;

import com.google.common.base.Ascii;
import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import com.google.common.collect.Sets;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.merq.fault.FaultKind;
import org.merq.io.TextInput;
import org.merq.run.MerqException;
import org.merq.run.UsageException;

/**
 * The changes that a user chose.
 *
 * @param actions none for all that the evaluation has evidence for
 * @param only the ids of the faults to keep to, if they were given
 * @param except those of the faults to leave
 */
public record Selection(Set<FixAction> actions, Optional<Set<String>> only, Set<String> except) {
  private static final Splitter IDS =
      Splitter.on(CharMatcher.anyOf(",;\"").or(CharMatcher.whitespace())).omitEmptyStrings();

  /**
   * The ids in some words of the command line. Of a file's lines, those before the first tab count.
   */
  public static Set<String> ids(List<String> words) {
    Set<String> ids = new LinkedHashSet<>();
    for (String word : words) {
      if (!word.startsWith("@")) {
        IDS.split(word).forEach(ids::add);
        continue;
      }
      Path file = Path.of(word.substring(1));
      try (BufferedReader in = TextInput.open(file)) {
        in.lines()
            .filter(line -> !line.matches("#.*|\"?id\"?(\\W.*)?"))
            .forEach(line -> IDS.split(line.strip().replaceFirst("\t.*", "")).forEach(ids::add));
      } catch (IOException e) {
        throw MerqException.io("read", file, e);
      }
    }
    return ids;
  }

  /**
   * Refuses an id that the folder does not have, since the change that was meant would be missed.
   */
  void requireKnown(EvaluatedFolder evaluation) {
    Set<String> unknown = new LinkedHashSet<>(Sets.union(except, only.orElse(Set.of())));
    for (int assembly = 0; assembly < evaluation.names().size() && !unknown.isEmpty(); assembly++) {
      evaluation.forEachFault(assembly, kind -> true, fault -> unknown.remove(fault.id()));
    }
    if (!unknown.isEmpty()) {
      throw new UsageException(
          evaluation.folder()
              + " has no fault '"
              + Ascii.truncate(unknown.iterator().next(), 40, "...")
              + "'; give ids from the first column of its faults.tsv");
    }
  }

  /** Why the fault with this id is left; null if it was chosen. */
  @Nullable String refusal(@Nullable String id) {
    boolean chosen =
        id == null
            ? only.isEmpty()
            : !except.contains(id) && only.map(ids -> ids.contains(id)).orElse(true);
    return chosen ? null : "not-chosen";
  }

  /** Why a fault is left for which no change was proposed. */
  String whyLeft(FaultKind kind) {
    Optional<FixAction> repair = FixAction.of(kind);
    if (repair.isEmpty()) {
      return "no-repair";
    }
    return actions.isEmpty() || actions.contains(repair.get())
        ? "no-" + repair.get().label()
        : "not-chosen";
  }
}
