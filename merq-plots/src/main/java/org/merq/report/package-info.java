/** Explains an evaluation to people, from its summary and its tables. */
@NullMarked
package org.merq.report;

import org.jspecify.annotations.NullMarked;
