/** A genome profile in the files of GenomeScope 2. */
@NullMarked
package org.merq.output.genomescope;

import org.jspecify.annotations.NullMarked;
