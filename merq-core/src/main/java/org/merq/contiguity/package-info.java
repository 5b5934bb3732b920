/** What an assembly's letters tell with no reads: lengths, gaps, base content and telomeres. */
@NullMarked
package org.merq.contiguity;

import org.jspecify.annotations.NullMarked;
