/** Inflating gzip on many threads, the other compressions, and deflating to BGZF. */
@NullMarked
package org.merq.seq.compression;

import org.jspecify.annotations.NullMarked;
