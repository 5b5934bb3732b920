/** The Nx plot. */
@NullMarked
package org.merq.plot.contiguity;

import org.jspecify.annotations.NullMarked;
