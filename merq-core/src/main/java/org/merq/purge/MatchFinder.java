package org.merq.purge;

import com.google.common.collect.Range;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.objects.ObjectArrayList;
import it.unimi.dsi.fastutil.objects.ObjectList;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.merq.composition.SequenceClass;

/** Chains each contig's pairs of anchors, and keeps the chains that the reads show to be false. */
final class MatchFinder implements Anchors.Pairs {
  /** The depth of a shorter stretch says too little. */
  static final int MIN_BASES = 1000;

  static final int MIN_ANCHORS = 8;

  private static final int MIN_BLOCK_ANCHORS = 4;

  /** How many chains of other repeats may lie between two blocks of one chain. */
  private static final int MAX_CHAINS_BETWEEN = 200;

  /** A chromosome full of repeats has millions of blocks, so they are judged in batches. */
  private static final int MAX_BLOCKS = 20_000;

  /** The bases on each side of the copies that tell whether their chromosome has a partner. */
  private static final int FLANK_BASES = 250_000;

  /** Long reads exceed this depth by chance in about one stretch of forty, at 30-fold. */
  private static final double MAX_CHANCE_DEPTH = 1.35;

  /** Anchors end at twice the depth, so a higher mean says little. */
  private static final double MAX_DEPTH_BESIDE_DEEP_FLANKS = 1.6;

  /** A true duplication is at least 1.5 times as deep as what is beside it. */
  private static final double MAX_FLANK_RATIO = 1.15;

  /** On a chromosome with no partner, a true duplication is twice as deep as its flanks. */
  private static final double MAX_ONE_COPY_RATIO = 1.4;

  private final int k;
  private final IntFunction<SequenceClass> classes;
  private final CandidateContigs contigs;
  private final LossWindows windows;
  private final Matches matches;
  private final ObjectList<CopyChain> open = new ObjectArrayList<>();
  private final List<CopyChain> blocks = new ArrayList<>();
  private final List<Match> found = new ArrayList<>();
  private int contig = -1;

  MatchFinder(
      int k,
      CandidateContigs contigs,
      IntFunction<SequenceClass> classes,
      LossWindows windows,
      Matches matches) {
    this.k = k;
    this.classes = classes;
    this.contigs = contigs;
    this.windows = windows;
    this.matches = matches;
  }

  @Override
  public void accept(long start, long partnerStart, boolean reverse, Vote vote, double depth) {
    // A k-mer's middle is the same base on either strand.
    long place = start + k / 2;
    long partnerPlace = partnerStart + k / 2;
    if (contig < 0 || place >= contigs.get(contig).end()) {
      endContig();
      contig = contigs.indexAt(place);
    }
    int partner = contig < 0 ? -1 : contigs.indexAt(partnerPlace);
    // Of two copies in one contig, the later is the spare one.
    if (partner < 0 || (partner == contig && place - partnerPlace < MIN_BASES)) {
      return;
    }
    closeBlocksBefore(place - CopyChain.MAX_STEP_BASES);
    if (blocks.size() > MAX_BLOCKS) {
      judgeChainsBefore(place - CopyChain.MAX_ALLELE_BASES);
    }
    CopyChain best = null;
    long minIndel = Long.MAX_VALUE;
    for (CopyChain block : open) {
      if (block.partner == partner
          && block.reverse == reverse
          && block.indelTo(place, partnerPlace) < minIndel) {
        best = block;
        minIndel = block.indelTo(place, partnerPlace);
      }
    }
    if (best == null) {
      best = new CopyChain(partner, reverse, place, partnerPlace);
      open.add(best);
    }
    best.add(place, partnerPlace, vote, depth);
  }

  /** Also to be called after the last pair. */
  void endContig() {
    closeBlocksBefore(Long.MAX_VALUE);
    judgeChainsBefore(Long.MAX_VALUE);
    if (!found.isEmpty()) {
      found.sort(Comparator.comparingLong(Match::start));
      matches.put(contig, found);
    }
    found.clear();
  }

  private void judgeChainsBefore(long place) {
    List<CopyChain> chains = joinBlocks();
    blocks.clear();
    for (CopyChain chain : chains) {
      if (chain.last < place) {
        judge(chain).ifPresent(found::add);
      } else {
        blocks.add(chain);
      }
    }
  }

  private void closeBlocksBefore(long place) {
    int kept = 0;
    for (CopyChain block : open) {
      if (block.last >= place) {
        open.set(kept++, block);
      } else if (block.anchors() >= MIN_BLOCK_ANCHORS) {
        blocks.add(block);
      }
    }
    open.size(kept);
  }

  /** A chain that has grown reaches further back, so the search starts again after each join. */
  private List<CopyChain> joinBlocks() {
    blocks.sort(Comparator.comparingLong(block -> block.first));
    List<CopyChain> chains = new ArrayList<>();
    for (CopyChain block : blocks) {
      CopyChain chain = block;
      for (int before = longestLeadingTo(chain, chains);
          before >= 0;
          before = longestLeadingTo(chain, chains)) {
        chains.get(before).append(chain);
        chain = chains.remove(before);
      }
      chains.add(chain);
    }
    return chains;
  }

  private static int longestLeadingTo(CopyChain next, List<CopyChain> chains) {
    int best = -1;
    for (int i = Math.max(0, chains.size() - MAX_CHAINS_BETWEEN); i < chains.size(); i++) {
      if (chains.get(i).leadsTo(next)
          && (best < 0 || chains.get(i).bases >= chains.get(best).bases)) {
        best = i;
      }
    }
    return best;
  }

