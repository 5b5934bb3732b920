/**
 * Each sequence's GC content and read coverage, and the sequences that stand out from their
 * assembly.
 */
@NullMarked
package org.merq.composition;

import org.jspecify.annotations.NullMarked;
