/** The commands that make and show databases, and the opening of any DB argument. */
@NullMarked
package org.merq.cli.db;

import org.jspecify.annotations.NullMarked;
