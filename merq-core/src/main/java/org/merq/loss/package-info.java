/** Checks what a repaired assembly lost. It knows nothing of how the repairs were planned. */
@NullMarked
package org.merq.loss;

import org.jspecify.annotations.NullMarked;
