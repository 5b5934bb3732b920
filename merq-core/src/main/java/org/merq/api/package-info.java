/**
 * The library's API, which later releases keep. The other packages serve merq itself, and may
 * change.
 */
@NullMarked
package org.merq.api;

import org.jspecify.annotations.NullMarked;
