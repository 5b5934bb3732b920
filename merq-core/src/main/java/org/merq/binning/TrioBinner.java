package org.merq.binning;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.merq.db.KmerDatabase;
import org.merq.io.TextOutput;
import org.merq.io.TsvCell;
import org.merq.lookup.FragmentWriter;
import org.merq.lookup.HitCounter;
import org.merq.lookup.ReadHits;
import org.merq.run.Job;
import org.merq.run.MerqException;
import org.merq.run.WarningCode;
import org.merq.seq.ReadBatch;
import org.merq.seq.ReadLibrary;
import org.merq.seq.SequenceInput;

/** Sorts reads into {@link ReadBin}s, unchanged and in their order. */
public final class TrioBinner {
  private static final double MAX_UNASSIGNED = 0.9;
  private static final long MAX_IMBALANCE = 4;
  private static final double MAX_MINOR_MARKERS = 0.2;

  /** Fewer reads than this are too few to judge a trio by. */
  private static final long READS_TO_JUDGE = 100;

  /** Some hundreds of long reads, whose errors stand for the library's. A batch is about 1 MB. */
  private static final int BATCHES_TO_LEARN = 16;

  private final HitCounter counter;
  private final int k;
  private final boolean expectsMixture;
  private final long maternalSet;
  private final long paternalSet;
  private final BinRule rule;
  private final Job job;
  private final Map<ReadBin, BinTotals> totals = new EnumMap<>(ReadBin.class);

  /**
   * In the reads with several sites, which alone can mix the parents: all markers, and those of
   * each one's rarer parent.
   */
  private final LongAdder linkedMarkers = new LongAdder();

  private final LongAdder minorMarkers = new LongAdder();

  /** Every k-mer of the two databases is a marker, whatever its count. */
  public TrioBinner(
      KmerDatabase maternal, KmerDatabase paternal, BinRule rule, SequenceInput reads, Job job) {
    this.counter = HitCounter.ofMarkers(maternal, paternal, reads, job);
    this.maternalSet = maternal.histogram().distinct();
    this.paternalSet = paternal.histogram().distinct();
    this.k = maternal.spec().k();
    this.expectsMixture =
        !rule.equals(BinRule.DEFAULT)
            || maternal.provenance().basis().standIn()
            || paternal.provenance().basis().standIn();
    this.rule = rule;
    this.job = job;
  }

  /**
   * Bins the libraries, and warns of an outcome that does not look like a trio's, or refuses it.
   *
   * @param perRead gets a table with a row for each read or pair, unless it is null
   */
  public void bin(List<ReadLibrary> libraries, BinFiles files, @Nullable TextOutput perRead) {
    if (perRead != null) {
      perRead.text("read\tbases\tmaternal_markers\tpaternal_markers\tbin").newline();
    }
    for (ReadLibrary library : libraries) {
      Sorter sorter = new Sorter(perRead);
      counter.run(library, format -> sorter.writingTo(bin -> files.writer(bin, library, format)));
      sorter.learn();
    }
    review();
  }

  public BinTotals totals(ReadBin bin) {
    return totals.getOrDefault(bin, BinTotals.NONE);
  }

  /** The sum over all bins. */
  public BinTotals totals() {
    return totals.values().stream().reduce(BinTotals.NONE, BinTotals::plus);
  }

  /** Sorts one library, whose first batches wait until their errors are learnt. */
  private final class Sorter implements HitCounter.Handler {
    private final @Nullable TextOutput perRead;
    private final Map<ReadBin, FragmentWriter> writers = new EnumMap<>(ReadBin.class);
    private final List<ReadHits> waiting = new ArrayList<>();
    private volatile @Nullable MarkerErrors errors;

    Sorter(@Nullable TextOutput perRead) {
      this.perRead = perRead;
    }

    Sorter writingTo(Function<ReadBin, FragmentWriter> files) {
      Stream.of(ReadBin.values()).forEach(bin -> writers.put(bin, files.apply(bin)));
      return this;
    }

    @Override
    public Runnable prepare(ReadHits batch) {
      MarkerErrors known = errors;
      return known != null ? sort(batch, known) : () -> await(batch);
    }

    private void await(ReadHits batch) {
      waiting.add(batch);
      if (errors != null || waiting.size() == BATCHES_TO_LEARN) {
        learn();
      }
    }

