/**
 * Judging assemblies by the k-mers of their reads: QV, completeness, spectra and per-position
 * evidence.
 */
@NullMarked
package org.merq.evidence;

import org.jspecify.annotations.NullMarked;
