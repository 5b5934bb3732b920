/** The map of every kind of fault along an assembly's sequences. */
@NullMarked
package org.merq.plot.structure;

import org.jspecify.annotations.NullMarked;
