/** Checks that an evaluation's inputs fit together, and says why not. */
@NullMarked
package org.merq.eval.diagnosis;

import org.jspecify.annotations.NullMarked;
