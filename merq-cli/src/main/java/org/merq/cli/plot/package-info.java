/** The command that draws a result folder's plots again. */
@NullMarked
package org.merq.cli.plot;

import org.jspecify.annotations.NullMarked;
