package org.merq.placement;

/** Which haplotype a read comes from near some position, as seen from the assembly it lies on. */
public enum Origin {
  /** The read carries this assembly's alleles. */
  OWN,
  /** It carries those of another. */
  OTHER,
  /** It lies on another haplotype too, and no allele tells them apart. */
  EITHER,
  /** It lies on no other haplotype here, or the assemblies are not haplotypes of one genome. */
  SOLE
}
