/** The .kdb file of sorted k-mers and counts. Its byte layout is in docs/kdb-format.md. */
@NullMarked
package org.merq.db;

import org.jspecify.annotations.NullMarked;
