package org.merq.cli.fix;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.io.FileUtils;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.merq.cli.MerqRun;
import org.merq.cli.Results;
import org.merq.testkit.NaiveKmers;
import org.merq.testkit.Programs;
import org.merq.testkit.RandomSample;

/** An assembly with one wrong base and one haplotig, in a folder with an awkward name. */
class FixCommandTest {
  private static final int ERROR = 30_000;

  @TempDir static Path root;
  @TempDir Path folder;
  private static RandomSample sample;
  private static List<String> haplotypes;
  private static String flawed;
  private static Path assembly;
  private static Path before;

  @BeforeAll
  static void evaluate() throws IOException {
    sample = new RandomSample(root.resolve("it's $here"), 3);
    haplotypes = sample.haplotypes(100_000, 0.005, 2);
    sample.reads("reads.fa", 20, haplotypes);
    MerqRun.ok("count", "-o", sample.file("reads.kdb"), sample.file("reads.fa"));
    StringBuilder primary = new StringBuilder(haplotypes.get(0));
    primary.setCharAt(ERROR, primary.charAt(ERROR) == 'A' ? 'C' : 'A');
    flawed =
        fasta(primary.toString()) + ">alt\n" + haplotypes.get(1).substring(50_000, 60_000) + "\n";
    assembly = Files.writeString(sample.file("asm.fa"), flawed);
    before = sample.file("before");
    MerqRun.ok("eval", sample.file("reads.kdb"), "--ploidy=2", assembly, "-o", before);
  }

  @Test
  void repairsAllByDefaultAndItsCommandsShowThatTheJudgeAlsoPolished() throws Exception {
    MerqRun run = MerqRun.ok("fix", before, "-o", folder);
    assertThat(folder.resolve("asm.fa")).hasContent(fasta(haplotypes.get(0)));
    assertThat(assembly).hasContent(flawed);
    assertThat(run.err()).contains("asm: 1 edit, 1 removal of 10,000 bases, 0 breaks");
    List<String> commands = run.out().lines().toList();
    assertThat(commands).hasSize(2).first().asString().contains("--ploidy 2");
    assertThat(run(commands.get(0)).err()).contains("its QV is flattered");
    run(commands.get(1));
    assertThat(folder.resolve("comparison/comparison.tsv")).exists();

    Path again = folder.resolve("again");
    assertThat(MerqRun.ok("fix", folder.resolve("eval"), "-o", again).err())
        .contains("0 edits, 0 removals");
    assertThat(again.resolve("fix.json")).content().contains("reads.kdb");
    sample.reads("held-out.fa", 15, haplotypes);
    Path heldOut = sample.file("held-out.fa");
    assertThat(MerqRun.ok("eval", heldOut, again.resolve("asm.fa"), "-o", again.resolve("e")).err())
        .doesNotContain("flattered");
  }

  @Test
  void doesOnlyWhatIsAskedForAndNamesMissingEvidence() throws IOException {
    assertThat(MerqRun.ok("fix", before, "--purge", "-o", folder).err())
        .contains("0 edits, 1 removal");
    assertThat(folder.resolve("fix.json")).content().contains("\"polished_with\": []");
    refuses(1, "long reads in --check-with", "fix", before, "--break", "-o", folder);
    assertThat(folder.resolve("asm.removed.fa")).content().startsWith(">alt\n");
  }

  @Test
  void choosesChangesByTheIdsOfTheFaults() throws IOException {
    String haplotig =
        Results.rows(before.resolve("faults.tsv")).stream()
            .filter(row -> row.contains("haplotig"))
            .findFirst()
            .orElseThrow()
            .get(0);
    Path ids = Files.writeString(folder.resolve("ids.txt"), "\ufeffid\r\n" + haplotig + "\r\n");
    Path out = folder.resolve("out");

    assertThat(MerqRun.ok("fix", before, "--except", haplotig, "-o", out).err())
        .contains("1 edit, 0 removals");
    assertThat(Results.rows(out.resolve("changes.tsv")))
        .anySatisfy(row -> assertThat(row).contains(haplotig, "not-chosen"));
    assertThat(MerqRun.ok("fix", before, "--only", "@" + ids, "-o", out).err())
        .contains("0 edits, 1 removal");
    refuses(2, "has no fault 'f00'", "fix", before, "--only", haplotig + ",f00", "-o", out);
  }

