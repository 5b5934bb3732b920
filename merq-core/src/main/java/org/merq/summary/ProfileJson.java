package org.merq.summary;

import com.google.common.collect.ImmutableMap;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.merq.io.Json;
import org.merq.profile.Estimate;
import org.merq.profile.ForeignKmers;
import org.merq.profile.GenomeModel;
import org.merq.profile.GenomeProfile;
import org.merq.profile.NuclearLength;
import org.merq.profile.ProfileOptions;
import org.merq.run.Claim;
import org.merq.run.Job;

/** The content of profile.json, which summary.json embeds. */
public final class ProfileJson {
  /** The key of the most probable reading, where it is too doubtful to give the figures. */
  public static final String TENTATIVE = "tentative";

  private static final ImmutableMap<String, Function<GenomeModel, Estimate>> ESTIMATES =
      ImmutableMap.of(
          "haploid_length", GenomeModel::haploidLength,
          "unique_length", GenomeModel::uniqueLength,
          "repeat_length", GenomeModel::repeatLength,
          "heterozygosity", GenomeModel::heterozygosity,
          "kmer_coverage", GenomeModel::kmerCoverage,
          "overdispersion", GenomeModel::overdispersion,
          "duplication", GenomeModel::duplication,
          "read_error_rate", GenomeModel::readErrorRate,
          "model_fit", reading -> reading.quality().share());

  private ProfileJson() {}

  /** A failed fit has the same keys, with null for every estimate. */
  public static JsonObject of(GenomeProfile profile) {
    JsonObject json = heading(profile, "genomescope");
    putReading(json, profile.reading(), (key, getter) -> widened(profile, key, getter));
    Json.put(json, "rival", profile.rival().isEmpty() ? null : listed(profile.rival()));
    Json.put(
        json,
        "nuclear_length",
        number("nuclear_length", profile.nuclearLength()),
        "non_nuclear",
        profile.foreign().stream().map(group -> foreign(profile, group)).toList(),
        "non_nuclear_reason",
        NuclearLength.explain(profile).orElse(null),
        "haplotype_heterozygosity",
        number("", profile.haplotypeHeterozygosity()));
    if (!profile.foreign().isEmpty()
        && profile.options().assemblies() == null
        && Double.isFinite(profile.nuclearLength())) {
      // A tandem array as long as an organelle cannot be told from one.
      Estimate all = widened(profile, "haploid_length", GenomeModel::haploidLength);
      Json.put(
          json.getAsJsonObject("intervals"),
          "nuclear_length",
          Arrays.asList(
              number("_length", profile.nuclearLength() * all.low() / all.value()),
              number("_length", all.high())));
    }
    if (profile.caveats().tentative()) {
      JsonElement rival = json.get("rival").deepCopy();
      withhold(json, claim -> true);
      json.add("rival", rival);
      json.add(TENTATIVE, listed(profile.reading()));
    }
    withhold(json, profile::hasLost);
    return json;
  }

  /** Without the figures that the job's warnings withhold. */
  public static JsonObject of(GenomeProfile profile, Job job) {
    JsonObject json = of(profile);
    withhold(json, job::withholds);
    return json;
  }

  /** The reading's estimate, with an interval that also holds an open rival's and lost repeats. */
  private static Estimate widened(
      GenomeProfile profile, String key, Function<GenomeModel, Estimate> getter) {
    GenomeModel reading = profile.reading().orElseThrow();
    Estimate estimate = getter.apply(reading);
    Estimate other =
        profile
            .rival()
            .filter(unused -> profile.caveats().openRival() && !key.equals("model_fit"))
            .map(getter)
            .orElse(estimate);
    boolean holdsRepeats = key.equals("haploid_length") || key.equals("repeat_length");
    double lost =
        holdsRepeats ? profile.caveats().lostShare() * reading.haploidLength().value() : 0;
    return new Estimate(
        estimate.value(),
        Math.min(estimate.low(), other.low()),
        Math.max(estimate.high(), other.high()) + lost,
        estimate.standardError());
  }

