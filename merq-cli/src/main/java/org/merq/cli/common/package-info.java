/** What all commands share: their options, the console and the report of a failure. */
@NullMarked
package org.merq.cli.common;

import org.jspecify.annotations.NullMarked;
