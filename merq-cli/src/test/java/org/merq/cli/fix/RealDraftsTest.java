package org.merq.cli.fix;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.common.collect.Lists;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.merq.cli.MerqRun;
import org.merq.cli.Results;
import org.merq.testkit.OptIn;
import org.merq.testkit.Programs;

/** Holds the figures of docs/fix.md on what real assemblers made, as minimap2 scores them. */
class RealDraftsTest {
  @TempDir static Path root;
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "draft, 1",
    "five-contigs, 1",
    "six-contigs, 1",
    "polished, 2.5",
    "miniasm, 3",
    "spades, 1"
  })
  void aDraftGetsItsTrueQvAndLosesItsSecondCopiesAlone(String name, double maxMiss)
      throws Exception {
    Path draft = OptIn.reference("../real/assembled/" + name + ".fa.gz");

    JsonObject before = score(draft);
    JsonObject after =
        score(fix(draft, "--check-with", reads("assembled", "hifi"), "--haplotypes=1"));

    assertThat(after.get("lacking").getAsLong()).isLessThan(before.get("lacking").getAsLong() + 50);
    assertThat(after.get("errors").getAsLong())
        .isLessThanOrEqualTo(before.get("errors").getAsLong());
    assertThat(Results.assembly(folder.resolve("out"), 0).get("qv_quoted").getAsDouble())
        .isCloseTo(before.get("qv").getAsDouble(), within(maxMiss));
    assertThat(after.get("breaks").getAsLong()).isZero();
    if (before.get("extra").getAsLong() > 10_000) {
      assertThat(after.get("extra").getAsLong()).isLessThan(before.get("extra").getAsLong() / 1000);
    }
  }

  @Test
  void theTrueContigsOfTheMhcStayAsTheyAre() throws Exception {
    Path contigs = OptIn.reference("../real/mhc/cut1.fa.gz");

    assertThat(Results.fasta(fix(contigs))).isEqualTo(Results.fasta(contigs));
  }

  private Path fix(Path assembly, Object... options) throws Exception {
    Path reads = reads(assembly.getParent().getFileName().toString(), "short");
    Stream<Object> eval =
        Stream.of(
            "eval",
            "--reads",
            reads,
            assembly,
            "--label=asm",
            "--skip=plots",
            "-o",
            folder.resolve("out"));
    MerqRun.ok(Stream.concat(eval, Stream.of(options)).toArray());
    MerqRun.ok("fix", folder.resolve("out"), "-o", folder.resolve("fixed"));
    return folder.resolve("fixed/asm.fa");
  }

  private static Path reads(String set, String platform) throws Exception {
    Path file = root.resolve(set + "." + platform + ".fa");
    return Files.exists(file)
        ? file
        : Files.writeString(file, python(set, "reads.py", platform, 18, 1));
  }

  private static JsonObject score(Path assembly) throws Exception {
    return JsonParser.parseString(python("assembled", "score.py", "truth", assembly))
        .getAsJsonObject();
  }

  /** Runs a tool with a set's two haplotypes as its last arguments. */
  private static String python(String set, String tool, Object... arguments) throws Exception {
    OptIn.clients();
    List<Object> command = Lists.newArrayList("python3", OptIn.reference("../tools/" + tool));
    command.addAll(List.of(arguments));
    Stream.of(1, 2)
        .forEach(
            haplotype ->
                command.add(OptIn.reference("../real/" + set + "/hap" + haplotype + ".fa.gz")));
    return Programs.run(root, command.toArray());
  }
}
