/**
 * Misassemblies and haplotype switches, from where placed long reads disagree with an assembly.
 * Places are those of {@link org.merq.placement}: signed by strand, and rising along it.
 */
@NullMarked
package org.merq.structure;

import org.jspecify.annotations.NullMarked;
