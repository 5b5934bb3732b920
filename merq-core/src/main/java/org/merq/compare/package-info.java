/** Two-way spectra: one read set against another, and GC content against multiplicity. */
@NullMarked
package org.merq.compare;

import org.jspecify.annotations.NullMarked;
