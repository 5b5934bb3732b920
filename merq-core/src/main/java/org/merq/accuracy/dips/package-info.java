/** Runs of k-mers that the reads lack. */
@NullMarked
package org.merq.accuracy.dips;

import org.jspecify.annotations.NullMarked;
