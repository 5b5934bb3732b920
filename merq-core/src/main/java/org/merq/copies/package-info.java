/** Copy-number evidence: where an assembly has more or fewer copies than its reads support. */
@NullMarked
package org.merq.copies;

import org.jspecify.annotations.NullMarked;
