package org.merq.source;

import java.io.ByteArrayInputStream;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.merq.count.KmerCounter;
import org.merq.db.KmerDatabase;
import org.merq.db.foreign.ForeignFormat;
import org.merq.db.foreign.Importer;
import org.merq.io.StandardStream;
import org.merq.kmer.KmerSpec;
import org.merq.run.InputException;
import org.merq.run.Job;
import org.merq.run.MerqException;
import org.merq.seq.KnownFiles;
import org.merq.seq.SequenceInput;

/**
 * One DB argument, told by its content.
 *
 * @param name how the user wrote it
 * @param database the database, or null if {@code sequences} have yet to be counted
 * @param foreign its format, or null for a .kdb
 */
public record DatabaseSource(
    String name,
    @Nullable Path database,
    @Nullable ForeignFormat foreign,
    SequenceInput sequences) {
  static DatabaseSource of(SequenceInput input, Job job) {
    Path file = input.files().get(0);
    if (input.files().size() > 1) {
      input.files().forEach(DatabaseSource::refuseDatabase);
    } else if (StandardStream.is(file) || isPipe(file)) {
      return ofStream(input, job);
    }
    if (KmerDatabase.isDatabase(file)) {
      return new DatabaseSource(file.toString(), file, null, input);
    }
    ForeignFormat foreign = ForeignFormat.of(file).orElse(null);
    return new DatabaseSource(file.toString(), foreign == null ? null : file, foreign, input);
  }

  public static void requireExists(Path file) {
    if (!StandardStream.is(file)
        && !file.toString().startsWith("@")
        && !Files.exists(file)
        && ForeignFormat.of(file).isEmpty()) {
      throw new InputException(file, "no such file or folder", "check the path");
    }
  }

  public static void refuseDatabase(Path file) {
    if (Sources.isDatabase(file)) {
      throw new InputException(
          file,
          "this is a database, where read files are expected",
          "give it alone, convert it with merq import, or join databases with merq calc union-sum");
    }
  }

  boolean isDatabase() {
    return database != null;
  }

  /** The .kdb: the file itself, or one that is converted or counted as {@code spec} says. */
  Path resolve(KmerSpec spec, WorkFolder work, Job job) {
    if (database == null) {
      String settings = spec + ", reference " + sequences.cramReference();
      return work.database(
          "count",
          settings,
          readFiles(),
          made -> KmerCounter.count(sequences, spec, made, job),
          job);
    }
    if (foreign == null) {
      return database;
    }
    Importer importer = new Importer(database, foreign, job).compressed(spec.compressed());
    return work.database(
        "import", "compress " + spec.compressed(), indexFiles(database), importer::writeTo, job);
  }

  /** None if any is a pipe, or is listed by one. */
  private List<Path> readFiles() {
    if (sequences.files().stream().anyMatch(argument -> KnownFiles.behind(argument).isEmpty())) {
      return List.of();
    }
    List<Path> files = sequences.expanded().files();
    return files.stream().allMatch(Files::isRegularFile) ? files : List.of();
  }

  /** Whoever writes a database anew writes these too. */
  private static List<Path> indexFiles(Path database) {
    return ForeignFormat.files(database)
        .flatMap(
            file -> Stream.of(file, Path.of(file.toString().replaceFirst("\\.ktab$", ".hist"))))
        .distinct()
        .filter(Files::isRegularFile)
        .toList();
  }

  private static boolean isPipe(Path file) {
    return Files.exists(file) && !Files.isRegularFile(file) && !Files.isDirectory(file);
  }

  /** A database needs random access, so one that comes through a pipe is saved first. */
  private static DatabaseSource ofStream(SequenceInput input, Job job) {
    Path file = input.files().get(0);
    try {
      InputStream raw =
          StandardStream.is(file) ? input.stdin() : new FileInputStream(file.toFile());
      byte[] start = new byte[Long.BYTES];
      int length = raw.readNBytes(start, 0, start.length);
      InputStream whole = new SequenceInputStream(new ByteArrayInputStream(start, 0, length), raw);
      SequenceInput rest =
          new SequenceInput(List.of(StandardStream.PATH), input.cramReference(), whole);
      if (!KmerDatabase.isDatabaseStart(start)) {
        return new DatabaseSource(file.toString(), null, null, rest);
      }
      Path saved = job.scratch().newPath("-piped.kdb");
      Files.copy(whole, saved);
      return new DatabaseSource(file.toString(), saved, null, rest);
    } catch (IOException e) {
      throw MerqException.io("read", file, e);
    }
  }
}
