package org.merq.accuracy.edits;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.hipparchus.distribution.discrete.BinomialDistribution;
import org.merq.accuracy.dips.Dip;
import org.merq.accuracy.kmers.Change;
import org.merq.accuracy.kmers.ErrorType;
import org.merq.accuracy.kmers.Locus;
import org.merq.accuracy.kmers.ReadKmers;
import org.merq.accuracy.pileup.ReadCall;
import org.merq.accuracy.tracts.Tract;
import org.merq.accuracy.tracts.TractLengths;
import org.merq.accuracy.tracts.TractVerdict;
import org.merq.position.Interval;
import org.merq.position.SequenceSet;

/**
 * An error corrector: finds the edit that the reads' k-mers support. It tries the likely changes
 * first, which is quick and works within repeats too, and else searches their graph. For one
 * thread.
 */
final class ErrorCorrector {
  /** An edit needs this many reads, and one for every {@link #DEPTH_PER_SUPPORT} at its flanks. */
  private static final int MIN_SUPPORT_READS = 2;

  private static final int DEPTH_PER_SUPPORT = 5;

  /** A rival counts if it has this share of the best edit's support. */
  private static final double MIN_RIVAL_SHARE = 0.4;

  /** Support beyond this multiple of the depth, and a few reads, is not of one locus. */
  private static final double MAX_SUPPORT_PER_DEPTH = 1.8;

  private static final int FEW_READS = 3;

  /** The flanks' depth may exceed an allele's support by this factor, as more k-mers must hold. */
  private static final double SUPPORT_LOSS = 1.25;

  /**
   * A repeat's k-mer beside a dip may hold the error too, so a search starts this far before it.
   */
  private static final int BACK_OFF_BASES = 8;

  /** Longer dips, in k-mers' lengths, are not searched, and only their ends are located. */
  private static final int MAX_DIP_LENGTH_IN_K = 8;

  /** Larger changes of a tract are left to the search. */
  private static final int MAX_UNITS = 3;

  private static final double MAX_ALLELE_P_VALUE = 0.001;

  /** An edit with less than this share of the depth leaves room for another haplotype's. */
  private static final double MIN_HOMOZYGOUS_SHARE = 0.7;

  /** The probability that a measured length needs to be safe. */
  private static final double MIN_CERTAINTY = 0.95;

  private final SequenceSet assembly;
  private final ReadKmers reads;
  private final int k;
  private final int safeDepth;

  /** What a dip is: errors, or a junction at the one error's place. */
  record Correction(List<LocatedError> errors, boolean junction) {}

  /** The reads at a candidate place: on its shallower and deeper side, and for its own bases. */
  private record Depths(int shallow, int deep, int support) {
    int minSupport() {
      return Math.max(Math.max(MIN_SUPPORT_READS, support + 1), shallow / DEPTH_PER_SUPPORT);
    }

    boolean isOfOneLocus(int count) {
      return count <= MAX_SUPPORT_PER_DEPTH * deep + FEW_READS;
    }
  }

  private record Choice(Change change, int support, EditFilter filter) {
    Choice with(EditFilter other) {
      return new Choice(change, support, other);
    }
  }

  ErrorCorrector(SequenceSet assembly, ReadKmers reads, int safeDepth) {
    this.assembly = assembly;
    this.reads = reads;
    this.k = reads.k;
    this.safeDepth = safeDepth;
  }

