package org.merq.placement;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.merq.run.Job;
import org.merq.run.MerqException;
import org.merq.run.Monitor;

class ReadPassTest {
  @TempDir Path folder;

  @Test
  void tooLittleMemoryIsRefusedWithTheSizeThatSuffices() {
    long tables = 200 << 20;
    try (Job small = new Job(1, tables, folder, Monitor.SILENT);
        Job named = Job.within((long) (0.5 * (1 << 30)), 1, folder, Monitor.SILENT)) {
      int[] seen = {0};

      assertThatThrownBy(() -> run(small, tables, seen))
          .isInstanceOf(MerqException.class)
          .hasMessageContaining("--memory 0.5G");
      run(named, tables, seen);

      assertThat(seen[0]).isEqualTo(1);
    }
  }

  private static void run(Job job, long tables, int[] seen) {
    List<String> sequences = List.of("ACGTTGCA");
    ReadPass pass =
        new ReadPass(
            Molecules.piped(sequences), List.of(Molecules.set(sequences, false, job)), false, job);
    pass.add(() -> tables, assemblies -> () -> read -> seen[0]++);
    pass.run();
  }
}
