/** The plot of each sequence's GC content against its read coverage. */
@NullMarked
package org.merq.plot.composition;

import org.jspecify.annotations.NullMarked;
