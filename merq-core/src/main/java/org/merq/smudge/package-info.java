/** Pairs of k-mers that differ at one base, and the ploidy that their counts show. */
@NullMarked
package org.merq.smudge;

import org.jspecify.annotations.NullMarked;
