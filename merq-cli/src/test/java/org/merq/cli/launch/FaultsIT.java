package org.merq.cli.launch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Real faults against the packaged program. None may change or leave a file. */
class FaultsIT {
  /** {@code stall} starts merq and returns once it is at work, waiting for the rest of a pipe. */
  private static final String PRELUDE =
      """
      export MERQ_LIB=$CHECKOUT/merq-cli/target/lib PATH=$CHECKOUT/bin:$PATH TMPDIR=$PWD/run/tmp
      cd run
      stall() {
        rm -f ../pipe; mkfifo ../pipe
        env --default-signal merq "$@" -q <../pipe &
        exec 3>../pipe
        cat a.fa a.fa a.fa a.fa >&3
      }
      """;

  private static final String EVAL = "eval a.kdb b.fa -o out";

  @TempDir static Path folder;
  private static String before;

  @BeforeAll
  static void makeEarlierResults() throws Exception {
    Path run = Files.createDirectories(folder.resolve("run/tmp")).getParent();
    Files.createDirectory(run.resolve("small"));
    StringBuilder bases = new StringBuilder();
    new Random(1).ints(200_000, 0, 4).forEach(base -> bases.append("ACGT".charAt(base)));
    Files.writeString(run.resolve("a.fa"), ">a\n" + bases + "\n");
    Files.writeString(run.resolve("b.fa"), ">b\n" + bases.substring(0, 9000) + "\n");
    Shell.ok(folder, PRELUDE + "merq count -o a.kdb a.fa; cp a.kdb old.kdb; merq " + EVAL);
    before = snapshot();
  }

