package org.merq.eval;

import static java.nio.charset.StandardCharsets.US_ASCII;

import com.google.common.base.Splitter;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.merq.db.PointLookup;
import org.merq.evidence.EvalContext;
import org.merq.io.Json;
import org.merq.kmer.Kmers;
import org.merq.kmer.RollingKmer;
import org.merq.position.SequenceSet;
import org.merq.run.WarningCode;

/**
 * Reads that chose edits to an assembly, and so can no longer judge it fairly. They are known again
 * by their number of k-mers, by their files, or among others by their own errors.
 *
 * @param files absolute paths
 * @param rareKmers some that just one read holds, separated by blanks
 */
public record Polishing(long k, long totalKmers, List<String> files, String rareKmers) {
  /** Other reads repeat under half of a library's errors, even in homopolymers. */
  private static final double MIN_SHARED_ERRORS = 0.8;

  /** A merge of several libraries may hold one error so often, whatever its cutoff. */
  private static final int MAX_ERROR_COUNT = 3;

  /** Warns of each assembly that the evaluation's own reads have polished. */
  static void warn(EvalContext context, EvalRequest request) {
    List<String> files =
        absolute(Stream.concat(request.reads().stream(), request.checkWith().stream()).toList());
    for (int i = 0; i < context.sets().size(); i++) {
      SequenceSet assembly = context.sets().get(i);
      PolishingRecord record =
          PolishingRecord.of(
              context.assemblies().files().get(i), context.assemblies().checksum(i), assembly);
      if (record.rounds().stream().anyMatch(round -> round.isAmong(context, files))) {
        context
            .job()
            .warnOf(
                assembly.label(),
                WarningCode.POLISHED_WITH_THESE_READS,
                "merq fix edited %s by these reads, so its QV is flattered: the errors that they"
                    + " could show are gone, and those that they cannot show remain. Quote the QV"
                    + " from reads that took no part in polishing, given also to --check-with.",
                assembly.label());
      }
    }
  }

  /** Those of the paths that are files. */
  public static List<String> absolute(List<Path> files) {
    return files.stream()
        .map(file -> file.toAbsolutePath().normalize())
        .filter(file -> Files.isRegularFile(file) && !file.startsWith("/dev"))
        .map(Path::toString)
        .toList();
  }

  JsonObject json() {
    return Json.object("k", k, "total_kmers", totalKmers, "files", files, "rare_kmers", rareKmers);
  }

  static Polishing read(JsonObject json) {
    return new Polishing(
        json.get("k").getAsLong(),
        json.get("total_kmers").getAsLong(),
        json.getAsJsonArray("files").asList().stream().map(JsonElement::getAsString).toList(),
        json.has("rare_kmers") ? json.get("rare_kmers").getAsString() : "");
  }

  private boolean isAmong(EvalContext judge, List<String> judgeFiles) {
    if ((k == judge.k() && totalKmers == judge.totals().reads().total())
        || !Collections.disjoint(files, judgeFiles)) {
      return true;
    }
    List<String> errors = Splitter.on(' ').omitEmptyStrings().splitToList(rareKmers);
    PointLookup lookup = judge.reads().pointLookup();
    long most = Math.max(MAX_ERROR_COUNT, judge.cutoffs().adjusted());
    long shared =
        errors.stream()
            .mapToLong(error -> leastCount(error, judge.k(), lookup))
            .filter(count -> count > 0 && count <= most)
            .count();
    return (double) shared > MIN_SHARED_ERRORS * (double) errors.size();
  }

  /** The greatest number there is, if the letters are too few for a k-mer. */
  private static long leastCount(String letters, int k, PointLookup lookup) {
    RollingKmer kmer = new RollingKmer(k);
    long least = Long.MAX_VALUE;
    for (byte letter : letters.getBytes(US_ASCII)) {
      least =
          kmer.push(Kmers.code(letter))
              ? Math.min(least, lookup.count(kmer.head(), kmer.tail()))
              : least;
    }
    return least;
  }
}
