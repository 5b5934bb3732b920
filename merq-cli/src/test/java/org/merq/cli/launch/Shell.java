package org.merq.cli.launch;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.TimeUnit;

/** The outcome of a bash command, run with none of the test's own environment but PATH. */
record Shell(int code, String out, String err) {
  static final Path CHECKOUT = Path.of("..").toAbsolutePath().normalize();

  /** Runs {@code script} in a folder, which is also its home; $CHECKOUT is the project's root. */
  static Shell run(Path folder, String script) throws IOException, InterruptedException {
    Path out = Files.createTempFile(folder, "shell", ".out");
    Path err = Files.createTempFile(folder, "shell", ".err");
    // From a file, the script's accents do not depend on this JVM's locale.
    Path file = Files.writeString(Files.createTempFile(folder, "shell", ".sh"), script);
    ProcessBuilder builder =
        new ProcessBuilder("bash", "-e", file.toString())
            .directory(folder.toFile())
            .redirectOutput(out.toFile())
            .redirectError(err.toFile());
    Map<String, String> environment = builder.environment();
    environment.keySet().retainAll(Set.of("PATH"));
    environment.put("HOME", folder.toString());
    environment.put("JAVA_HOME", System.getProperty("java.home"));
    environment.put("CHECKOUT", CHECKOUT.toString());
    Process process = builder.start();
    try {
      assertThat(process.waitFor(5, TimeUnit.MINUTES)).as(script).isTrue();
    } finally {
      process.descendants().forEach(ProcessHandle::destroyForcibly);
      process.destroyForcibly();
    }
    return new Shell(process.exitValue(), Files.readString(out), Files.readString(err));
  }

  static Shell ok(Path folder, String script) throws IOException, InterruptedException {
    Shell shell = run(folder, script);
    assertThat(shell.code()).as("%s%n%s", script, shell.err()).isZero();
    return shell;
  }

  /** Writes a stand-in for a program. */
  static void program(Path file, String body) throws IOException {
    Files.createDirectories(file.getParent());
    Files.writeString(file, "#!/usr/bin/env bash\n" + body + "\n");
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rwxr-xr-x"));
  }
}