  @Test
  void polishingIsKnownOfSomeContigsAndInAMergeOfLibraries() throws IOException {
    MerqRun.ok("fix", before, "--edits", "-o", folder);
    Path part =
        Files.writeString(
            folder.resolve("part.fa"),
            ">renamed\n" + NaiveKmers.reverseComplement(haplotypes.get(0)) + "\n");
    sample.reads("more.fa", 15, haplotypes);
    Path merged = folder.resolve("merged.kdb");
    MerqRun.ok(
        "calc", "union-sum", sample.file("reads.kdb"), sample.file("more.fa"), "output", merged);

    assertThat(MerqRun.ok("eval", merged, part, "--skip=plots", "-o", folder.resolve("e")).err())
        .contains("[polished-with-these-reads]");
    assertThat(Results.assembly(folder.resolve("e"), 0).get("qv_quoted").isJsonNull()).isTrue();
  }

  @Test
  void takesTheSameAssemblyFromAnotherFileButNoOtherAssembly() throws IOException {
    Path out = folder.resolve("out");
    Path other = folder.resolve("other.fa");
    for (String text :
        List.of(
            flawed.replace(">alt", ">ALT"), flawed.replaceFirst("ACGT", "ACGA"), flawed + "A")) {
      Files.writeString(other, text);
      refuses(1, "it is not the assembly", "fix", before, "--assembly", other, "-o", out);
      assertThat(out.resolve("asm.fa")).doesNotExist();
    }
    Files.writeString(other, flawed.replace("ACGT", "AC\r\nGT").replace(">alt", ">alt new words"));
    MerqRun.ok("fix", before, "--assembly", other, "-o", out);
    refuses(
        1,
        "no such file",
        "fix",
        before,
        "--assembly",
        folder.resolve("gone.fa"),
        "-o",
        folder.resolve("new"));
    refuses(2, "once for each", "fix", before, "--assembly", other, "--assembly", other, "-o", out);
  }

  @Test
  void neverWritesOverTheAssembly() {
    refuses(2, "both an input and an output", "fix", before, "-o", assembly.getParent());
    assertThat(assembly).hasContent(flawed);
  }

  @Test
  void refusesAFolderThatCannotVouchForItsFindings() throws IOException {
    String summary = Files.readString(before.resolve("summary.json"));
    Path out = folder.resolve("out");
    Files.writeString(folder.resolve("summary.json"), summary.replace("checksums", "x"));
    refuses(1, "does not record which assemblies", "fix", folder, "-o", out);
    String unrelated = "\"warnings\": [{\"code\": \"unrelated-reads\"}], \"x\": [";
    Files.writeString(
        folder.resolve("summary.json"), summary.replace("\"warnings\": [", unrelated));
    refuses(1, "not to be trusted (unrelated-reads)", "fix", folder, "-o", out);
  }

  @Test
  void unevenReadsWithholdThePurge() throws IOException {
    FileUtils.copyDirectory(before.toFile(), folder.toFile());
    String summary = Files.readString(before.resolve("summary.json"));
    String uneven = "\"warnings\": [{\"code\": \"uneven-depth\"}], \"x\": [";
    Files.writeString(folder.resolve("summary.json"), summary.replace("\"warnings\": [", uneven));

    String messages = MerqRun.ok("fix", folder, "-o", folder.resolve("out")).err();

    assertThat(messages).contains("[purge-withheld]", "1 edit, 0 removals");
  }

  @Test
  void anAssemblyFromAPipeIsRepairedFromItsCopy() throws IOException {
    Path piped = folder.resolve("piped");
    Object[] eval = {"eval", sample.file("reads.kdb"), "-", "-o", piped};
    assertThat(MerqRun.withInput(Files.readAllBytes(assembly), eval).code()).isZero();
    assertThat(MerqRun.ok("fix", piped, "-o", folder).err()).contains("stdin: 1 edit, 1 removal");
  }

  private static String fasta(String primary) {
    return ">chr1 the primary\n" + primary + "\n";
  }

  /** Has a shell read the words. */
  private static MerqRun run(String command) throws Exception {
    return MerqRun.ok(
        Programs.run(root, "bash", "-c", "printf '%s\\n' " + command).lines().skip(1).toArray());
  }

  private static void refuses(int code, String message, Object... command) {
    MerqRun run = MerqRun.of(command);
    assertThat(run.err()).contains(message);
    assertThat(run.code()).isEqualTo(code);
  }
}
