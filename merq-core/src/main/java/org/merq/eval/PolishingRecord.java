package org.merq.eval;

import com.google.common.base.Splitter;
import com.google.common.base.Suppliers;
import com.google.common.collect.Sets;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.merq.io.Json;
import org.merq.io.TextInput;
import org.merq.position.SequenceSet;
import org.merq.run.Background;

/**
 * How an assembly was polished, as {@code merq fix} writes it beside the assemblies that it makes.
 *
 * @param contigs digests of those that polishing changed, by which they are known under any name,
 *     on either strand, in scaffolds, and without the others
 */
public record PolishingRecord(List<Polishing> rounds, SortedSet<Long> contigs) {
  public static final String FILE = "fix.json";

  /** Of millions of contigs, a sample will do. */
  private static final int MAX_CONTIGS = 10_000;

  private static final int DIGEST_K = 31;

  /** That of the assembly in a file, by the record beside it. Most have an empty one. */
  public static PolishingRecord of(Path file, String checksum, SequenceSet assembly) {
    PolishingRecord found = new PolishingRecord(new ArrayList<>(), new TreeSet<>());
    Supplier<Set<Long>> held = Suppliers.memoize(() -> digests(assembly));
    try (Reader in = TextInput.open(file.toRealPath().resolveSibling(FILE))) {
      for (JsonElement element :
          JsonParser.parseReader(in).getAsJsonObject().getAsJsonArray("assemblies")) {
        JsonObject one = element.getAsJsonObject();
        List<Long> contigs =
            Splitter.on(' ')
                .omitEmptyStrings()
                .splitToStream(
                    one.has("polished_contigs") ? one.get("polished_contigs").getAsString() : "")
                .map(HexFormat::fromHexDigitsToLong)
                .toList();
        if (one.get("checksum").getAsString().equals(checksum)
            || contigs.stream().anyMatch(contig -> held.get().contains(contig))) {
          one.getAsJsonArray("polished_with")
              .forEach(round -> found.rounds.add(Polishing.read(round.getAsJsonObject())));
          found.contigs.addAll(contigs);
        }
      }
      return found;
    } catch (IOException | RuntimeException e) {
      // A file of that name may be another program's.
      return found;
    }
  }

  /** That of the assembly which a repair made of this one; it has a round if it made edits. */
  public PolishingRecord then(Optional<Polishing> round, SequenceSet before, SequenceSet after) {
    List<Polishing> all = Stream.concat(rounds.stream(), round.stream()).distinct().toList();
    SortedSet<Long> changed = new TreeSet<>();
    if (!all.isEmpty()) {
      Supplier<Set<Long>> old = Background.compute(() -> digests(before));
      changed.addAll(Sets.difference(digests(after), Sets.difference(old.get(), contigs)));
    }
    return new PolishingRecord(all, changed);
  }

  public void addTo(JsonObject json) {
    Json.put(json, "polished_with", rounds.stream().map(Polishing::json).toList());
    Json.put(
        json,
        "polished_contigs",
        contigs.stream()
            .limit(MAX_CONTIGS)
            .map(HexFormat.of()::toHexDigits)
            .collect(Collectors.joining(" ")));
  }

  /** For each contig, the sum of its canonical k-mers' hashes. */
  private static Set<Long> digests(SequenceSet assembly) {
    Set<Long> digests = new LongOpenHashSet();
    long[] sum = {0};
    assembly.forEachKmer(
        DIGEST_K,
        0,
        assembly.start(assembly.size()),
        (kmer, place) -> {
          if (kmer != SequenceSet.NO_KMER) {
            sum[0] += HashCommon.murmurHash3(kmer);
          } else if (sum[0] != 0) {
            digests.add(sum[0]);
            sum[0] = 0;
          }
        });
    return digests;
  }
}
