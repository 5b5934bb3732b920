/** What placed long reads say of each base. */
@NullMarked
package org.merq.accuracy.pileup;

import org.jspecify.annotations.NullMarked;
