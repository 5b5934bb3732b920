/** The eval command: one merge and one scan, with a part for each family of results. */
@NullMarked
package org.merq.cli.eval;

import org.jspecify.annotations.NullMarked;
