/** The one pipeline of an evaluation, and its result. */
@NullMarked
package org.merq.eval;

import org.jspecify.annotations.NullMarked;
