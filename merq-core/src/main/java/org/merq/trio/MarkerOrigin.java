package org.merq.trio;

import java.util.List;
import java.util.Optional;
import org.merq.db.MarkerBasis;

/**
 * The two hap-mer sets of an evaluation, in numbers.
 *
 * @param sizes the distinct k-mers of each
 * @param inheritance absent for ready sets
 */
public record MarkerOrigin(
    List<Long> sizes, List<MarkerBasis> bases, Optional<Inheritance> inheritance) {}
