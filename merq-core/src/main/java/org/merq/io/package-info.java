/** Writing files safely and quickly, and reading tables back. */
@NullMarked
package org.merq.io;

import org.jspecify.annotations.NullMarked;
