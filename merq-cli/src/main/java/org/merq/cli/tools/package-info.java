/** The commands of the k-mer toolbox. */
@NullMarked
package org.merq.cli.tools;

import org.jspecify.annotations.NullMarked;
