/** The kinds of fault, the tracks that hold them, and the one reader of those. */
@NullMarked
package org.merq.fault;

import org.jspecify.annotations.NullMarked;
