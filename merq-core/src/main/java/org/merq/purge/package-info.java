/**
 * Pairs the copies of each false duplication, and picks the one to drop.
 *
 * <p>The scan samples k-mers with a few copies as anchors. Sorting pairs them; pairs on one
 * diagonal make blocks, and blocks in one order make a match. A <em>place</em> counts bases through
 * the whole assembly.
 */
@NullMarked
package org.merq.purge;

import org.jspecify.annotations.NullMarked;
