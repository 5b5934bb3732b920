package org.merq.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Maps;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.merq.cli.golden.GoldenInputs;
import org.merq.io.AtomicFile;

/** Every command, against files at its output paths that are not its own to replace. */
class GuardTest {
  private static final String STRANGER = ">mine\nACGTTGCAAGGCTTAACCGGATATCG\n";

  @TempDir static Path inputs;
  @TempDir Path root;

  @BeforeAll
  static void prepare() throws IOException {
    GoldenInputs.write(inputs);
    for (String name : List.of("child", "mother", "father")) {
      ok("count IN/" + name + ".fa -o IN/" + name + ".kdb", inputs);
    }
    ok("dump IN/child.kdb -o IN/dump.txt", inputs);
    ok("hist IN/child.kdb -o IN/child.hist", inputs);
    ok("hapmers IN/mother.kdb IN/father.kdb IN/child.kdb -o IN/markers", inputs);
    ok("profile IN/child.kdb -o IN/profile", inputs);
    for (String name : List.of("hap1", "hap2")) {
      ok("eval IN/child.kdb IN/" + name + ".fa --skip plots -o IN/" + name, inputs);
    }
  }

  static List<String> commands() {
    String markers = " IN/markers/mother.hapmer.kdb IN/markers/father.hapmer.kdb ";
    return List.of(
        "count IN/inbred.fa -o OUT/x",
        "import IN/dump.txt -o OUT/x",
        "hist IN/child.kdb -o OUT/x",
        "dump IN/child.kdb -o OUT/x.gz",
        "export IN/child.kdb --format yak -o OUT/x",
        "export IN/child.kdb --format fastk -o OUT/x",
        "export IN/child.kdb --format meryl -o OUT/x",
        "calc greater-than 3 IN/child.kdb output OUT/x",
        "calc histogram IN/child.kdb -o OUT/x",
        "lookup IN/child.kdb IN/hap1.fa -o OUT/x",
        "lookup IN/child.kdb IN/pairs_1.fq IN/pairs_2.fq --include -o OUT/1.fq --output2 OUT/2.fq",
        "screen IN/hap1.fa --reads IN/child.fa -o OUT/x",
        "compare IN/mother.kdb IN/child.kdb -o OUT",
        "gc IN/child.kdb -o OUT",
        "smudge IN/child.kdb -o OUT",
        "profile IN/child.kdb -o OUT",
        "genomescope -i IN/child.hist -k 21 -o OUT",
        "hapmers IN/mother.kdb IN/father.kdb IN/child.kdb -o OUT",
        "bin --hapmers" + markers + "IN/long.fa -o OUT",
        "eval IN/child.kdb IN/hap1.fa --hapmers" + markers + "-o OUT",
        "merqury IN/child.kdb IN/hap1.fa OUT/x",
        "merquryfk IN/child.kdb IN/hap1.fa OUT/x",
        "fix IN/hap1 -o OUT",
        "report IN/hap1 -o OUT",
        "report IN/hap1 IN/hap2 -o OUT",
        "plot IN/profile -o OUT");
  }

  @Test
  void theCommandsAboveAreAllThatWriteFiles() {
    Set<String> tried =
        commands().stream().map(line -> line.split(" ", 2)[0]).collect(Collectors.toSet());
    assertThat(Commands.NAMES)
        .filteredOn(name -> !tried.contains(name))
        .noneMatch(name -> MerqRun.ok(name, "--help").out().contains("--output"));
  }

  @ParameterizedTest
  @MethodSource("commands")
  void aStrangersFileAtAnyOutputPathIsKept(String command) throws IOException {
    Path first = root.resolve("first");
    ok(command, first);
    List<Path> outputs = outputs(first);
    assertThat(outputs).isNotEmpty();
    // Of meryl's 129 files, and of a series of plots, one stands for those of its ending.
    Map<String, Path> chosen = new TreeMap<>();
    outputs.forEach(
        file -> chosen.put(file.toString().replaceAll("0x[01]+|[^/]*(?=\\.png)", ""), file));
    for (Path output : chosen.values()) {
      Path fresh = Files.createTempDirectory(root, "fresh");
      Files.createDirectories(fresh.resolve(output).getParent());
      assertKept(Files.writeString(fresh.resolve(output), STRANGER), command, fresh);
    }
    for (Path output : outputs) {
      byte[] own = Files.readAllBytes(first.resolve(output));
      FileTime written = Files.getLastModifiedTime(first.resolve(output));
      assertKept(Files.writeString(first.resolve(output), STRANGER), command, first);
      Files.setLastModifiedTime(Files.write(first.resolve(output), own), written);
    }
  }

  @ParameterizedTest
  @MethodSource("commands")
  void aSecondRunReplacesItsOwnOutputsAndKeepsThemPrivate(String command) throws IOException {
    ok(command, root);
    List<Path> outputs = outputs(root);
    for (Path output : outputs) {
      Files.setPosixFilePermissions(
          root.resolve(output), PosixFilePermissions.fromString("rw-------"));
      Files.setPosixFilePermissions(
          root.resolve(output).getParent(), PosixFilePermissions.fromString("rwx------"));
    }
    ok(command, root);
    assertThat(outputs(root)).isEqualTo(outputs);
    for (Path output : outputs) {
      assertThat(mode(root.resolve(output))).as("%s", output).isEqualTo("rw-------");
      assertThat(mode(root.resolve(output).getParent())).as("%s", output).isEqualTo("rwx------");
    }
  }

