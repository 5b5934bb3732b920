package org.merq.api;

import org.merq.evidence.AssemblyKmers;

/** Merqury's figures for one assembly, or for several together. */
public final class AssemblyQuality {
  private final AssemblyKmers result;
  private final long cutoff;

  AssemblyQuality(AssemblyKmers result, long cutoff) {
    this.result = result;
    this.cutoff = cutoff;
  }

  /** Returns the file's name less its endings, or {@code combined}. */
  public String name() {
    return result.name();
  }

  /** Returns the assembly's k-mers that the reads lack, each as often as it occurs. */
  public long assemblyOnlyKmers() {
    return result.support().unsupported();
  }

  /** Returns the assembly's k-mers, each as often as it occurs. */
  public long totalKmers() {
    return result.support().total();
  }

  /** Returns the QV, which is infinite if the reads hold every k-mer. */
  public double qv() {
    return result.support().qv();
  }

  /** Returns the chance that a base is wrong. */
  public double errorRate() {
    return result.support().errorRate();
  }

  /** Returns the percentage of the reads' reliable k-mers that the assembly holds. */
  public double completeness() {
    return result.spectrum().completeness(cutoff);
  }
}
