/** Hap-mers, the k-mers that tell a child's two haplotypes apart, and the phasing of assemblies. */
@NullMarked
package org.merq.trio;

import org.jspecify.annotations.NullMarked;
