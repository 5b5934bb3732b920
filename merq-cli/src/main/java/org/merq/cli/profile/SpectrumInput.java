package org.merq.cli.profile;

import java.io.ByteArrayInputStream;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import org.merq.cli.common.Console;
import org.merq.cli.db.DatabaseOptions;
import org.merq.io.StandardStream;
import org.merq.kmer.KmerSpec;
import org.merq.profile.GenomeProfile;
import org.merq.profile.HistogramFile;
import org.merq.profile.ProfileOptions;
import org.merq.run.InputException;
import org.merq.run.Io;
import org.merq.run.Job;
import org.merq.run.MerqException;
import org.merq.run.UsageException;
import org.merq.run.WarningCode;
import org.merq.seq.Decompression;
import org.merq.source.OpenDatabases;
import org.merq.source.ReadsProfile;
import org.merq.source.Sources;

/** Profiles a histogram file, a database or reads. */
record SpectrumInput(
    DatabaseOptions databases,
    ProfileOptions options,
    boolean findPloidy,
    Job job,
    Console console) {

  /** More than one bzip2 block, which yields nothing until it is whole. */
  private static final int RAW_HEAD_BYTES = 1 << 20;

  /** Tells a histogram from a DB by its content. */
  GenomeProfile fit(List<Path> files) throws IOException {
    Path file = files.get(0);
    boolean stdin = StandardStream.is(file);
    if (files.size() > 1 || (!stdin && cannotBeHistogram(file))) {
      return ofDatabase(files, console);
    }
    try (InputStream opened = stdin ? InputStream.nullInputStream() : openRaw(file)) {
      InputStream raw = stdin ? console.in() : opened;
      // The other readNBytes of a FileInputStream seeks, which a pipe refuses.
      byte[] buffer = new byte[RAW_HEAD_BYTES];
      byte[] head = Arrays.copyOf(buffer, raw.readNBytes(buffer, 0, buffer.length));
      // A pipe cannot be opened twice, so what was read of it is handed on.
      InputStream whole = new SequenceInputStream(new ByteArrayInputStream(head), raw);
      if (isHistogram(head)) {
        String name = StandardStream.inputName(file);
        HistogramFile read =
            Files.isRegularFile(file) || stdin
                ? HistogramFile.read(file, whole)
                : HistogramFile.read(Decompression.open(StandardStream.PATH, whole), name);
        if (databases.k().isEmpty() && read.k().isEmpty()) {
          throw new UsageException(
              name + " does not state its k, on which the heterozygosity depends; give it with -k");
        }
        int k = settle(read, name, databases.k(), options.maxMultiplicity(), job);
        return ReadsProfile.of(read, k, options, findPloidy, job);
      }
      return Files.isRegularFile(file) && !stdin
          ? ofDatabase(files, console)
          : ofDatabase(
              List.of(StandardStream.PATH),
              new Console(whole, console.out(), console.err(), console.terminal()));
    }
  }

  /** Settles k between the user and the file, and warns of what the counter left out. */
  static int settle(HistogramFile file, String name, OptionalInt givenK, long cap, Job job) {
    int k = givenK.orElse(file.k().orElse(KmerSpec.DEFAULT_K));
    if (file.k().orElse(k) != k) {
      throw new InputException(
          name, "it was counted with k = " + file.k().getAsInt() + ", not " + k, "leave out -k");
    }
    if (givenK.isEmpty() && file.k().isEmpty()) {
      job.monitor().note("the histogram does not state k, so " + k + " is assumed; -k sets it");
    }
    long last = file.histogram().maxMultiplicity();
    if (file.capped() && last <= cap) {
      job.warn(
          WarningCode.CAPPED_HISTOGRAM,
          name
              + " seems capped at multiplicity "
              + last
              + ", so it may miss part of the most frequent repeats; make it again with a higher cap, or with merq hist.");
    }
    return k;
  }

  private static boolean cannotBeHistogram(Path file) {
    return Files.isDirectory(file) || !Files.exists(file) || Sources.isDatabase(file);
  }

  private static InputStream openRaw(Path file) {
    return Io.get("read", file, () -> new FileInputStream(file.toFile()));
  }

  private static boolean isHistogram(byte[] rawHead) {
    try (InputStream in =
        Decompression.open(StandardStream.PATH, new ByteArrayInputStream(rawHead))) {
      return HistogramFile.isStart(in.readNBytes(HistogramFile.HEAD_BYTES));
    } catch (IOException | MerqException e) {
      // The reader of sequences meets the same damage, and reports it with the file's name.
      return false;
    }
  }

  private GenomeProfile ofDatabase(List<Path> files, Console from) {
    try (OpenDatabases opened = databases.openAll(List.of(files), job, from)) {
      return ReadsProfile.of(opened.get(0), options, findPloidy, job);
    }
  }
}
