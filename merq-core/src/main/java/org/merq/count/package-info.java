/** Exact counting of canonical k-mers, by way of super-k-mers binned by minimizer. */
@NullMarked
package org.merq.count;

import org.jspecify.annotations.NullMarked;
