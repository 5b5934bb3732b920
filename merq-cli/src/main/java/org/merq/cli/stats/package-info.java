/** The command that measures assemblies without reads. */
@NullMarked
package org.merq.cli.stats;

import org.jspecify.annotations.NullMarked;
