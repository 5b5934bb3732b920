/** How k-mers are encoded, and histograms of their counts. */
@NullMarked
package org.merq.kmer;

import org.jspecify.annotations.NullMarked;
