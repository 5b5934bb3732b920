package org.merq.output.genomescope;

import com.google.gson.JsonObject;
import java.util.function.DoubleFunction;
import org.merq.io.Json;
import org.merq.profile.Estimate;
import org.merq.profile.FitQuality;
import org.merq.profile.GenomeModel;
import org.merq.profile.GenomeProfile;
import org.merq.profile.ProfileOptions;

/** GenomeScope's report.json, with merq's status and reason besides. */
final class GenomescopeJson {
  private GenomescopeJson() {}

  static JsonObject of(GenomeProfile profile, GenomeModel reading) {
    ProfileOptions options = profile.options();
    FitQuality quality = reading.quality();
    JsonObject parameters = new JsonObject();
    GenomescopeModel.parameters(reading)
        .forEach(
            (name, each) ->
                parameters.add(
                    name,
                    Json.object("estimate", each.value(), "std_error", each.standardError())));
    return Json.object(
        "version",
        "2.0",
        "status",
        profile.status().label(),
        "reason",
        profile.reason(),
        "input_parameters",
        Json.object(
            "ploidy", options.ploidy(),
            "kmer_length", profile.k(),
            "initial_kmer_coverage", options.coverageHint() > 0 ? options.coverageHint() : null,
            "max_kmer_coverage",
                options.maxMultiplicity() < Long.MAX_VALUE ? options.maxMultiplicity() : null,
            "advanced", Json.object("topology", options.topology())),
        "kcov",
        reading.kmerCoverage().value(),
        "dup",
        reading.overdispersion().value(),
        "homozygous",
        range(GenomescopeModel.homozygosity(reading), Double::valueOf),
        "heterozygous",
        range(GenomescopeModel.heterozygosity(reading), Double::valueOf),
        "repetitiveness",
        range(reading.duplication(), Double::valueOf),
        "genome_haploid_length",
        range(GenomescopeModel.length(reading), Math::round),
        "genome_repeat_length",
        range(reading.repeatLength(), Math::round),
        "genome_unique_length",
        range(reading.uniqueLength(), Math::round),
        "model_fit",
        Json.object("all", quality.all(), "full", quality.full(), "unique", quality.unique()),
        "read_error_rate",
        reading.readErrorRate().value(),
        "model_summary",
        Json.object("parameters", parameters));
  }

  private static JsonObject range(Estimate estimate, DoubleFunction<Number> number) {
    return Json.object(
        "avg",
        number.apply(estimate.value()),
        "min",
        number.apply(estimate.low()),
        "max",
        number.apply(estimate.high()));
  }
}
