/** Lengths of contigs, scaffolds and phase blocks. */
@NullMarked
package org.merq.contiguity;

import org.jspecify.annotations.NullMarked;
