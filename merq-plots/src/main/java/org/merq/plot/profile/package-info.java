/** Plots of genome profiles. */
@NullMarked
package org.merq.plot.profile;

import org.jspecify.annotations.NullMarked;
