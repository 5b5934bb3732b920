package org.merq.fix;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.merq.fix.FixRun.edit;
import static org.merq.fix.FixRun.misassembly;
import static org.merq.fix.FixRun.removal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.merq.run.InputException;
import org.merq.run.Job;
import org.merq.run.Monitor;

class FixerTest {
  @TempDir Path folder;

  @Test
  void withoutChangesTheFileStaysAsItWas() throws IOException {
    for (String fasta :
        new String[] {
          ">a caf\u00e9\tx=1 \nACG\n>empty\n>b\nacgtN\nNNRYa\nc\n",
          ">a\nACGT\n>long one\n" + "ACGTT".repeat(400_000) + "\n",
          ">a " + "x".repeat(600_000) + "\nACGT\n>last described\n"
        }) {
      FixRun run = FixRun.of(folder, fasta, Map.of());
      assertThat(run.text("new.fa")).isEqualTo(fasta);
      assertThat(run.text("new.removed.fa")).isEmpty();
    }
  }

  @Test
  void windowsTextGivesTheSameAssembly() throws IOException {
    String edits = "\ufeff" + edit("a", 1, "C", "T").replace("\n", "\r\n");
    String fasta = "\u00ef\u00bb\u00bf>a one\r\nACG\r\nT\r\n";
    assertThat(FixRun.of(folder, fasta, Map.of(FixAction.EDIT, edits)).text("new.fa"))
        .isEqualTo(">a one\nATG\nT\n");
  }

  @Test
  void onlyPassingEditsAreMadeAndTheyFollowTheMask() throws IOException {
    String edits =
        "##fileformat=VCFv4.2\n"
            + edit("_#a", 0, "A", "AT")
            + edit("_#a", 2, "G", "C").replace("PASS", "weak")
            + edit("_#a", 4, "A", "AGG")
            + edit("_#a", 6, "GT", "G");
    FixRun run = FixRun.of(folder, ">#a\nACGTacgtA\n", Map.of(FixAction.EDIT, edits));
    assertThat(run.text("new.fa")).isEqualTo(">#a\nATCGTaggcgA\n");
    assertThat(run.changes().get(2))
        .containsSubsequence("4", "5", "edit", "t", "applied", "A", "AGG", "5", "TYPE=t");
  }

  @Test
  void removedSequenceIsKeptAsideAndRefusalsAreListed() throws IOException {
    FixRun run =
        FixRun.of(
            folder,
            ">a x\nAACCGGTT\n>b y\nCCCC\n>c\nGGGG\n",
            Map.of(
                FixAction.PURGE,
                removal("a", 0, 2, "drop")
                    + removal("b", 0, 4, "drop")
                    + removal("c", 0, 4, "loses-kmers"),
                FixAction.EDIT,
                edit("b", 1, "C", "T"),
                FixAction.BREAK,
                misassembly("b", 1, 3, "misjoin") + misassembly("c", 1, 3, "inversion")));
    assertThat(run.text("new.fa")).isEqualTo(">a x\nCCGGTT\n>c\nGGGG\n");
    assertThat(run.text("new.removed.fa")).isEqualTo(">a:1-2 x\nAA\n>b y\nCCCC\n");
    assertThat(run.changes())
        .extracting(row -> row.get(7))
        .containsExactly(
            "NA",
            "NA",
            "in-removed-sequence",
            "in-removed-sequence",
            "loses-kmers",
            "not-a-misjoin");
    assertThat(run.repairs()).isEqualTo(new Repairs(checksumOf("new.fa"), 0, 2, 6, 0, 4, Set.of()));
  }

  @Test
  void aBreakFallsInTheMiddleOrTakesItsGapAndPartsGetFreeNames() throws IOException {
    FixRun run =
        FixRun.of(
            folder,
            ">a x\nAAAACCCCNNNGG\n>a_part2\nT\n",
            Map.of(
                FixAction.BREAK,
                misassembly("a", 1, 7, "misjoin") + misassembly("a", 8, 11, "misjoin"),
                FixAction.EDIT,
                edit("a", 2, "A", "T")));
    assertThat(run.text("new.fa"))
        .isEqualTo(">a_part1 x\nAATA\n>a_part3 x\nCCCC\n>a_part4 x\nGG\n>a_part2\nT\n");
  }

  @Test
  void thePartsOfABrokenSequenceLoseTheTagsOfTheWholeMolecule() throws IOException {
    String fasta =
        ">a [organism=Mus] [chromosome=1] [topology=circular]\nAACC\n>b [chromosome=2]\nGG\n";
    FixRun run =
        FixRun.of(folder, fasta, Map.of(FixAction.BREAK, misassembly("a", 1, 3, "misjoin")));
    assertThat(run.text("new.fa"))
        .isEqualTo(
            ">a_part1 [organism=Mus]\nAA\n>a_part2 [organism=Mus]\nCC\n>b [chromosome=2]\nGG\n");
  }

  @Test
  void noBreakIsMadeAtAGapThatPurgingCloses() throws IOException {
    FixRun run =
        FixRun.of(
            folder,
            ">a\nAANNCCNNGG\n",
            Map.of(
                FixAction.PURGE, removal("a", 2, 6, "drop"),
                FixAction.BREAK, misassembly("a", 6, 8, "misjoin")));
    assertThat(run.text("new.fa")).isEqualTo(">a\nAANNGG\n");
  }

  @Test
  void tracksThatDoNotFitTheAssemblyAreRefusedByLine() {
    refuses(
        FixAction.PURGE,
        removal("a", 2, 4, "drop"),
        "line 1: this would cut a:3-4 from the middle");
    refuses(FixAction.PURGE, removal("a", 2, 9, "drop"), "line 1: a has only 8 bases");
    refuses(FixAction.PURGE, removal("a", 0, 4, "yes"), "'yes' is not a verdict");
    refuses(FixAction.PURGE, "a\t0\t4\n", "found 3 columns");
    refuses(FixAction.EDIT, edit("a", 0, "C", "T"), "line 1: the assembly has A there");
    refuses(FixAction.EDIT, edit("a", 0, "A", "<DEL>"), "plain bases");
    refuses(
        FixAction.EDIT,
        edit("a", 4, "G", "T") + edit("a", 0, "A", "T"),
        "line 2: the lines are not");
    refuses(FixAction.BREAK, misassembly("z", 1, 2, "misjoin"), "'z' is not in the assembly");
    refuses(FixAction.BREAK, misassembly("a", -1, 2, "misjoin"), "'-1' is not a position");
  }

  private void refuses(FixAction action, String track, String message) {
    assertThatThrownBy(() -> FixRun.of(folder, ">a\nAACCGGTT\n", Map.of(action, track)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(action.label() + ".txt")
        .hasMessageContaining(message);
  }

  private String checksumOf(String file) {
    try (Job job = new Job(1, 16 << 20, folder, Monitor.SILENT);
        SourceAssembly written = new SourceAssembly(folder.resolve(file), job)) {
      return written.checksum();
    }
  }
}
