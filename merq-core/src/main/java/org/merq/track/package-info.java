/** Files for genome browsers: BED, WIG, bigWig and IGV sessions. */
@NullMarked
package org.merq.track;

import org.jspecify.annotations.NullMarked;
