package org.merq.contiguity;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Consumer;
import org.merq.position.Interval;
import org.merq.run.Job;
import org.merq.run.Monitor;

/** Scans sequences in pieces of random sizes. */
final class Scans {
  private Scans() {}

  static Contiguity of(
      List<String> sequences, Optional<Motif> motif, Path folder, Consumer<Interval> gaps) {
    Random random = new Random(1);
    try (Job job = new Job(1, 1 << 20, folder, Monitor.SILENT)) {
      ContiguityScan scan = new ContiguityScan(motif, job.scratch());
      for (String sequence : sequences) {
        byte[] letters = sequence.getBytes(US_ASCII);
        for (int from = 0; from < letters.length; ) {
          int to = Math.min(letters.length, from + random.nextInt(1 << random.nextInt(18)));
          scan.add(letters, from, to);
          from = to;
        }
        scan.endSequence();
      }
      scan.gaps().forEach(gaps);
      return scan.finish();
    }
  }
}
