/**
 * Telling base errors from gaps in the reads: the adjusted QV, located errors and their
 * corrections.
 */
@NullMarked
package org.merq.accuracy;

import org.jspecify.annotations.NullMarked;
