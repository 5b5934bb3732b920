/** Located errors, and the edits that correct them. */
@NullMarked
package org.merq.accuracy.edits;

import org.jspecify.annotations.NullMarked;
