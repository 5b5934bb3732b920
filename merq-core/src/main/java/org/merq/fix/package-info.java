/** Applies an evaluation's edits, removals and breaks to the assembly, as it streams past. */
@NullMarked
package org.merq.fix;

import org.jspecify.annotations.NullMarked;
