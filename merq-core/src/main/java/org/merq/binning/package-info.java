/** Trio binning: sorting a child's reads by the parent whose markers they hold. */
@NullMarked
package org.merq.binning;

import org.jspecify.annotations.NullMarked;
