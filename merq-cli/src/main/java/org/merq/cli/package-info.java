/** The entry point, and what all commands share: options, streams, progress and result folders. */
@NullMarked
package org.merq.cli;

import org.jspecify.annotations.NullMarked;