  Correction correct(Dip dip) {
    boolean isLong = dip.length() > (dip.hasBothFlanks() ? (long) MAX_DIP_LENGTH_IN_K * k : k);

    // Compressed reads do not say how long a corrected run of one base would be.
    if (isLong || dip.depth() == Dip.NO_FLANK || assembly.spec().compressed()) {
      return new Correction(withoutEdit(dip, isLong), false);
    }
    Locus locus = Locus.of(assembly, dip.sequence, dip.first - 2L * k, dip.last + 3L * k);
    Depths depths = new Depths(dip.depth(), dip.deeperFlank(), dip.support);
    int first = locus.index(dip.first);
    int last = locus.index(dip.last);
    int from = dip.rightDepth == Dip.NO_FLANK ? first + k - 1 : last;
    int to = dip.leftDepth == Dip.NO_FLANK ? last : first + k - 1;
    Optional<Choice> choice = choose(locus, singleBases(locus.letters(), from, to), depths);
    boolean junction = false;
    if (dip.hasBothFlanks() && !isSettled(choice, depths)) {
      int left = Math.max(0, first - 1 - (dip.rareLeft ? 0 : BACK_OFF_BASES));
      PathSearch search =
          PathSearch.between(reads, locus.letters(), left, last + 1, depths.minSupport());
      choice = reconcile(locus, choice, search, depths);
      junction = search.diverges() && search.exhaustive() && dip.length() <= k;
    }
    if (choice.isEmpty() || isGuessFromRepeat(choice.get(), depths)) {
      return new Correction(withoutEdit(dip, false), junction);
    }
    double depth = Math.min(dip.deeperFlank(), SUPPORT_LOSS * choice.get().support);
    boolean sure =
        depth >= safeDepth
            && isNoAllele(Math.max(dip.support, reads.scale.maxUnlisted), choice.get().support);
    return new Correction(List.of(error(locus, choice.get(), depths, sure)), false);
  }

  /** One of several edits, with more reads than enter the place, would point to a wrong base. */
  private static boolean isGuessFromRepeat(Choice choice, Depths depths) {
    return choice.filter == EditFilter.AMBIGUOUS
        && choice.support > MAX_SUPPORT_PER_DEPTH * depths.shallow + FEW_READS;
  }

  /** A binomial test: whether the reads split too unevenly for two haplotypes. */
  private boolean isNoAllele(int own, int other) {
    int molecules = (int) Math.round((own + other) / reads.scale.dispersion());
    return new BinomialDistribution(molecules, 0.5).cumulativeProbability(own)
        <= MAX_ALLELE_P_VALUE;
  }

  /**
   * An edit is safe if no other has as many reads, or it is one haplotype's and the rest have
   * another.
   */
  LocatedError correct(ReadCall call) {
    Interval place = call.place();
    Locus locus =
        Locus.of(assembly, place.sequence(), place.start() - 2L * k, place.end() + 2L * k);
    boolean sure =
        call.support() * reads.scale.alleles >= MIN_HOMOZYGOUS_SHARE * call.depth()
            && call.support() > 2 * call.own();
    return located(
        locus,
        call.change(locus),
        call.depth(),
        call.own(),
        call.support(),
        true,
        sure ? EditFilter.PASS : EditFilter.AMBIGUOUS);
  }

  LocatedError correct(Tract tract, TractVerdict verdict) {
    Locus locus =
        Locus.of(assembly, tract.sequence(), tract.start() - 2L * k, tract.end() + 2L * k);
    if (verdict.measured().isPresent() && (verdict.change() != 0 || tract.depth() == 0)) {
      return measured(locus, tract, verdict, verdict.measured().get());
    }
    Depths depths = new Depths(tract.depth(), tract.depth(), tract.support());
    Set<Change> changes = new LinkedHashSet<>();
    for (int units = 1; units <= MAX_UNITS; units++) {
      changes.add(tract.resized(locus, -units));
      if (tract.length() + (units == 1 ? 0 : units * tract.unit()) <= k - 2) {
        changes.add(tract.resized(locus, units));
      }
    }
    Optional<Choice> choice = choose(locus, changes, depths);
    if (!isSettled(choice, depths)) {
      int middle = locus.index(tract.start()) + tract.length() / 2;
      PathSearch search =
          PathSearch.between(reads, locus.letters(), middle - k, middle, depths.minSupport());
      choice = reconcile(locus, choice, search, depths);
    }
    boolean sure = verdict.wrong() >= TractVerdict.MIN_EDIT_POSTERIOR;
    return choice
        .map(chosen -> error(locus, chosen, depths, sure))
        .orElseGet(() -> withoutEdit(tract, tract.depth()));
  }

