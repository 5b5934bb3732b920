package org.merq.structure;

import org.merq.placement.HetSites;
import org.merq.placement.PackedAssemblies;
import org.merq.structure.ReadSpans.Claim;

/**
 * Notes where one long read keeps to the alleles of one of two haplotypes, and where it changes.
 */
final class PhaseTracer {
  /**
   * A read that skips more of the assembly has more likely strayed to a repeat than met a variant.
   */
  private static final int MOST_SKIPPED = 10_000;

  private final PackedAssemblies assemblies;
  private final PlaceSpill.Writer spans;

  PhaseTracer(PackedAssemblies assemblies, PlaceSpill.Writer spans) {
    this.assemblies = assemblies;
    this.spans = spans;
  }

  void trace(HetSites sites, int assembly) {
    int first = 0;
    int last = 0;
    for (int site = 1; site < sites.size(); site++) {
      if (isLone(sites, site)) {
        continue;
      }
      boolean linked = isLinked(sites, last, site, assembly);
      if (!linked || sites.carrier(site) != sites.carrier(last)) {
        span(sites, first, last, assembly, Claim.PHASED);
        if (linked) {
          int left = sites.carrier(sites.place(site, assembly) > 0 ? last : site);
          span(
              sites,
              last,
              site,
              assembly,
              left == 0 ? Claim.FIRST_TO_SECOND : Claim.SECOND_TO_FIRST);
        }
        first = site;
      }
      last = site;
    }
    span(sites, first, last, assembly, Claim.PHASED);
  }

  /** One site against both its neighbours is a base error, of the read or of an assembly. */
  private static boolean isLone(HetSites sites, int site) {
    return site + 1 < sites.size()
        && sites.carrier(site) != sites.carrier(site - 1)
        && sites.carrier(site) != sites.carrier(site + 1);
  }

  private boolean isLinked(HetSites sites, int site, int next, int assembly) {
    long from = sites.place(site, assembly);
    long to = sites.place(next, assembly);
    return (from > 0) == (to > 0)
        && from < to
        && to - from <= sites.offset(next) - sites.offset(site) + MOST_SKIPPED
        && assemblies.sequenceAt(assembly, from) == assemblies.sequenceAt(assembly, to);
  }

  private void span(HetSites sites, int first, int last, int assembly, Claim claim) {
    if (first < last) {
      Extent extent = Extent.between(sites.place(first, assembly), sites.place(last, assembly) + 1);
      spans.add(ReadSpans.pack(extent, claim));
    }
  }
}
