/** Set algebra on k-mer databases, in meryl's words, run as a streaming merge. */
@NullMarked
package org.merq.calc;

import org.jspecify.annotations.NullMarked;
