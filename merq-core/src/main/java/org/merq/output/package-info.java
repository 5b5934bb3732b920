/** Result folders, and the tables, tracks and JSON that go into them. */
@NullMarked
package org.merq.output;

import org.jspecify.annotations.NullMarked;