  @AfterEach
  void nothingHasChanged() throws Exception {
    assertThat(snapshot()).isEqualTo(before);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      ulimit -f 100; merq count -o old.kdb a.fa             | old.kdb: File too large; raise
      ulimit -f 100; merq calc union a.kdb output new.kdb   | new.kdb: File too large; raise
      ulimit -f 100; merq hist a.fa                         | tmp: File too large; raise 'ulimit -f' or use another --tmp
      merq count -o - b.fa >/dev/full                       | standard output: No space left
      merq dump a.kdb >/dev/full                            | standard output: No space left
      merq count -o a.fa b.fa                               | a.fa: merq did not write it
      MERQ_JAVA_OPTS='-Xms8m -Xmx8m -Xmn2m' merq count -o old.kdb a.fa | out of memory; raise --memory
      """)
  void aFailureIsOneLineAboutTheUsersFile(String script, String message) throws Exception {
    assertFails(script, message);
  }

  @Test
  void withoutAFontTheNumbersAreKept() throws Exception {
    String noFont = "MERQ_JAVA_OPTS=-Djava.io.tmpdir=/nowhere";
    assertFails(
        noFont + " merq eval a.kdb b.fa --tmp tmp -o ../no-font",
        "the numbers are complete in ../no-font. To draw from them, run: merq report ../no-font");
    assertThat(folder.resolve("no-font/qv.tsv"))
        .hasSameTextualContentAs(folder.resolve("run/out/qv.tsv"));
    assertThat(run("merq report ../no-font").code()).isZero();
    assertThat(folder.resolve("no-font/report.html")).isNotEmptyFile();
  }

  @Test
  void aFullDiskIsNamed() throws Exception {
    assertFails(onSmallDisk("merq eval a.kdb b.fa -o small/out"), "small/out/");
    assertFails(
        onSmallDisk("merq hist a.fa --tmp small"),
        "small: No space left on device; free some space or use another --tmp");
  }

  @Test
  void aDiskThatIsFullAlreadyIsRefusedBeforeAnyInputIsRead() throws Exception {
    assertFails(
        onSmallDisk("cp a.fa small 2>/dev/null; merq count -o small/a.kdb - </dev/null"),
        "small: No space left");
  }

  @Test
  void tooLittleTemporaryDiskIsForeseen() throws Exception {
    String huge = "printf \">a\\n\" >../huge.fa; truncate -s 1G ../huge.fa;";
    assertThat(
            run(onSmallDisk(huge + " merq count -m 300M --tmp small -o new.kdb ../huge.fa")).err())
        .startsWith("merq: warning [low-disk]: counting may need about 1,0");
  }

  @Test
  void anUnwritableFolderOrFileIsRefused() throws Exception {
    String drop = "$([ $UID != 0 ] || echo setpriv --bounding-set=-dac_override)";
    assumeTrue(run(drop + " true").code() == 0, "root cannot give up its rights here");
    String locked = "trap 'chmod u+w %1$s' EXIT; chmod a-w %1$s; " + drop + " merq %2$s";
    assertFails(locked.formatted("out/tracks", EVAL), "out/tracks: permission denied");
    assertFails(locked.formatted("old.kdb", "count -o old.kdb b.fa"), "old.kdb: permission denied");
  }

  @Test
  void aClosedPipeFailsSilently() throws Exception {
    assertThat(run("set -o pipefail; merq dump -q a.kdb | head -c 1 >/dev/null"))
        .isEqualTo(new Shell(1, "", ""));
  }

  @ParameterizedTest
  @CsvSource({
    "INT, 130, count -o old.kdb a.fa -",
    "TERM, 143, " + EVAL + " -",
    "HUP, 129, eval - b.fa -o new"
  })
  void aSignalEndsTheRunSilently(String signal, int code, String command) throws Exception {
    assertThat(run("stall " + command + "; kill -" + signal + " $!; wait $!"))
        .isEqualTo(new Shell(code, "", ""));
  }

  @Test
  void aSecondRunIsRefusedUntilTheFirstIsKilledAndThenTidiesUp() throws Exception {
    Shell shell =
        run(
            """
        stall %1$s --check-with -
        merq %1$s || echo refused
        kill -KILL $!; wait $! || true
        ls -d {out,tmp}/.merq-tmp-* >/dev/null
        ulimit -n 128
        merq %1$s >/dev/null
        """
                .formatted(EVAL));
    assertThat(shell.code()).as(shell.err()).isZero();
    assertThat(shell.out()).isEqualTo("refused\n");
    assertThat(shell.err()).contains("another merq run is writing to out");
  }

  @Test
  void aFolderFromWhichZstdCannotLoadIsNamed() throws Exception {
    Shell shell =
        run("printf '\\x28\\xb5\\x2f\\xfd' | MERQ_JAVA_OPTS=-Djava.io.tmpdir=missing merq hist -");
    assertThat(shell.code()).isEqualTo(1);
    assertThat(shell.err()).contains("temporary folder missing", "noexec", "--tmp");
  }

  @Test
  void anOutputThatIsRedirectedToTheInputIsRefused() throws Exception {
    Shell shell = run("merq hist - -o b.fa <b.fa");
    assertThat(shell.code()).isEqualTo(2);
    assertThat(shell.err()).contains("b.fa is both an input and an output");
  }

  @Test
  void aNameInAnotherEncodingIsRefusedRatherThanChanged() throws Exception {
    Shell shell = run("merq count -o $'caf\\xe9.kdb' b.fa");
    assertThat(shell.code()).isEqualTo(2);
    assertThat(shell.err()).contains("is not UTF-8");
  }

  @Test
  void aFailingThreadEndsTheRunWhileAnotherWaitsOnAPipe() throws Exception {
    assertFails(
        """
        mkfifo ../idle; exec 3<>../idle; cat b.fa b.fa >&3; echo text >../bad.fa
        timeout 60 merq count -t 2 -o new.kdb ../idle ../bad.fa
        """,
        "bad.fa");
  }

  private static void assertFails(String script, String message) throws Exception {
    Shell shell = run(script);
    assertThat(shell.code()).as(shell.err()).isEqualTo(1);
    assertThat(shell.err().lines().filter(line -> !line.startsWith("merq: "))).isEmpty();
    assertThat(shell.err().lines().filter(line -> line.startsWith("merq: error: ")))
        .singleElement()
        .asString()
        .contains(message)
        .doesNotContain(".merq-tmp");
  }

  /** Mounts 64 KB on the folder {@code small}, for this script alone; leftovers go to stderr. */
  private static String onSmallDisk(String script) throws Exception {
    String mounted = "unshare -rm bash -c 'mount -t tmpfs -o size=64k none small && { %s; }'";
    assumeTrue(run(mounted.formatted("true")).code() == 0, "no private mounts here");
    return mounted.formatted(script + "; code=$?; find small -name \".merq*\" >&2; exit $code");
  }

  private static Shell run(String script) throws Exception {
    return Shell.run(folder, PRELUDE + script);
  }

  private static String snapshot() throws Exception {
    return Shell.ok(folder, "find run -type f -exec cksum {} + -o -print | sort").out();
  }
}
