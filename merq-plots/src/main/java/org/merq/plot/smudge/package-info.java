/** The plots of {@code merq smudge}. */
@NullMarked
package org.merq.plot.smudge;

import org.jspecify.annotations.NullMarked;
