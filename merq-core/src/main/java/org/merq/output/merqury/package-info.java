/** Merqury's file names and columns. */
@NullMarked
package org.merq.output.merqury;

import org.jspecify.annotations.NullMarked;
