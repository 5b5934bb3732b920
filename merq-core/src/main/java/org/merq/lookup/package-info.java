/**
 * Looking up the k-mers of sequences in order: in a table in memory where that fits, and otherwise
 * by sorting and merging. Both ways give the same results.
 */
@NullMarked
package org.merq.lookup;

import org.jspecify.annotations.NullMarked;
