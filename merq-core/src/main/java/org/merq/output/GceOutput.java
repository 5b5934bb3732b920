package org.merq.output;

import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.merq.io.Json;
import org.merq.io.TsvWriter;
import org.merq.profile.GceFit;
import org.merq.profile.GceModel;
import org.merq.profile.GenomeProfile;
import org.merq.run.Job;
import org.merq.summary.ProfileJson;

/** The tables and JSON of {@code merq profile --model gce}. */
public final class GceOutput {
  private GceOutput() {}

  /** Writes the tables, and returns the content of profile.json. */
  public static JsonObject write(
      GenomeProfile profile, GceModel model, ResultFolder folder, Job job) {
    Optional<GceFit> fit = GceFit.of(profile, model);
    JsonObject json = ProfileJson.heading(profile, "gce");
    Json.put(json, "gce_model", model.label());
    BiConsumer<String, Function<GceFit, Double>> put =
        (key, getter) ->
            Json.put(json, key, ProfileJson.number(key, fit.map(getter).orElse(Double.NaN)));
    put.accept("haploid_length", GceFit::haploidLength);
    put.accept("unique_length", GceFit::uniqueLength);
    put.accept("repeat_length", gce -> gce.haploidLength() - gce.uniqueLength());
    put.accept("heterozygosity", GceFit::heterozygosity);
    put.accept("kmer_coverage", gce -> gce.depth() / profile.ploidy());
    put.accept("depth", GceFit::depth);
    put.accept("read_error_rate", GceFit::readErrorRate);
    ProfileJson.withhold(json, claim -> job.withholds(claim) || !profile.supports(claim));
    ProfileTables.writeSpectrum(profile.spectrum(), fit, Optional.empty(), folder::file);
    ProfileTables.writeReadings(json, folder::file);
    List<JsonObject> classes = new ArrayList<>();
    try (TsvWriter table =
        TsvWriter.create(folder.file("spectra/gce-classes.tsv"), "copies", "a", "b")) {
      for (GceFit.CopyClass each : fit.map(GceFit::classes).orElse(List.of())) {
        table.row(each.copies(), each.species(), each.individuals());
        classes.add(
            Json.object(
                "copies",
                each.copies(),
                "a",
                ProfileJson.number("a", each.species()),
                "b",
                ProfileJson.number("b", each.individuals())));
      }
    }
    Json.put(json, "classes", classes);
    return json;
  }
}
