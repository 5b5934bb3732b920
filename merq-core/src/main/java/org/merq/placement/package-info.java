/**
 * Reads placed on assemblies by a sample of their unique k-mers, in one pass and with no aligner.
 *
 * <p>A <em>place</em> counts bases through all assemblies, laid end to end. Its negative is the
 * same boundary between two bases as the other strand sees it, so places rise along either strand
 * and one piece of code serves both. Offsets in a read are signed in the same way.
 */
@NullMarked
package org.merq.placement;

import org.jspecify.annotations.NullMarked;
