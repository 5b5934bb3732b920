/**
 * What every long computation needs: threads, a memory budget, scratch space and a way to report.
 */
@NullMarked
package org.merq.run;

import org.jspecify.annotations.NullMarked;
