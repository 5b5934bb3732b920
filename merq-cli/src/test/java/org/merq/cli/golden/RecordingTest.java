package org.merq.cli.golden;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.merq.cli.MerqRun;

class RecordingTest {
  @TempDir Path root;

  @Test
  void additionsPass() throws IOException {
    assertThat(released().differences(extended(40))).isEmpty();
  }

  @Test
  void everyLossChangeAndMoveIsListed() throws IOException {
    Recording broken =
        recording("QV 41\n", "qv\tname\n40\ta\n", "{'qv':41,'k':21,'warnings':[]}", "h1\t0\t8\n");
    assertThat(released().differences(broken))
        .containsExactly(
            "(stdout): QV 40:  -> gone",
            "a.bed: content: h1\\t0\\t9\\n -> h1\\t0\\t8\\n",
            "a.json: .qv: 40 -> 41",
            "a.json: .qv: now before .k",
            "a.json: .warnings[old]: \"m\" -> gone",
            "a.tsv: $1 name: a -> gone",
            "a.tsv: $2 qv: 40 -> gone");
  }

  @Test
  void rewritingTakesOnlyTheChosenFilesAndTheirOldKeys() throws IOException {
    Path saved = root.resolve("saved.txt");
    released().rewritten(extended(41), "a.tsv"::equals).write(saved);
    Recording golden = Recording.read(saved);
    assertThat(golden.files().get("a.tsv")).containsOnlyKeys("$1 name", "$2 qv");
    assertThat(golden.differences(extended(41))).containsExactly("a.json: .qv: 40 -> 41");
  }

  private Recording released() throws IOException {
    return recording(
        "QV 40\n",
        "name\tqv\na\t40\n",
        "{'k':21,'qv':40,'warnings':[{'code':'old','message':'m'}]}",
        "h1\t0\t9\n");
  }

  private Recording extended(int qv) throws IOException {
    String warnings = "[{'code':'new','message':'n'},{'code':'old','message':'m'}]";
    return recording(
        "Contig N50 7\nQV         40\n",
        "name\tqv\tn50\na\t" + qv + "\t7\n",
        "{'k':21,'n50':7,'qv':" + qv + ",'warnings':" + warnings + "}",
        "h1\t0\t9\n");
  }

  private Recording recording(String out, String tsv, String json, String bed) throws IOException {
    Files.writeString(root.resolve("a.tsv"), tsv);
    Files.writeString(root.resolve("a.json"), json);
    Files.writeString(root.resolve("a.bed"), bed);
    return FileFacts.of(new MerqRun(0, out, ""), root);
  }
}