  @ParameterizedTest
  @CsvSource({
    "count IN/mother.fa -o OUT/x, count IN/father.fa -o OUT/x",
    "count IN/mother.fa -o OUT/x, export IN/mother.fa --format yak -o OUT/x",
    "hist IN/child.kdb -o OUT/x, dump IN/child.kdb -o OUT/x",
    "fix IN/hap1 -o OUT, fix IN/hap2 -o OUT",
    "eval IN/child.kdb IN/hap1.fa --skip plots -o OUT, eval IN/child.kdb IN/hap2.fa -o OUT",
    "eval IN/child.kdb IN/hap2.fa --skip plots -o OUT, report IN/hap1 -o OUT",
    "report IN/hap1 -o OUT, report IN/hap2 -o OUT",
    "profile IN/mother.kdb -o OUT, plot IN/profile -o OUT",
    "eval IN/child.kdb IN/hap1.fa --skip plots -o OUT, eval IN/child.kdb IN/hap1.fa --busco OUT/summary.json -o OUT"
  })
  void anotherRunsResultIsKept(String earlier, String later) throws IOException {
    ok(earlier, root);
    Map<Path, String> before = checksums();
    assertThat(run(later, root).code()).isNotZero();
    assertThat(checksums()).isEqualTo(before);
  }

  @Test
  void merqurysPrefixesShareItsUnprefixedFilesOnlyOnTheSameReads() throws IOException {
    ok("merqury IN/child.kdb IN/hap1.fa OUT/first", root);
    ok("merqury IN/child.kdb IN/hap1.fa IN/hap2.fa OUT/second", root);
    Map<Path, String> before = checksums();
    assertThat(run("merqury IN/mother.kdb IN/hap1.fa OUT/third", root).err())
        .contains("hap1_only", "other inputs");
    assertThat(checksums()).isEqualTo(before);
  }

  @Test
  void aSummaryOfBuscoIsNoOutput() throws IOException {
    Path busco =
        Files.writeString(root.resolve("summary.json"), "C:93.0%[S:92.0%,D:1.0%],F:3%,M:4%,n:100");
    assertThat(run("eval IN/child.kdb IN/hap1.fa --busco OUT/summary.json -o OUT", root).err())
        .contains("both an input and an output");
    assertThat(busco).content().startsWith("C:93.0%");
  }

  @Test
  void aCopiedDatabaseIsReplacedOnlyByOneOfTheSameReads() throws IOException {
    Files.copy(inputs.resolve("mother.kdb"), root.resolve("x"));
    assertThat(run("count IN/father.fa -o OUT/x", root).err()).contains("other inputs");
    ok("count -k 25 IN/mother.fa -o OUT/x", root);
  }

  @Test
  void aFolderWhoseListHasOnlyNamesKeepsAnotherAssemblysFix() throws IOException {
    ok("fix IN/hap1 -o OUT", root);
    Files.write(
        root.resolve(".merq-fix.files"), outputs(root).stream().map(Path::toString).toList());
    assertThat(run("fix IN/hap2 -o OUT", root).err()).contains("other inputs");
    assertThat(root.resolve("hap1.fa")).isNotEmptyFile();
    ok("fix IN/hap1 -o OUT", root);
  }

  @Test
  void twoOutputsNeverShareAName() {
    ok(
        "eval IN/child.kdb IN/hap1.fa IN/hap2.fa --label x --label x.removed --skip plots -o OUT/e",
        root);
    assertThat(run("fix OUT/e -o OUT/fixed", root).err())
        .contains("two outputs would be", "x.removed.fa");
    assertThat(root.resolve("fixed")).doesNotExist();
  }

  private static void assertKept(Path stranger, String command, Path folder) {
    MerqRun run = run(command, folder);
    assertThat(stranger).hasContent(STRANGER);
    assertThat(run.code()).as("%s: %s", stranger, run.err()).isNotZero();
    assertThat(run.err()).containsPattern("cannot (replace|write)");
  }

  private Map<Path, String> checksums() throws IOException {
    return Maps.toMap(outputs(root), file -> AtomicFile.checksum(root.resolve(file)));
  }

  private static String mode(Path file) throws IOException {
    return PosixFilePermissions.toString(Files.getPosixFilePermissions(file));
  }

  private static List<Path> outputs(Path folder) throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      return files
          .filter(Files::isRegularFile)
          .filter(file -> !file.getFileName().toString().startsWith(".merq-"))
          .map(folder::relativize)
          .sorted()
          .toList();
    }
  }

  private static MerqRun run(String command, Path out) {
    return MerqRun.of(
        (Object[])
            (command + " --threads=1 --memory=1G")
                .replace("IN/", inputs + "/")
                .replace("OUT", out.toString())
                .split(" ", -1));
  }

  private static void ok(String command, Path out) {
    MerqRun run = run(command, out);
    assertThat(run.code()).as(run.err()).isZero();
  }
}
