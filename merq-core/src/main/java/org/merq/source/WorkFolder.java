package org.merq.source;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.hash.Hasher;
import com.google.common.hash.Hashing;
import com.google.gson.JsonElement;
import com.google.gson.JsonParseException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.merq.io.AtomicFile;
import org.merq.run.Io;
import org.merq.run.Job;
import org.merq.run.MerqException;
import org.merq.run.TransientFolder;
import org.merq.run.Version;
import org.merq.run.Warning;

/**
 * Keeps the databases of slow steps, so that a later run with the same inputs and settings reuses
 * them. Each step has a folder, named by its settings and its inputs' paths. Its record is written
 * last, and holds the inputs' sizes and times, merq's version, and what the step found and warned
 * of.
 */
public final class WorkFolder {
  /** Keeps nothing: every step works in the job's temporary folder. */
  public static final WorkFolder NONE = new WorkFolder(null);

  private static final String RECORD = "step.json";

  private final @Nullable Path root;

  /**
   * What a step does.
   *
   * @param kind one word for the folder's name
   * @param inputs every file that it reads; empty if one is a pipe, whose content cannot be known
   * @param databases how many it writes
   */
  public record Recipe(String kind, String settings, List<Path> inputs, int databases) {}

  /** A step's databases, and what it returned. */
  public record Product<T>(List<Path> databases, T findings) {}

  private record Saved(
      String version,
      String settings,
      List<String> inputs,
      List<String> checksums,
      List<Warning> warnings,
      JsonElement findings) {}

  private WorkFolder(@Nullable Path root) {
    this.root = root;
  }

  /** Makes the folder if need be, and fails at once if it cannot be written. */
  public static WorkFolder at(Path root) {
    AtomicFile.create(root.resolve(RECORD)).close();
    return new WorkFolder(root);
  }

  /** Whether a database is a step's, and so has a name that tells the user nothing. */
  public static boolean made(Path database) {
    return TransientFolder.isTemporary(database) || Files.exists(database.resolveSibling(RECORD));
  }

  /**
   * Runs a step, which is given the paths of its databases, unless an earlier run kept its product.
   */
  public <T> Product<T> make(Recipe recipe, Class<T> type, Function<List<Path>, T> step, Job job) {
    if (root == null
        || recipe.inputs().isEmpty()
        || recipe.inputs().stream().anyMatch(TransientFolder::isTemporary)) {
      if (root != null) {
        job.monitor().note("what comes from a pipe is not kept in " + root);
      }
      List<Path> files = databases(recipe, i -> job.scratch().newPath(".kdb"));
      return new Product<>(files, step.apply(files));
    }
    Path folder = root.resolve(nameOf(recipe));
    List<Path> files = databases(recipe, i -> folder.resolve((i + 1) + ".kdb"));
    List<String> inputs = recipe.inputs().stream().map(WorkFolder::describe).toList();
    Optional<Saved> saved =
        read(folder)
            .filter(
                found -> Version.number().equals(found.version()) && inputs.equals(found.inputs()));
    if (saved.isPresent() && checksums(files).equals(saved.get().checksums())) {
      job.monitor().note("reusing " + folder);
      saved.get().warnings().forEach(job::warn);
      return new Product<>(files, SavedValues.GSON.fromJson(saved.get().findings(), type));
    }
    Io.run("write in", folder, () -> Files.deleteIfExists(folder.resolve(RECORD)));
    int earlier = job.warnings().size();
    T findings = step.apply(files);
    List<Warning> warnings = job.warnings().stream().skip(earlier).toList();
    JsonElement json = SavedValues.GSON.toJsonTree(findings);
    write(
        new Saved(Version.number(), recipe.settings(), inputs, checksums(files), warnings, json),
        folder);
    return new Product<>(files, findings);
  }

  /** For a step that writes one database, and finds nothing else. */
  Path database(String kind, String settings, List<Path> inputs, Consumer<Path> step, Job job) {
    Function<List<Path>, String> writing =
        files -> {
          step.accept(files.get(0));
          return "";
        };
    return make(new Recipe(kind, settings, inputs, 1), String.class, writing, job)
        .databases()
        .get(0);
  }

  private static List<Path> databases(Recipe recipe, IntFunction<Path> file) {
    return IntStream.range(0, recipe.databases()).mapToObj(file).toList();
  }

  private static String nameOf(Recipe recipe) {
    Hasher hash = Hashing.sha256().newHasher().putString(recipe.settings(), UTF_8);
    recipe
        .inputs()
        .forEach(file -> hash.putString("\0" + file.toAbsolutePath().normalize(), UTF_8));
    return recipe.kind() + "-" + hash.hash().toString().substring(0, 16);
  }

  private static String describe(Path file) {
    BasicFileAttributes stat =
        Io.get("examine", file, () -> Files.readAttributes(file, BasicFileAttributes.class));
    Path real = Io.get("examine", file, file::toRealPath);
    return real + ", " + stat.size() + " bytes, " + stat.lastModifiedTime();
  }

  /** A record that is absent or damaged only means that the step runs again. */
  private static Optional<Saved> read(Path folder) {
    try {
      return Optional.ofNullable(
          SavedValues.GSON.fromJson(Files.readString(folder.resolve(RECORD)), Saved.class));
    } catch (IOException | JsonParseException e) {
      return Optional.empty();
    }
  }

  /** A database that is gone or damaged anywhere is made again. */
  private static List<String> checksums(List<Path> databases) {
    return databases.stream().filter(Files::isRegularFile).map(AtomicFile::checksum).toList();
  }

  private static void write(Saved saved, Path folder) {
    try (AtomicFile file = AtomicFile.create(folder.resolve(RECORD))) {
      Files.writeString(file.staged(), SavedValues.GSON.toJson(saved));
      file.commit();
    } catch (IOException e) {
      throw MerqException.io("write in", folder, e);
    }
  }
}
