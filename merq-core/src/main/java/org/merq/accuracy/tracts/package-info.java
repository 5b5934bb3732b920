/** Homopolymers and tandem repeats, whose lengths k-mers and placed reads judge. */
@NullMarked
package org.merq.accuracy.tracts;

import org.jspecify.annotations.NullMarked;
