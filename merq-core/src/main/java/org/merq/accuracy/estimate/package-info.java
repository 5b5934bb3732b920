/** The number of errors, seen or not, and the adjusted QV. */
@NullMarked
package org.merq.accuracy.estimate;

import org.jspecify.annotations.NullMarked;
