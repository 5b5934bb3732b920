/** The command that draws a result folder again. */
@NullMarked
package org.merq.cli.report;

import org.jspecify.annotations.NullMarked;
