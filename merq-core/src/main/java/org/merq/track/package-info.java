/** Files for genome browsers: BED, WIG, bigWig, VCF and IGV sessions. */
@NullMarked
package org.merq.track;

import org.jspecify.annotations.NullMarked;
