package org.merq.trio;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.merq.db.KmerDatabase;
import org.merq.db.MarkerBasis;

/**
 * The two hap-mer sets of an evaluation, in numbers.
 *
 * @param sizes the distinct k-mers of each
 * @param inheritance absent for ready sets
 */
public record MarkerOrigin(
    List<Long> sizes, List<MarkerBasis> bases, Optional<Inheritance> inheritance) {
  public static MarkerOrigin of(
      List<KmerDatabase> sets, Set<Parent> standIns, Optional<Inheritance> inheritance) {
    List<Long> sizes = sets.stream().map(set -> set.histogram().distinct()).toList();
    return new MarkerOrigin(sizes, MarkerSets.bases(sets, standIns), inheritance);
  }
}
