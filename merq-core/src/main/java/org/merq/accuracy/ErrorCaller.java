package org.merq.accuracy;

import com.google.common.collect.AbstractIterator;
import com.google.common.collect.Iterators;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.merq.position.SequenceSet;
import org.merq.sort.LongSpill;

/** Sorts one assembly's dips into errors and holes, once its scan is over. */
final class ErrorCaller {
  /** An edit needs this many reads, and one for every {@link #DEPTH_PER_SUPPORT} at its flanks. */
  private static final int LEAST_SUPPORT = 2;

  private static final int DEPTH_PER_SUPPORT = 10;

  private final SequenceSet assembly;
  private final int k;
  private final LongSpill dips;
  private final ErrorEstimator estimator;

  ErrorCaller(SequenceSet assembly, LongSpill dips, ErrorEstimator estimator) {
    this.assembly = assembly;
    this.k = assembly.spec().k();
    this.dips = dips;
    this.estimator = estimator;
  }

  /** The candidate edits, in the order in which {@link #call} takes their supports. */
  Iterator<byte[]> spellings() {
    return Iterators.concat(Iterators.transform(dips(), dip -> spellings(dip).iterator()));
  }

  ErrorCalls call(LongSpill.Reader supports, ErrorSink sink) {
    WorstWindows windows = new WorstWindows(assembly);
    Holes holes = new Holes(sink);
    long errors = 0;
    for (Iterator<Dip> in = dips(); in.hasNext(); ) {
      Dip dip = in.next();
      if (estimator.isError(dip)) {
        List<LocatedError> located = new ArrayList<>();
        for (Site site : Site.of(dip, k)) {
          located.add(locate(dip, site, supports));
        }
        located.forEach(sink::error);
        windows.add(dip, located);
        errors += located.size();
      } else if (dip.unsupported > 0) {
        holes.add(dip);
      }
    }
    holes.flush();
    return new ErrorCalls(errors, holes.count, windows.finish());
  }

  private Iterator<Dip> dips() {
    LongSpill.Reader in = dips.reader();
    return new AbstractIterator<>() {
      @Override
      protected @Nullable Dip computeNext() {
        return in.hasNext() ? Dip.read(in) : endOfData();
      }
    };
  }

  private List<byte[]> spellings(Dip dip) {
    List<byte[]> spellings = new ArrayList<>();
    for (Site site : estimator.isError(dip) ? Site.of(dip, k) : List.<Site>of()) {
      for (Site.Anchor anchor : anchors(site)) {
        spellings.add(new Candidates(assembly, dip.sequence, site, anchor).spell());
      }
    }
    return spellings;
  }

  /** Compressed reads do not say how long a corrected run of one base would be. */
  private List<Site.Anchor> anchors(Site site) {
    return assembly.spec().compressed() ? List.of() : site.anchors();
  }

  /** In a repeat the two anchors may lead to different copies, and then neither edit is named. */
  private LocatedError locate(Dip dip, Site site, LongSpill.Reader supports) {
    List<LocatedError> mended = new ArrayList<>();
    for (Site.Anchor anchor : anchors(site)) {
      mend(dip, site, anchor, supports).ifPresent(mended::add);
    }
    boolean agreed =
        !mended.isEmpty() && mended.get(0).start() == mended.get(mended.size() - 1).start();
    return agreed
        ? mended.get(0)
        : new LocatedError(dip.sequence, site.start(), site.end(), dip.depth(), Optional.empty());
  }

  /** Takes the supports of an anchor's candidates, and applies the best if it has enough. */
  private Optional<LocatedError> mend(
      Dip dip, Site site, Site.Anchor anchor, LongSpill.Reader supports) {
    int best = 0;
    long most = 0;
    for (int candidate = 0; candidate < Candidates.COUNT; candidate++) {
      long support = supports.next();
      if (support > most) {
        most = support;
        best = candidate;
      }
    }
    if (most < Math.max(LEAST_SUPPORT, dip.depth() / DEPTH_PER_SUPPORT)) {
      return Optional.empty();
    }
    Candidates candidates = new Candidates(assembly, dip.sequence, site, anchor);
    return Optional.of(candidates.locate(best, most, dip.sequence, dip.depth()));
  }

  /** Joins the holes whose bases overlap. */
  private static final class Holes {
    private final ErrorSink sink;
    private @Nullable Dip open;
    private long count;

    Holes(ErrorSink sink) {
      this.sink = sink;
    }

    void add(Dip dip) {
      if (open != null && open.sequence == dip.sequence && dip.start <= open.end) {
        open.append(dip);
      } else {
        flush();
        open = dip;
      }
    }

    void flush() {
      if (open != null) {
        sink.hole(open.sequence, open.start, open.end);
        count++;
      }
    }
  }
}
