package org.merq.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.merq.run.MemoryLedger.Need;

class MemoryLedgerTest {
  private static final long MEGABYTES = 1 << 20;

  @TempDir Path folder;

  @Test
  void aStepSeesWhatIsLeftUntilTheBytesAreGivenBack() {
    try (Job job = new Job(2, 100 * MEGABYTES, folder, Monitor.SILENT)) {
      MemoryLedger.Reservation held = job.ledger().reserve(new Need("the anchors", 60 * MEGABYTES));
      assertThat(job.mapShares(2, (task, share) -> share.memory())).containsOnly(20 * MEGABYTES);
      held.close();
      assertThat(job.memory()).isEqualTo(100 * MEGABYTES);
    }
  }

  @Test
  void whatDoesNotFitIsRefusedByNameWithASizeThatSuffices() {
    List<Need> needs =
        List.of(new Need("the anchors", 150 * MEGABYTES), new Need("the tracts", 50 * MEGABYTES));
    try (Job small = new Job(1, 180 * MEGABYTES, folder, Monitor.SILENT);
        Job named = Job.within(465 * MEGABYTES, 1, folder, Monitor.SILENT)) {
      small.ledger().reserve(needs.get(0));
      assertThatThrownBy(() -> small.ledger().reserve(needs.get(1)))
          .hasMessageContainingAll("the anchors", "the tracts", "--memory 465M");
      named.ledger().requireRoom(needs);
    }
  }
}
