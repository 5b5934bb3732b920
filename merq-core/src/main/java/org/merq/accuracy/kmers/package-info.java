/** Read counts along an assembly, and around a change to it. */
@NullMarked
package org.merq.accuracy.kmers;

import org.jspecify.annotations.NullMarked;
