package org.merq.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.zip.GZIPOutputStream;
import org.merq.cli.common.Console;

/**
 * Runs the main commands on a tiny trio, so that {@code libexec/share-classes} learns which classes
 * they load. It prints the version of Java, which names the archive of those classes.
 */
final class Rehearsal {
  private static final int GENOME_LENGTH = 20_000;
  private static final int READ_LENGTH = 150;
  private static final int READS_PER_HAPLOTYPE = 2_500;
  private static final double VARIANT_RATE = 0.005;

  /** A word that starts with @ is a file in the rehearsal's folder. */
  private static final List<String> COMMANDS =
      List.of(
          "--help",
          "count -q -o @child.kdb @child.fq.gz",
          "count -q -o @parents.kdb @mother.fq.gz @father.fq.gz",
          "hist @child.kdb",
          "info @child.kdb",
          "eval -q @child.kdb @hap1.fa @hap2.fa -o @results"
              + " --maternal @mother.fq.gz --paternal @father.fq.gz",
          "plot -q @results --dpi 30");

  private final Random random = new Random(1);
  private final Path folder;

  private Rehearsal(Path folder) {
    this.folder = folder;
  }

  /** Works in the folder that the one argument names. */
  public static void main(String[] args) throws IOException {
    run(Path.of(args[0]));
    System.out.println(System.getProperty("java.version"));
  }

  static void run(Path folder) throws IOException {
    new Rehearsal(folder).writeTrio();
    Console console =
        new Console(
            InputStream.nullInputStream(), OutputStream.nullOutputStream(), System.err, false);
    for (String command : COMMANDS) {
      String[] words =
          Arrays.stream(command.split(" ", -1))
              .map(
                  word ->
                      word.startsWith("@") ? folder.resolve(word.substring(1)).toString() : word)
              .toArray(String[]::new);
      if (Merq.run(words, console) != 0) {
        throw new IllegalStateException("failed: merq " + command);
      }
    }
  }

  private void writeTrio() throws IOException {
    String ancestor = mutate("A".repeat(GENOME_LENGTH), 1);
    String maternal = mutate(ancestor, VARIANT_RATE);
    String paternal = mutate(ancestor, VARIANT_RATE);
    // A haplotig, so that the purge has work.
    Files.writeString(
        folder.resolve("hap1.fa"),
        ">a\n"
            + mutate(maternal, VARIANT_RATE / 10)
            + "\n>h\n"
            + paternal.substring(0, GENOME_LENGTH / 5)
            + "\n");
    Files.writeString(
        folder.resolve("hap2.fa"), ">b\n" + mutate(paternal, VARIANT_RATE / 10) + "\n");
    writeReads("child", maternal, paternal);
    writeReads("mother", maternal, ancestor);
    writeReads("father", paternal, ancestor);
  }

  private void writeReads(String sample, String... haplotypes) throws IOException {
    String qualities = "I".repeat(READ_LENGTH);
    Path file = folder.resolve(sample + ".fq.gz");
    try (Writer out =
        new OutputStreamWriter(new GZIPOutputStream(Files.newOutputStream(file)), UTF_8)) {
      for (String haplotype : haplotypes) {
        for (int i = 0; i < READS_PER_HAPLOTYPE; i++) {
          int start = random.nextInt(GENOME_LENGTH - READ_LENGTH);
          String read = mutate(haplotype.substring(start, start + READ_LENGTH), VARIANT_RATE);
          out.write("@read\n" + read + "\n+\n" + qualities + "\n");
        }
      }
    }
  }

  private String mutate(String sequence, double rate) {
    char[] bases = sequence.toCharArray();
    for (int i = 0; i < bases.length; i++) {
      if (random.nextDouble() < rate) {
        bases[i] = "ACGT".charAt(random.nextInt(4));
      }
    }
    return new String(bases);
  }
}
