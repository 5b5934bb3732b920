/** The plots of trio mode: inheritance, hap-mer blobs, block lengths and painted sequences. */
@NullMarked
package org.merq.plot.trio;

import org.jspecify.annotations.NullMarked;
