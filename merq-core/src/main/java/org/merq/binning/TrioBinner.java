package org.merq.binning;

import com.google.common.collect.Maps;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.merq.db.KmerDatabase;
import org.merq.io.TextOutput;
import org.merq.io.TsvCell;
import org.merq.lookup.FragmentWriter;
import org.merq.lookup.HitCounter;
import org.merq.lookup.ReadHits;
import org.merq.run.Job;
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

  private final HitCounter counter;
  private final long maternalSet;
  private final long paternalSet;
  private final BinRule rule;
  private final Job job;
  private final Map<ReadBin, BinTotals> totals = new EnumMap<>(ReadBin.class);

  /** Every k-mer of the two databases is a marker, whatever its count. */
  public TrioBinner(
      KmerDatabase maternal, KmerDatabase paternal, BinRule rule, SequenceInput reads, Job job) {
    this.counter = HitCounter.ofMarkers(maternal, paternal, reads, job);
    this.maternalSet = maternal.histogram().distinct();
    this.paternalSet = paternal.histogram().distinct();
    this.rule = rule;
    this.job = job;
  }

  /**
   * Bins the libraries, and warns of an outcome that does not look like a trio's.
   *
   * @param perRead gets a table with a row for each read or pair, unless it is null
   */
  public void bin(List<ReadLibrary> libraries, BinFiles files, @Nullable TextOutput perRead) {
    if (perRead != null) {
      perRead.text("read\tbases\tmaternal_markers\tpaternal_markers\tbin").newline();
    }
    for (ReadLibrary library : libraries) {
      counter.run(
          library,
          format -> {
            Map<ReadBin, FragmentWriter> writers =
                Maps.toMap(List.of(ReadBin.values()), bin -> files.writer(bin, library, format));
            return batch -> sort(batch, writers, perRead);
          });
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

  private Runnable sort(
      ReadHits hits, Map<ReadBin, FragmentWriter> writers, @Nullable TextOutput perRead) {
    ReadBatch reads = hits.reads();
    int[] fragments =
        IntStream.range(0, reads.size()).filter(read -> !reads.isSecondMate(read)).toArray();
    Map<ReadBin, BinTotals> sums = new EnumMap<>(ReadBin.class);
    for (int first : fragments) {
      sums.merge(assign(hits, first), BinTotals.of(hits, first), BinTotals::plus);
    }
    List<Runnable> steps = new ArrayList<>();
    writers.forEach(
        (bin, writer) -> steps.add(writer.prepare(reads, read -> assign(hits, read) == bin)));
    return () -> {
      steps.forEach(Runnable::run);
      sums.forEach((bin, sum) -> totals.merge(bin, sum, BinTotals::plus));
      if (perRead != null) {
        Arrays.stream(fragments).forEach(first -> writeRow(hits, first, perRead));
      }
    };
  }

  private ReadBin assign(ReadHits hits, int read) {
    return rule.assign(hits.of(read, 0), maternalSet, hits.of(read, 1), paternalSet);
  }

  private void writeRow(ReadHits hits, int first, TextOutput out) {
    BinTotals row = BinTotals.of(hits, first);
    out.text(TsvCell.escape(hits.reads().name(first))).tab().number(row.bases()).tab();
    out.number(row.maternalMarkers()).tab().number(row.paternalMarkers()).tab();
    out.text(assign(hits, first).label()).newline();
  }

  private void review() {
    BinTotals all = totals();
    BinTotals maternal = totals(ReadBin.MATERNAL);
    BinTotals paternal = totals(ReadBin.PATERNAL);
    if (all.reads() < READS_TO_JUDGE) {
      return;
    }
    if (totals(ReadBin.UNASSIGNED).bases() > MAX_UNASSIGNED * all.bases()) {
      job.warn(
          WarningCode.FEW_READS_ASSIGNED,
          "Under a tenth of the bases went to a parent. The reads are short for parents so alike,"
              + " or the markers are not this child's.");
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
    long minor = maternal.paternalMarkers() + paternal.maternalMarkers();
    if (minor > MAX_MINOR_MARKERS * (all.maternalMarkers() + all.paternalMarkers())) {
      job.warn(
          WarningCode.MIXED_READS,
          "Over a fifth of the markers are in reads that went to the other parent. The reads are"
              + " noisy or chimeric, or the markers are not this child's; try --min-ratio 2.");
    }
  }
}
