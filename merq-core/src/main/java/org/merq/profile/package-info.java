/** Genome size, heterozygosity, repeats and coverage from the k-mer spectrum of reads. */
@NullMarked
package org.merq.profile;

import org.jspecify.annotations.NullMarked;
