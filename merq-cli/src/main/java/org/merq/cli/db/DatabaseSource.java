package org.merq.cli.db;

import java.io.ByteArrayInputStream;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.merq.count.KmerCounter;
import org.merq.db.KmerDatabase;
import org.merq.kmer.KmerSpec;
import org.merq.run.InputException;
import org.merq.run.Job;
import org.merq.run.MerqException;
import org.merq.seq.SequenceInput;

/**
 * One DB argument, told by its content.
 *
 * @param name how the user wrote it
 * @param database the .kdb, or null if {@code sequences} have yet to be counted
 */
record DatabaseSource(String name, @Nullable Path database, SequenceInput sequences) {
  static DatabaseSource of(SequenceInput input, Job job) {
    Path file = input.files().get(0);
    if (input.files().size() > 1) {
      input.files().forEach(DatabaseSource::refuseDatabase);
    } else if (isStandardInput(file) || isPipe(file)) {
      return ofStream(input, job);
    }
    return new DatabaseSource(file.toString(), KmerDatabase.isDatabase(file) ? file : null, input);
  }

  static boolean isStandardInput(Path file) {
    return file.toString().equals("-");
  }

  static void requireExists(Path file) {
    if (!isStandardInput(file) && !file.toString().startsWith("@") && !Files.exists(file)) {
      throw new InputException(file, "no such file or folder", "check the path");
    }
  }

  static void refuseDatabase(Path file) {
    if (KmerDatabase.isDatabase(file)) {
      throw new InputException(
          file,
          "this is a database, where read files are expected",
          "give it alone, or join databases with merq calc union-sum");
    }
  }

  boolean isDatabase() {
    return database != null;
  }

  /** Opens the database, or counts the sequences as {@code spec} says. */
  KmerDatabase open(KmerSpec spec, Job job) {
    if (database != null) {
      return KmerDatabase.open(database);
    }
    Path counted = job.scratch().newPath(".kdb");
    KmerCounter.count(sequences, spec, counted, job);
    return KmerDatabase.open(counted);
  }

  private static boolean isPipe(Path file) {
    return Files.exists(file) && !Files.isRegularFile(file) && !Files.isDirectory(file);
  }

  /** A database needs random access, so one that comes through a pipe is saved first. */
  private static DatabaseSource ofStream(SequenceInput input, Job job) {
    Path file = input.files().get(0);
    try {
      InputStream raw = isStandardInput(file) ? input.stdin() : new FileInputStream(file.toFile());
      byte[] start = new byte[Long.BYTES];
      int length = raw.readNBytes(start, 0, start.length);
      InputStream whole = new SequenceInputStream(new ByteArrayInputStream(start, 0, length), raw);
      SequenceInput rest = new SequenceInput(List.of(Path.of("-")), input.cramReference(), whole);
      if (!KmerDatabase.isDatabaseStart(start)) {
        return new DatabaseSource(file.toString(), null, rest);
      }
      Path saved = job.scratch().newPath("-piped.kdb");
      Files.copy(whole, saved);
      return new DatabaseSource(file.toString(), saved, rest);
    } catch (IOException e) {
      throw MerqException.io("read", file, e);
    }
  }
}
