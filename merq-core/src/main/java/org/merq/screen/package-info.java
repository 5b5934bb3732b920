/** A quick QV without a database: reads stream past a sample of the assemblies' k-mers. */
@NullMarked
package org.merq.screen;

import org.jspecify.annotations.NullMarked;
