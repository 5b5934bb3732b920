/** Distributing and sorting more fixed-size records than fit in memory. */
@NullMarked
package org.merq.sort;

import org.jspecify.annotations.NullMarked;
