package org.merq.lookup;

import java.util.ArrayList;
import java.util.List;
import org.merq.seq.RecordWriter;
import org.merq.seq.SequenceRecord;

/** Where first and second mates go. If the two writers are the same, pairs are interleaved. */
public record FragmentWriter(RecordWriter firsts, RecordWriter seconds) {
  /** Encodes fragments on the calling thread, and returns the step that writes them. */
  public Runnable prepare(List<Fragment> fragments) {
    List<SequenceRecord> forFirsts = new ArrayList<>();
    List<SequenceRecord> forSeconds = firsts.equals(seconds) ? forFirsts : new ArrayList<>();
    for (Fragment fragment : fragments) {
      forFirsts.add(fragment.reads().get(0));
      if (fragment.reads().size() > 1) {
        forSeconds.add(fragment.reads().get(1));
      }
    }
    RecordWriter.Encoded first = firsts.encode(forFirsts);
    RecordWriter.Encoded second = seconds.encode(firsts.equals(seconds) ? List.of() : forSeconds);
    return () -> {
      firsts.write(first);
      seconds.write(second);
    };
  }
}
