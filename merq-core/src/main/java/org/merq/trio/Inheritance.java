package org.merq.trio;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.merq.kmer.Histogram;

/**
 * How hap-mers were found. Lists hold the mother's entry and then the father's.
 *
 * @param parentOnly the k-mers that the other parent lacks, by the parent's own counts
 * @param rules what chose the markers among those
 * @param child absent if no reads of the child were given
 */
public record Inheritance(
    List<Histogram> parentOnly, List<MarkerRule> rules, Optional<Child> child) {
  public static final String SHARED = "shared";
  public static final String CHILD_ONLY = "child-only";

  /** The counts up to which each parent's own k-mers were dropped. */
  public List<Long> parentCutoffs() {
    return rules.stream().map(MarkerRule::cutoff).toList();
  }

  /** Says which parent is wrong, if one is. */
  public Optional<String> doubt() {
    return child.flatMap(Child::doubt);
  }

  /**
   * The child's k-mers by origin, under these names of the parents. Without a child, those that
   * only one parent has, by its own counts.
   */
  public Map<String, Histogram> spectrum(List<String> parentNames) {
    Map<String, Histogram> classes = new LinkedHashMap<>();
    child.ifPresent(known -> classes.put(CHILD_ONLY, known.childOnly()));
    List<Histogram> own = child.map(Child::inherited).orElse(parentOnly);
    for (int parent = 0; parent < own.size(); parent++) {
      classes.put(parentNames.get(parent), own.get(parent));
    }
    child.ifPresent(known -> classes.put(SHARED, known.shared()));
    return classes;
  }

  /**
   * The child's k-mers by origin, all by the child's counts.
   *
   * @param inherited those among one parent's reliable, parent-only k-mers
   * @param cutoffs the cutoffs applied to those; what remains are the hap-mers
   * @param shared those that both parents have
   * @param childOnly the rest: mostly read errors
   * @param doubt says which parent is wrong, if one is; the marker sets are then empty
   */
  public record Child(
      List<Histogram> inherited,
      List<Long> cutoffs,
      Histogram shared,
      Histogram childOnly,
      Parentage parentage,
      Optional<String> doubt) {}
}