  private static JsonObject listed(Optional<GenomeModel> reading) {
    return putReading(
        new JsonObject(), reading, (key, getter) -> getter.apply(reading.orElseThrow()));
  }

  /** Nulls the figures of the claims that are withheld. */
  public static void withhold(JsonObject profile, Predicate<Claim> withheld) {
    if (withheld.test(Claim.GENOME_SIZE)) {
      withhold(profile, "_length$|non_nuclear_reason");
    }
    if (withheld.test(Claim.HETEROZYGOSITY)) {
      withhold(profile, "^heterozygosity|^homozygous");
    }
  }

  /** Nulls, at any depth, the values whose keys hold a pattern. */
  private static void withhold(JsonElement json, String keys) {
    if (json instanceof JsonArray items) {
      items.forEach(item -> withhold(item, keys));
    } else if (json instanceof JsonObject object) {
      object.asMap().values().forEach(value -> withhold(value, keys));
      List.copyOf(object.keySet()).stream()
          .filter(Pattern.compile(keys).asPredicate())
          .forEach(key -> object.add(key, JsonNull.INSTANCE));
    }
  }

  /** The keys that every model has. */
  public static JsonObject heading(GenomeProfile profile, String model) {
    ProfileOptions options = profile.options();
    return Json.object(
        "status", profile.status().label(),
        "reason", profile.reason(),
        "model", model,
        "k", profile.k(),
        "ploidy", profile.ploidy(),
        "topology", options.topology(),
        "max_multiplicity",
            options.maxMultiplicity() == Long.MAX_VALUE ? null : options.maxMultiplicity(),
        "coverage_hint", options.coverageHint() > 0 ? options.coverageHint() : null);
  }

  /** Lengths are whole numbers; other values keep six digits, more than any fit determines. */
  public static @Nullable Number number(String key, double value) {
    if (!Double.isFinite(value)) {
      return null;
    }
    if (key.endsWith("_length")) {
      return Math.round(value);
    }
    return new BigDecimal(value, new MathContext(6)).doubleValue();
  }

  private static JsonObject foreign(GenomeProfile profile, ForeignKmers group) {
    return Json.object(
        "kind", group.kind().label(),
        "distinct_kmers", group.kmers().distinct(),
        "depth", number("", group.depth()),
        "added_length", number("added_length", profile.lengthOf(group)));
  }

  private static JsonObject putReading(
      JsonObject json,
      Optional<GenomeModel> reading,
      BiFunction<String, Function<GenomeModel, Estimate>, Estimate> estimates) {
    JsonObject intervals = new JsonObject();
    ESTIMATES.forEach(
        (key, getter) -> {
          Estimate estimate = reading.isEmpty() ? Estimate.UNKNOWN : estimates.apply(key, getter);
          put(json, intervals, key, estimate);
        });
    JsonObject forms = new JsonObject();
    JsonObject formIntervals = new JsonObject();
    reading.ifPresent(
        found -> found.forms().forEach((form, rate) -> put(forms, formIntervals, form, rate)));
    intervals.add("heterozygosity_forms", formIntervals);
    Json.put(
        json,
        "heterozygosity_forms",
        forms,
        "homozygous",
        reading.map(GenomeModel::homozygous).orElse(null),
        "peak_shape",
        reading.map(found -> found.mixture().shape().label()).orElse(null),
        "error_crossover",
        reading.map(found -> found.mixture().crossover()).orElse(null),
        "intervals",
        intervals);
    return json;
  }

  private static void put(JsonObject values, JsonObject intervals, String key, Estimate estimate) {
    Json.put(values, key, number(key, estimate.value()));
    Json.put(
        intervals,
        key,
        Double.isNaN(estimate.value())
            ? null
            : Arrays.asList(number(key, estimate.low()), number(key, estimate.high())));
  }
}
