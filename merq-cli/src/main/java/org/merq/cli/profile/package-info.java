/** The commands that profile a genome from its reads, and the files that they write. */
@NullMarked
package org.merq.cli.profile;

import org.jspecify.annotations.NullMarked;
