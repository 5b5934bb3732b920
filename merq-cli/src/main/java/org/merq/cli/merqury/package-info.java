/** A second writer of an evaluation's results, in the layout of merqury.sh. */
@NullMarked
package org.merq.cli.merqury;

import org.jspecify.annotations.NullMarked;
