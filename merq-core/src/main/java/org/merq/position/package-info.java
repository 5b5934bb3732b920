/**
 * Looking up the k-mer at every position of some sequences in sorted databases, by sorting and
 * merging, so that neither side has to fit in memory.
 */
@NullMarked
package org.merq.position;

import org.jspecify.annotations.NullMarked;
