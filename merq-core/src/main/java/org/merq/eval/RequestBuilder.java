package org.merq.eval;

import com.google.common.collect.Sets;
import com.google.gson.FieldNamingPolicy;
import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonDeserializer;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import com.google.gson.JsonSerializer;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.merq.contiguity.ContiguityOptions;
import org.merq.copies.Relation;
import org.merq.evidence.AssemblyNames;
import org.merq.kmer.KmerSpec;
import org.merq.profile.ProfileOptions;
import org.merq.run.UsageException;
import org.merq.source.Sources;
import org.merq.source.WorkFolder;
import org.merq.trio.HapmerCutoffs;
import org.merq.trio.Parent;
import org.merq.trio.Parents;
import org.merq.trio.Tolerance;

/**
 * The options of an evaluation as they were given. The command line and the library fill them, and
 * summary.json keeps them. Each field is named for its option, and is null or empty if not given.
 */
public final class RequestBuilder {
  public List<Path> reads = List.of();
  public List<Path> assemblies = List.of();
  public List<String> label = List.of();
  public List<Path> checkWith = List.of();
  public @Nullable Long minCount;
  public @Nullable Long genomeSize;
  public @Nullable Integer ploidy;
  public @Nullable Integer haplotypes;
  public @Nullable Integer maxCopies;
  public @Nullable String relation;
  public @Nullable Integer chromosomes;
  public @Nullable String telomere;
  public List<Path> busco = List.of();
  public List<Path> maternal = List.of();
  public List<Path> paternal = List.of();
  public List<Path> hapmers = List.of();
  public @Nullable String standIn;
  public @Nullable Long maternalMinCount;
  public @Nullable Long paternalMinCount;
  public @Nullable Long childMinCount;
  public @Nullable Long maxSwitches;
  public @Nullable Long switchRange;
  public boolean breakAtGaps;
  public @Nullable Integer k;
  public boolean compress;
  public @Nullable Path reference;
  public @Nullable Path work;
  public Set<Step> skip = EnumSet.noneOf(Step.class);

  /** For the drop-ins, whose spectra of hap-mers go by the sets' own counts. */
  public transient boolean markersOwnCounts;

  public static RequestBuilder of(JsonObject json) {
    return gson(Path::toString).fromJson(json, RequestBuilder.class);
  }

  /** The options that were given, with each path as {@code spelling} has it. */
  public JsonObject json(Function<Path, String> spelling) {
    JsonObject json = gson(spelling).toJsonTree(this).getAsJsonObject();
    json.asMap().values().removeIf(List.of(new JsonArray(), new JsonPrimitive(false))::contains);
    return json;
  }

  public void cutoffs(HapmerCutoffs cutoffs) {
    maternalMinCount = minCount(cutoffs.maternal());
    paternalMinCount = minCount(cutoffs.paternal());
    childMinCount = minCount(cutoffs.child());
  }

  /** Refuses a value that is out of range, naming the option of {@code merq eval}. */
  public void checkRanges() {
    UsageException.requireRange("--min-count", minCount, 1, Long.MAX_VALUE);
    UsageException.requireRange("--genome-size", genomeSize, 1, Long.MAX_VALUE);
    UsageException.requireRange("--ploidy", ploidy, 1, ProfileOptions.MAX_PLOIDY);
    UsageException.requireRange("--haplotypes", haplotypes, 1, ProfileOptions.MAX_PLOIDY);
    UsageException.requireRange("--max-copies", maxCopies, 1, EvalRequest.MAX_COPIES);
    UsageException.requireRange("--max-switches", maxSwitches, 1, Long.MAX_VALUE);
    UsageException.requireRange("--switch-range", switchRange, 0, Long.MAX_VALUE);
    UsageException.requireRange("-k", k, 1, KmerSpec.MAX_K);
    Parent.standIns(standIn);
    if (relation != null) {
      Relation.named(relation);
    }
  }

  /**
   * Checks the options, and fills in the defaults.
   *
   * @param command as it was typed; empty for a call of the library
   */
  public EvalRequest build(String command, InputStream stdin) {
    checkRanges();
    return new EvalRequest(
        command,
        json(Path::toString),
        new Sources(
            k == null ? OptionalInt.empty() : OptionalInt.of(k),
            compress,
            reference,
            stdin,
            work == null ? WorkFolder.NONE : WorkFolder.at(work)),
        reads,
        assemblies,
        AssemblyNames.of(assemblies, label),
        checkWith,
        parents(),
        optional(minCount),
        optional(genomeSize),
        Optional.ofNullable(ploidy),
        Optional.ofNullable(haplotypes),
        Optional.ofNullable(maxCopies),
        Optional.ofNullable(relation).map(Relation::named),
        ContiguityOptions.of(chromosomes, telomere, busco, assemblies.size()),
        Sets.complementOf(skip, Step.class));
  }

  private Optional<Parents> parents() {
    boolean ready = !hapmers.isEmpty();
    if (!ready && maternal.isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(
        new Parents(
            ready ? hapmers.subList(0, 1) : maternal,
            ready ? hapmers.subList(1, 2) : paternal,
            ready,
            new HapmerCutoffs(
                cutoff(maternalMinCount), cutoff(paternalMinCount), cutoff(childMinCount)),
            Parent.standIns(standIn),
            new Tolerance(
                optional(maxSwitches).orElse(Tolerance.DEFAULT.maxSwitches()),
                optional(switchRange).orElse(Tolerance.DEFAULT.switchRange()),
                breakAtGaps),
            markersOwnCounts));
  }

  private static OptionalLong optional(@Nullable Long value) {
    return value == null ? OptionalLong.empty() : OptionalLong.of(value);
  }

  private static OptionalLong cutoff(@Nullable Long minCount) {
    return minCount == null ? OptionalLong.empty() : OptionalLong.of(minCount - 1);
  }

  private static @Nullable Long minCount(OptionalLong cutoff) {
    return cutoff.isPresent() ? cutoff.getAsLong() + 1 : null;
  }

  private static Gson gson(Function<Path, String> spelling) {
    JsonSerializer<Path> writer = (path, type, context) -> new JsonPrimitive(spelling.apply(path));
    JsonDeserializer<Path> reader = (text, type, context) -> Path.of(text.getAsString());
    return new GsonBuilder()
        .setFieldNamingPolicy(FieldNamingPolicy.LOWER_CASE_WITH_UNDERSCORES)
        .registerTypeHierarchyAdapter(Path.class, writer)
        .registerTypeHierarchyAdapter(Path.class, reader)
        .create();
  }
}
