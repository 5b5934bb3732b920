/** The small part of a result that is saved and read back: its metrics and their grades. */
@NullMarked
package org.merq.summary;

import org.jspecify.annotations.NullMarked;
