/** The heat maps of {@code merq compare} and {@code merq gc}. */
@NullMarked
package org.merq.plot.compare;

import org.jspecify.annotations.NullMarked;
