package org.merq.placement;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A read and its chains. It is placed on each assembly as if that were the only one. */
public final class PlacedRead {
  private static final int MIN_LONG_BASES = 1000;

  /** A chain on another haplotype counts as a rival if it comes this near in the read. */
  private static final int RIVAL_REACH_BASES = 500;

  private final PackedAssemblies assemblies;
  private final boolean haplotypes;
  private final AnchorIndex.Probe probe;
  private final Chainer[] chainers;
  private final List<List<Chain>> byAssembly = new ArrayList<>();
  private final List<Chain> chains = new ArrayList<>();

  /** For each pair of assemblies, and for each strand; worked out when first asked for. */
  private final HaplotypeSnps[] sites;

  private final boolean[] sitesFound;
  private final byte[][] letters = {new byte[0], new byte[0]};
  private final boolean[] spelt = new boolean[2];

  private BitPlanes bases = new BitPlanes(0);
  private byte[] text = new byte[0];
  private int from;
  private int length;
  private int file;

  PlacedRead(PackedAssemblies assemblies, AnchorIndex index, boolean haplotypes) {
    this.assemblies = assemblies;
    this.haplotypes = haplotypes;
    probe = index.new Probe();
    int count = assemblies.sets().size();
    chainers = new Chainer[count];
    Arrays.setAll(chainers, assembly -> new Chainer(this, assembly));
    sites = new HaplotypeSnps[count * (count - 1) / 2];
    Arrays.setAll(sites, pair -> new HaplotypeSnps(this));
    sitesFound = new boolean[sites.length];
  }

  /** The index of the read's file, once folders and lists are expanded. */
  public int file() {
    return file;
  }

  public int length() {
    return length;
  }

  /** A short read has at most one chain on an assembly, which may be a single anchor. */
  public boolean isLong() {
    return length >= MIN_LONG_BASES;
  }

  /** The chains on all assemblies. */
  public List<Chain> chains() {
    return chains;
  }

  /** The chains on one assembly, in the order of the read. */
  public List<Chain> chains(int assembly) {
    return byAssembly.get(assembly);
  }

  /** The read's alleles where two assemblies differ; {@code first} is the lower number. */
  private HaplotypeSnps snps(int first, int second) {
    int pair = second * (second - 1) / 2 + first;
    if (!sitesFound[pair]) {
      sitesFound[pair] = true;
      sites[pair].find(chains(first), chains(second));
    }
    return sites[pair];
  }

  /** The read's origin near an offset of it as given, seen from one assembly. */
  public Origin origin(int assembly, int offset) {
    Origin origin = Origin.SOLE;
    for (int rival = 0; haplotypes && rival < chainers.length; rival++) {
      if (rival != assembly && comesNear(rival, offset)) {
        int lead =
            assembly < rival
                ? snps(assembly, rival).vote(offset)
                : -snps(rival, assembly).vote(offset);
        if (lead < 0) {
          return Origin.OTHER;
        }
        origin = lead == 0 || origin == Origin.EITHER ? Origin.EITHER : Origin.OWN;
      }
    }
    return origin;
  }

  void place(int file, byte[] text, int from, int length) {
    this.file = file;
    this.text = text;
    this.from = from;
    this.length = length;
    if (length > bases.capacity()) {
      bases = new BitPlanes(2L * length);
    }
    bases.set(0, text, from, length);
    Arrays.fill(sitesFound, false);
    Arrays.fill(spelt, false);
    for (Chainer chainer : chainers) {
      chainer.clear();
    }
    probe.find(bases, length, chainers);
    byAssembly.clear();
    chains.clear();
    for (Chainer chainer : chainers) {
      List<Chain> chosen = chainer.choose();
      byAssembly.add(chosen);
      for (int i = 0; i < chosen.size(); i++) {
        chains.add(chosen.get(i));
      }
    }
  }

  PackedAssemblies assemblies() {
    return assemblies;
  }

  BitPlanes bases() {
    return bases;
  }

  byte[] letters(boolean reverse) {
    int strand = reverse ? 1 : 0;
    if (!spelt[strand]) {
      spelt[strand] = true;
      if (letters[strand].length < length) {
        letters[strand] = new byte[length + length / 4];
      }
      spell(letters[strand], reverse);
    }
    return letters[strand];
  }

  /**
   * Spells from the bit planes, eight at a time, and then puts back the rare other letters as N.
   */
  private void spell(byte[] into, boolean reverse) {
    bases.spell(reverse ? -length : 0, into, length);
    for (int at = from; (at = BitPlanes.nextAmbiguous(text, at, from + length)) >= 0; at++) {
      into[reverse ? from + length - 1 - at : at - from] = 'N';
    }
  }

  private boolean comesNear(int assembly, int offset) {
    for (Chain chain : chains(assembly)) {
      if (chain.readStart() - RIVAL_REACH_BASES <= offset
          && offset <= chain.readEnd() + RIVAL_REACH_BASES) {
        return true;
      }
    }
    return false;
  }
}