  private LocatedError measured(
      Locus locus, Tract tract, TractVerdict verdict, TractVerdict.Measured seen) {
    int depth = seen.reads() + seen.changedReads();
    if (verdict.change() == 0) {
      return withoutEdit(tract, depth);
    }
    Change change = tract.resized(locus, verdict.change());
    EditFilter filter =
        verdict.wrong() < TractVerdict.MIN_EDIT_POSTERIOR
            ? EditFilter.WEAK
            : seen.certainty() < MIN_CERTAINTY || seen.changedReads() <= seen.reads()
                ? EditFilter.AMBIGUOUS
                : crossCheck(locus, tract, change);
    return located(locus, change, depth, seen.reads(), seen.changedReads(), true, filter);
  }

  /** Whether the assembly and the k-mers allow a length that placed reads measured. */
  private EditFilter crossCheck(Locus locus, Tract tract, Change change) {
    int flanks =
        Math.min(
            reads.count(locus.letters(), locus.index(tract.start()) + 1 - k),
            reads.count(locus.letters(), locus.index(tract.end()) - 1));
    if (TractLengths.flankRecurs(tract, locus, change.size(), flanks < MIN_SUPPORT_READS ? 1 : 0)) {
      return EditFilter.REPEAT;
    }
    boolean refuted =
        isSpanned(locus, change)
            && reads.support(locus.letters(), change, 1) < tract.support() / DEPTH_PER_SUPPORT;
    return refuted ? EditFilter.DISPUTED : EditFilter.PASS;
  }

  private static LocatedError error(Locus locus, Choice choice, Depths depths, boolean sure) {
    EditFilter filter = sure ? choice.filter : EditFilter.WEAK;
    return located(
        locus, choice.change, depths.shallow, depths.support, choice.support, false, filter);
  }

  /** The changes of one base that touch every k-mer of a dip. Substitutions come first. */
  private static Set<Change> singleBases(String letters, int from, int to) {
    Set<Change> changes = new LinkedHashSet<>();
    for (int at = from; at <= to; at++) {
      for (String base : List.of("A", "C", "G", "T", "")) {
        changes.add(Change.of(letters, at, at + 1, base));
      }
    }
    for (int gap = Math.min(from + 1, to); gap <= Math.max(from + 1, to) && from <= to; gap++) {
      for (String base : List.of("A", "C", "G", "T")) {
        changes.add(Change.of(letters, gap, gap, base));
      }
    }
    changes.removeIf(change -> change.size() == 0);
    return changes;
  }

  private Optional<Choice> choose(Locus locus, Set<Change> changes, Depths depths) {
    Map<Change, Integer> supported = new LinkedHashMap<>();
    for (Change change : changes) {
      int support = reads.support(locus.letters(), change, depths.minSupport());
      if (support >= depths.minSupport() && support != ReadKmers.NO_KMER) {
        supported.put(change, support);
      }
    }
    List<Choice> choices = contenders(supported, depths);
    choices.sort(
        Comparator.comparing(Choice::filter)
            .thenComparing(one -> -Math.min(one.support, depths.deep)));
    return choices.stream()
        .findFirst()
        .map(
            one ->
                choices.size() == 1 && isSpanned(locus, one.change)
                    ? one
                    : one.with(EditFilter.AMBIGUOUS));
  }

  /** Whether k-mers fix the length of any repeat that the change lies in. */
  private boolean isSpanned(Locus locus, Change change) {
    int repeat = change.reach(locus.letters()) - change.to();
    int added = change.bases().length();
    return repeat + added <= k - 2 || repeat < Math.min(added, k / 2);
  }

  /**
   * Whether a search could add nothing: the choice has the reads of all haplotypes, or has rivals.
   */
  private static boolean isSettled(Optional<Choice> choice, Depths depths) {
    return choice
        .filter(
            one ->
                one.filter == EditFilter.AMBIGUOUS
                    || (one.filter == EditFilter.PASS
                        && one.support >= MIN_HOMOZYGOUS_SHARE * depths.shallow))
        .isPresent();
  }

