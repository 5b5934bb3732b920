/** The figures of the Merqury drop-in. */
@NullMarked
package org.merq.plot.merqury;

import org.jspecify.annotations.NullMarked;