  private Optional<Match> judge(CopyChain chain) {
    if (chain.bases < MIN_BASES || chain.anchors() < MIN_ANCHORS) {
      return Optional.empty();
    }
    long shallow = chain.votes(Vote.SHALLOW);
    long misplaced = chain.votes(Vote.MISPLACED);
    long spare = chain.votes(Vote.SPARE) + misplaced;
    long needed = chain.votes(Vote.NEEDED);
    boolean shallowEnough = prevails(shallow + spare, needed, chain) || isDeepByChance(chain);
    if (!shallowEnough || windows.needsItsCopies(chain.first, chain.last)) {
      return Optional.empty();
    }
    long[] flanks = flanks(chain, FLANK_BASES);
    boolean thinFlanks = windows.isOneCopy(flanks);
    boolean oneCopy = thinFlanks || isOneCopy(contig) || isOneCopy(chain.partner);
    if ((oneCopy && !prevails(shallow, spare + needed, chain))
        || (thinFlanks && chain.meanDepth() > MAX_ONE_COPY_RATIO * windows.uniqueDepth(flanks))) {
      return Optional.empty();
    }
    chain.markLast();
    return Optional.of(
        new Match(
            chain.partner,
            chain.reverse,
            2 * misplaced > spare && spare > shallow / 2,
            chain.places.toLongArray(),
            chain.partnerPlaces.toLongArray(),
            lacking(chain)));
  }

  private boolean isOneCopy(int index) {
    return classes.apply(contigs.get(index).sequence()) == SequenceClass.ONE_COPY;
  }

  /**
   * Long reads are a third too deep here and there. That is the likelier reading where the copies
   * lie as an assembler leaves a second allele, and are not much deeper than what is beside them.
   */
  private boolean isDeepByChance(CopyChain chain) {
    Contig own = contigs.get(contig);
    Contig partner = contigs.get(chain.partner);
    boolean atStart = isNear(chain.first, own.start());
    boolean atEnd = isNear(chain.last, own.end());
    boolean partnerAtStart = isNear(chain.partnerStart(), partner.start());
    boolean partnerAtEnd = isNear(chain.partnerEnd(), partner.end());
    boolean typical =
        (atStart && atEnd)
            || (atStart && (chain.reverse ? partnerAtStart : partnerAtEnd))
            || (atEnd && (chain.reverse ? partnerAtEnd : partnerAtStart));
    if (!typical || chain.meanDepth() > MAX_DEPTH_BESIDE_DEEP_FLANKS) {
      return false;
    }
    double beside = windows.uniqueDepth(flanks(chain, LossWindows.NEARBY_BASES));
    return chain.meanDepth() < Math.max(MAX_CHANCE_DEPTH, MAX_FLANK_RATIO * beside);
  }

  /** The start and end of what lies before and after each copy, within its contig. */
  private long[] flanks(CopyChain chain, int width) {
    Contig own = contigs.get(contig);
    Contig partner = contigs.get(chain.partner);
    long partnerStart = chain.partnerStart();
    long partnerEnd = chain.partnerEnd();
    return new long[] {
      Math.max(own.start(), chain.first - width),
      chain.first,
      chain.last,
      Math.min(own.end(), chain.last + width),
      Math.max(partner.start(), partnerStart - width),
      partnerStart,
      partnerEnd,
      Math.min(partner.end(), partnerEnd + width)
    };
  }

  private static boolean isNear(long place, long contigEnd) {
    return Math.abs(place - contigEnd) <= CopyChain.MAX_STEP_BASES;
  }

  /** Most anchors are unclear where a haplotig repeats one copy of a true duplication. */
  private static boolean prevails(long spare, long needed, CopyChain chain) {
    return spare >= MIN_ANCHORS && spare > needed && 4 * spare >= chain.anchors();
  }

  /** What this copy has between the chain's blocks, or just beyond its ends, that is no allele. */
  private long[] lacking(CopyChain chain) {
    Range<Long> own = contigs.get(contig).places();
    LongArrayList lacking = new LongArrayList();
    long before = Math.max(own.lowerEndpoint(), chain.first - Match.UNANCHORED_BASES);
    if (isHomozygous(before, chain.first, chain)) {
      lacking.addAll(LongArrayList.of(before, chain.first));
    }
    for (int bridge : chain.bridges) {
      long start = chain.places.getLong(bridge - 1);
      long end = chain.places.getLong(bridge);
      long from = chain.partnerPlaces.getLong(bridge - (chain.reverse ? 0 : 1));
      long to = chain.partnerPlaces.getLong(bridge - (chain.reverse ? 1 : 0));
      // No read crosses a deletion that is the partner's own fault.
      boolean deleted =
          end - start - (to - from) >= EndCuts.MIN_LOST_KMERS
              && to - from <= CopyChain.MAX_STEP_BASES
              && windows.errorKmers(from - k, to) > 0;
      if (deleted || isHomozygous(start, end, chain)) {
        lacking.addAll(LongArrayList.of(start, end));
      }
    }
    long after = Math.min(own.upperEndpoint(), chain.last + Match.UNANCHORED_BASES);
    if (isHomozygous(chain.last, after, chain)) {
      lacking.addAll(LongArrayList.of(chain.last, after));
    }
    return lacking.toLongArray();
  }

  private boolean isHomozygous(long start, long end, CopyChain chain) {
    return Math.min(end - start, windows.uniqueKmers(start, end)) >= 2 * EndCuts.MIN_LOST_KMERS
        && windows.isHomozygous(start, end, chain.first, chain.last);
  }
}
