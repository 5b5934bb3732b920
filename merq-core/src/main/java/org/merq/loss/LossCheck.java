package org.merq.loss;

import com.google.common.collect.Range;
import com.google.common.collect.RangeSet;
import com.google.common.collect.TreeRangeSet;
import java.nio.file.Path;
import java.util.stream.LongStream;
import org.merq.position.SequenceSet;
import org.merq.run.Job;
import org.merq.sort.LongSpill;

/**
 * Which of the genome's k-mers a repaired assembly lacks, found by looking every k-mer that a
 * change touched up in the finished result.
 *
 * @param harmful the places of the old assembly whose change lost too much
 */
public record LossCheck(long lostKmers, RangeSet<Long> harmful) {
  /** The sets are not compressed, and {@code chains} leads from the first to the second. */
  public static LossCheck of(
      SequenceSet before, SequenceSet after, Path chains, ReadSupport support, Job job) {
    try (LongSpill changes = new LongSpill(job.scratch());
        LongSpill kmers = new LongSpill(job.scratch())) {
      ChainDifferences.find(before, after, chains, changes);
      SequenceSet.KmerAt keep = (kmer, place) -> kmers.add(kmer);
      for (long place : support.errors) {
        before.forEachKmer(support.k, place, place + 1, keep);
      }
      forEachChange(
          changes,
          support.k,
          (start, end, first, last) -> before.forEachKmer(support.k, first, last, keep));
      try (LongSpill answers = KmerLocator.locate(kmers, support.k, after, job)) {
        return judge(changes, kmers, answers, support, after);
      }
    }
  }

  private static LossCheck judge(
      LongSpill changes,
      LongSpill kmers,
      LongSpill answers,
      ReadSupport support,
      SequenceSet after) {
    LongSpill.Reader answer = answers.reader();
    LongSpill.Reader kmer = kmers.reader(support.errors.size(), kmers.size());
    long[] errorsLeft =
        LongStream.range(0, support.errors.size())
            .map(unused -> answer.next())
            .filter(found -> KmerLocator.copies(found) > 0)
            .map(KmerLocator::place)
            .sorted()
            .toArray();
    RangeSet<Long> harmful = TreeRangeSet.create();
    long[] lost = {0};
    forEachChange(
        changes,
        support.k,
        (start, end, first, last) -> {
          ChangeLoss loss = new ChangeLoss(support, after, errorsLeft);
          for (long place = first; place < last; place++) {
            long found = answer.next();
            if (kmer.next() != SequenceSet.NO_KMER) {
              loss.add(place, found);
            }
          }
          loss.finish();
          lost[0] += loss.lostKmers();
          if (loss.isHarmful(end - start)) {
            harmful.add(Range.closed(start, end));
          }
        });
    return new LossCheck(lost[0], harmful);
  }

  /** Takes a change, and the places of the k-mers that it touches and no earlier one does. */
  private interface Touched {
    void accept(long start, long end, long firstKmer, long kmersEnd);
  }

  private static void forEachChange(LongSpill changes, int k, Touched action) {
    long done = 0;
    for (LongSpill.Reader in = changes.reader(); in.hasNext(); ) {
      long start = in.next();
      long end = in.next();
      action.accept(start, end, Math.max(done, start), end + k - 1);
      done = end + k - 1;
    }
  }
}
