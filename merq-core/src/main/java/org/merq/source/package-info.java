/** Opens what a user gives as reads, databases and assemblies, in any format. */
@NullMarked
package org.merq.source;

import org.jspecify.annotations.NullMarked;
