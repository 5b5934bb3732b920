/** Reads the databases of meryl, FastK and KMC, and text dumps, and converts them. */
@NullMarked
package org.merq.db.foreign;

import org.jspecify.annotations.NullMarked;
