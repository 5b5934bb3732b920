/** {@code merq fix}. */
@NullMarked
package org.merq.cli.fix;

import org.jspecify.annotations.NullMarked;
