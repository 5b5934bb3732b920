package org.merq.structure;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.merq.placement.Molecules;
import org.merq.placement.PackedAssemblies;
import org.merq.placement.ReadMismatches;
import org.merq.run.Job;
import org.merq.run.Monitor;
import org.merq.sort.Spill;

class SequenceSpillTest {
  @ParameterizedTest
  @ValueSource(longs = {1 << 16, 1 << 26})
  void eachSequenceGetsItsOwnRecordsInBatchesOfAnySize(long memory, @TempDir Path folder) {
    List<String> sequences = Collections.nCopies(30, "ACGT".repeat(50));
    try (Job job = new Job(1, memory, folder, Monitor.SILENT)) {
      var sets =
          List.of(Molecules.set(sequences, false, job), Molecules.set(sequences, false, job));
      PackedAssemblies packed = PackedAssemblies.of(sets, 1);
      try (ReadEvidence evidence = new ReadEvidence(packed, job)) {
        for (int offset = 0; offset < 100; offset++) {
          for (int sequence = 0; sequence < sequences.size(); sequence += 2) {
            evidence.aligned.add(PackedRange.at(packed.start(1, sequence) + offset));
          }
        }
        var reader = evidence.aligned.reader(1, job);
        for (int sequence = 0; sequence < sequences.size(); sequence++) {
          long start = packed.start(1, sequence);
          assertThat(reader.apply(sequence))
              .isEqualTo(
                  LongStream.range(start, start + (sequence % 2 == 0 ? 100 : 0))
                      .mapToObj(PackedRange::at)
                      .toList());
        }
        assertThat(evidence.aligned.reader(0, job).apply(0)).isEmpty();
      }
    }
  }

  @Test
  void marksSurviveTheDiskWithTheirHighestBit(@TempDir Path folder) {
    ReadMismatches read =
        new ReadMismatches(64, 2_000_000, true, new int[] {-5, 7, -9}, new byte[] {1, -2, 3});
    try (Job job = new Job(1, 1 << 26, folder, Monitor.SILENT);
        var spill = new Spill<>(job.scratch(), ReadMismatches::write, ReadMismatches::read)) {
      spill.add(read);
      spill.add(read);
      assertThat(spill).usingRecursiveFieldByFieldElementComparator().containsExactly(read, read);
    }
  }
}