  /**
   * The smallest change is the error. A larger one may add a variant of another haplotype or copy
   * nearby; if it differs at the error's own place, it is a rival.
   */
  private Optional<Choice> reconcile(
      Locus locus, Optional<Choice> tried, PathSearch search, Depths depths) {
    List<Choice> choices = contenders(search.changes(), depths);
    choices.sort(Comparator.comparing(one -> one.change.size()));
    Optional<Choice> found = choices.stream().findFirst();
    Optional<Choice> best = isPass(tried) || (tried.isPresent() && !isPass(found)) ? tried : found;
    return best.map(
        one -> {
          boolean unsure =
              !isSpanned(locus, one.change) || (!search.exhaustive() && !best.equals(tried));
          return unsure
                  || choices.stream()
                      .anyMatch(other -> one.change.isRivalledBy(other.change, locus.letters()))
              ? one.with(EditFilter.AMBIGUOUS)
              : one;
        });
  }

  private static List<Choice> contenders(Map<Change, Integer> supports, Depths depths) {
    int best = Math.min(depths.deep, supports.values().stream().reduce(0, Math::max));
    List<Choice> choices = new ArrayList<>();
    supports.forEach(
        (change, support) -> {
          if (support >= MIN_RIVAL_SHARE * best) {
            EditFilter filter = depths.isOfOneLocus(support) ? EditFilter.PASS : EditFilter.REPEAT;
            choices.add(new Choice(change, support, filter));
          }
        });
    return choices;
  }

  private static boolean isPass(Optional<Choice> choice) {
    return choice.filter(one -> one.filter == EditFilter.PASS).isPresent();
  }

  private static LocatedError withoutEdit(Tract tract, int depth) {
    return new LocatedError(tract.place(), depth, tract.type(), Optional.empty());
  }

  /** The bases that may be wrong; of a long dip or one at an end, those at each flank. */
  private List<LocatedError> withoutEdit(Dip dip, boolean isLong) {
    if (dip.hasBothFlanks() && !isLong) {
      long start = Math.min(dip.entryStart, dip.exitStart);
      return List.of(withoutEdit(dip, start, Math.max(dip.entryEnd, dip.exitEnd)));
    }
    List<LocatedError> errors = new ArrayList<>();
    if (dip.leftDepth != Dip.NO_FLANK) {
      errors.add(withoutEdit(dip, dip.entryStart, dip.entryEnd));
    }
    if (dip.rightDepth != Dip.NO_FLANK) {
      errors.add(withoutEdit(dip, dip.exitStart, dip.exitEnd));
    }
    return errors;
  }

  private LocatedError withoutEdit(Dip dip, long start, long end) {
    ErrorType type = assembly.spec().compressed() ? ErrorType.UNKNOWN : ErrorType.COMPLEX;
    return new LocatedError(
        new Interval(dip.sequence, start, end), dip.depth(), type, Optional.empty());
  }

  /** The error that a change corrects. An indel's interval is the repeat that it lies in. */
  private static LocatedError located(
      Locus locus,
      Change change,
      int depth,
      long before,
      long after,
      boolean placed,
      EditFilter filter) {
    String letters = locus.letters();
    long origin = locus.origin();
    // An indel takes the base before it into both alleles; at a sequence's start, the one after.
    int from = change.isIndel() ? Math.max(0, change.from() - 1) : change.from();
    int to = change.isIndel() && change.from() == 0 ? change.to() + 1 : change.to();
    String there = letters.substring(from, to);
    String changed =
        letters.substring(from, change.from())
            + change.bases()
            + letters.substring(change.to(), to);
    Edit edit = new Edit(origin + from, there, changed, before, after, placed, filter);
    int end = change.reach(letters);
    int start = end == change.from() ? from : change.from();
    return new LocatedError(
        new Interval(locus.sequence(), origin + start, origin + Math.max(start + 1, end)),
        depth,
        change.type(letters),
        Optional.of(edit).filter(unused -> there.indexOf('N') < 0));
  }
}