    /** Learns from the batches that wait, unless that is done, and sorts them. */
    void learn() {
      MarkerErrors known = errors;
      if (known == null) {
        List<BinTotals> sample =
            waiting.stream().flatMap(hits -> BinTotals.ofFragments(hits).stream()).toList();
        known = new MarkerErrors(sample, k, maternalSet, paternalSet);
        errors = known;
      }
      for (ReadHits batch : waiting) {
        sort(batch, known).run();
      }
      waiting.clear();
    }

    private Runnable sort(ReadHits hits, MarkerErrors known) {
      ReadBatch reads = hits.reads();
      ReadBin[] bins = new ReadBin[reads.size()];
      Map<ReadBin, BinTotals> sums = new EnumMap<>(ReadBin.class);
      List<BinTotals> fragments = BinTotals.ofFragments(hits);
      int first = 0;
      for (BinTotals fragment : fragments) {
        ReadBin bin = assign(fragment, known);
        Arrays.fill(bins, first, first + (int) fragment.reads(), bin);
        first += (int) fragment.reads();
        sums.merge(bin, fragment, BinTotals::plus);
        if (fragment.markers() > k) {
          linkedMarkers.add(fragment.markers());
          minorMarkers.add(Math.min(fragment.maternalMarkers(), fragment.paternalMarkers()));
        }
      }

      List<Runnable> steps = new ArrayList<>();
      writers.forEach((bin, writer) -> steps.add(writer.prepare(reads, read -> bins[read] == bin)));
      return () -> {
        steps.forEach(Runnable::run);
        sums.forEach((bin, sum) -> totals.merge(bin, sum, BinTotals::plus));

        if (perRead != null) {
          writeRows(reads, fragments, bins, perRead);
        }
      };
    }
  }

  private ReadBin assign(BinTotals fragment, MarkerErrors errors) {
    ReadBin bin =
        rule.assign(
            fragment.maternalMarkers(), maternalSet, fragment.paternalMarkers(), paternalSet);
    return bin == ReadBin.UNASSIGNED || errors.explain(fragment, bin == ReadBin.MATERNAL ? 0 : 1)
        ? ReadBin.UNASSIGNED
        : bin;
  }

  private static void writeRows(
      ReadBatch reads, List<BinTotals> fragments, ReadBin[] bins, TextOutput out) {
    int first = 0;
    for (BinTotals row : fragments) {
      out.text(TsvCell.escape(reads.name(first))).tab().number(row.bases()).tab();
      out.number(row.maternalMarkers()).tab().number(row.paternalMarkers()).tab();
      out.text(bins[first].label()).newline();
      first += (int) row.reads();
    }
  }

  private void review() {
    BinTotals all = totals();
    BinTotals maternal = totals(ReadBin.MATERNAL);
    BinTotals paternal = totals(ReadBin.PATERNAL);
    if (all.reads() < READS_TO_JUDGE) {
      return;
    }
    BinTotals unassigned = totals(ReadBin.UNASSIGNED);
    // Short reads seldom hold both parents' markers, but then few stand out from the errors.
    boolean drowned =
        rule.equals(BinRule.DEFAULT)
            && 2 * unassigned.markers() > Math.max(all.markers(), READS_TO_JUDGE * k);
    if (drowned
        || minorMarkers.sum()
            > MAX_MINOR_MARKERS * Math.max(linkedMarkers.sum(), READS_TO_JUDGE * k)) {
      if (!expectsMixture) {
        throw new MerqException(
            "the reads mix both parents' markers, so these do not tell this child's "
                + "haplotypes apart; make them with merq hapmers from the parents and the child, "
                + "or give --min-ratio 2 to bin the clearest reads all the same");
      }
      job.warn(
          WarningCode.MIXED_READS,
          "Many reads mix both parents' markers, so the bins are not pure. Use markers of"
              + " the true parents, or a higher --min-ratio.");
    }
    if (unassigned.bases() > MAX_UNASSIGNED * all.bases()) {
      job.warn(
          WarningCode.FEW_READS_ASSIGNED,
          "Under a tenth of the bases went to a parent. The reads are short for parents so alike.");
    }
    long fewer = Math.min(maternal.bases(), paternal.bases());
    if (Math.max(maternal.bases(), paternal.bases()) > MAX_IMBALANCE * fewer) {
      job.warn(
          WarningCode.UNEVEN_BINS,
          "One parent got over %d times the other's bases, though a child has half of its genome from"
              + " each. Check the %s markers, unless these reads were selected beforehand.",
          MAX_IMBALANCE,
          maternal.bases() == fewer ? "maternal" : "paternal");
    }
  }
}
