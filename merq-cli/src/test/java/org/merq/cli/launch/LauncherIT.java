package org.merq.cli.launch;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What {@code bin/merq} passes to Java, seen through a stand-in that prints its arguments. */
class LauncherIT {
  @TempDir Path folder;

  @BeforeEach
  void layOutAnInstallation() throws Exception {
    Shell.program(folder.resolve("jdk/bin/java"), "printf '%s\\n' \"$@\" \"${_JAVA_OPTIONS:-}\"");
    Shell.ok(
        folder,
        """
        echo 'JAVA_VERSION="17.0.2"' >jdk/release
        mkdir -p 'my merq'/{bin,lib} links
        cp "$CHECKOUT/bin/merq" 'my merq/bin'
        touch -t 202001010000 'my merq/lib/merq-cli.jar'
        ln -s '../my merq/bin/merq' links/first
        ln -s "$PWD/links/first" merq
        """);
  }

  @Test
  void findsItsJarThroughLinksAndPassesArgumentsUnchanged() throws Exception {
    assertThat(arguments("./merq eval 'a b.fa' '' '*'"))
        .containsSequence(
            "-jar", folder.toRealPath() + "/my merq/lib/merq-cli.jar", "eval", "a b.fa", "", "*");
  }

  @ParameterizedTest
  @CsvSource({
    "./merq count -m 512M, 512",
    "./merq count -m512m, 512",
    "./merq count -qm 0.5G, 512",
    "./merq count --memory=0.75GiB, 768",
    "./merq count --memory '0700 MB', 700",
    "./merq count -m 536870912, 512",
    "./merq count -m 512M -- -m 1G, 512",
    "SLURM_MEM_PER_NODE=600 ./merq count, 600",
    "SLURM_MEM_PER_NODE=600 ./merq count -m 400M, 400",
    "SLURM_MEM_PER_NODE=600 ./merq count -m lots, 600",
    "SLURM_MEM_PER_NODE=600 ./merq genomescope -m 1000, 600",
    "SLURM_MEM_PER_CPU=200 SLURM_CPUS_PER_TASK=3 SLURM_CPUS_ON_NODE=8 ./merq count, 600",
    "SLURM_MEM_PER_CPU=200 SLURM_CPUS_ON_NODE=4 ./merq count, 800",
    "LSB_CG_MEMLIMIT=0x25800000 LSB_EFFECTIVE_RSRCREQ='rusage[mem=300.00]' ./merq count, 600",
    "LSB_EFFECTIVE_RSRCREQ='select[mem>9] rusage[tmpmem=5.00:mem=600.00] span[hosts=1]' ./merq, 600",
    "LSB_EFFECTIVE_RSRCREQ='rusage[mem=0.5G]' ./merq count, 512",
    "echo LSF_UNIT_FOR_LIMITS=GB >lsf.conf; LSF_ENVDIR=. LSB_EFFECTIVE_RSRCREQ='rusage[mem=0.75]' ./merq, 768",
    "PBS_RESC_MEM=629145600 ./merq count, 600",
    "ulimit -m 614400; ./merq count, 600",
    "ulimit -m 614400; ./merq count -m 700M, 700",
    "ulimit -v 1536000; ./merq count, 732"
  })
  void theHeapFollowsTheBudget(String command, long mebibytes) throws Exception {
    assertThat(arguments(command))
        .contains(
            "-Dmerq.memory=" + (mebibytes << 20),
            "-Xmx" + (mebibytes - 160 - mebibytes / 32) + "m");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "SLURM_CPUS_PER_TASK=3 NSLOTS=8",
        "LSB_DJOB_NUMPROC=3",
        "LSB_DJOB_NUMPROC=8 LSB_MCPU_HOSTS='node1 3 node2 5 '",
        "NCPUS=3",
        "PBS_NUM_PPN=3 PBS_NP=6",
        "NSLOTS=3",
        "printf 'a 3 all.q UNDEFINED\\nb 5 all.q UNDEFINED\\n' >hosts; PE_HOSTFILE=hosts NSLOTS=8"
      })
  void theThreadsFollowTheJobsShareOfThisHost(String job) throws Exception {
    assertThat(arguments(job + " ./merq count")).contains("-Dmerq.cpus=3");
  }

  @Test
  void readlinkNeedsNoGnuOption() throws Exception {
    Shell.program(
        folder.resolve("bsd/readlink"), "[[ $1 != -* ]] && PATH=${PATH#*:} readlink \"$1\"");
    String linkedJava =
        "unset JAVA_HOME; ln -s ../jdk/bin/java bsd; touch 'my merq/lib/classes-17.0.2.jsa'";
    assertThat(arguments(linkedJava + "; PATH=$PWD/bsd:$PATH ./merq -m 1G"))
        .contains("-Xshare:auto", folder.toRealPath() + "/my merq/lib/merq-cli.jar");
  }

  @Test
  void aSitesHeapSettingIsIgnored() throws Exception {
    assertThat(arguments("_JAVA_OPTIONS=-Xmx9g ./merq")).doesNotContain("-Xmx9g");
  }

  @Test
  void javasTemporaryFolderIsMerqs() throws Exception {
    assertThat(arguments("TMPDIR=jdk ./merq count")).contains("-Djava.io.tmpdir=jdk");
    assertThat(arguments("TMPDIR=jdk ./merq count --tmp 'my merq'"))
        .contains("-Djava.io.tmpdir=my merq");
  }

  @Test
  void savedClassesServeOnlyTheirJavaAndJar() throws Exception {
    String launch = "; ./merq -m 1G";
    String shared = "-Xshare:auto";
    assertThat(arguments("touch 'my merq/lib/classes-25.jsa'" + launch)).doesNotContain(shared);
    assertThat(arguments("touch -t 202101010000 'my merq/lib/classes-17.0.2.jsa'" + launch))
        .contains(shared);
    assertThat(arguments("touch 'my merq/lib/merq-cli.jar'" + launch)).doesNotContain(shared);
  }

  @Test
  void aMissingOrOldJavaIsExplained() throws Exception {
    Shell missing = Shell.run(folder, "JAVA_HOME=/nowhere ./merq");
    assertThat(missing.code()).isEqualTo(1);
    assertThat(missing.err()).contains("/nowhere/bin/java not found", "Java 17");

    Shell old =
        Shell.run(
            folder, "echo 'JAVA_VERSION=\"1.8.0_292\"' >jdk/release; JAVA_HOME=$PWD/jdk ./merq");
    assertThat(old.code()).isEqualTo(1);
    assertThat(old.err()).contains("is Java 1.8.0_292", "Java 17");
  }

  private List<String> arguments(String command) throws Exception {
    Shell shell = Shell.ok(folder, "export JAVA_HOME=$PWD/jdk; " + command);
    assertThat(shell.err()).isEmpty();
    return shell.out().lines().toList();
  }
}
