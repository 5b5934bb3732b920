/** The commands and options that use the parents' data. */
@NullMarked
package org.merq.cli.trio;

import org.jspecify.annotations.NullMarked;
