package org.merq.cli.eval;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Lists;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.merq.cli.MerqRun;
import org.merq.cli.Results;
import org.merq.cli.golden.GoldenInputs;
import org.merq.io.Json;
import org.merq.output.ResultFolder;
import org.merq.report.Presentation;
import org.merq.report.TextSummary;
import org.merq.run.Claim;
import org.merq.run.Doubt;
import org.merq.run.Job;
import org.merq.run.Monitor;
import org.merq.run.WarningCode;
import org.merq.summary.Assessment;
import org.merq.summary.Checklist;
import org.merq.summary.Criterion;
import org.merq.summary.Grade;
import org.merq.summary.Metric;
import org.merq.summary.Metrics;
import org.merq.summary.Row;
import org.merq.summary.Summary;
import org.merq.summary.SummaryJson;
import org.merq.summary.Topic;
import org.merq.summary.Values;

/**
 * Puts each warning into sound evaluations, and looks for what it withholds in all that is drawn.
 */
class WithheldFiguresTest {
  /** No other number of a report starts with these digits, in any unit. */
  private static final double MARK = 77.7654;

  private static final Pattern MARKED =
      Pattern.compile("77\\.(8|77)|77\\.7654|7,?777,?654|7\\.78 Mb");
  private static final List<String> KINDS = List.of("one", "pair", "trio");

  @TempDir static Path root;

  @BeforeAll
  static void evaluate() throws IOException {
    GoldenInputs.write(root);
    eval("one", "diploid.fa", "unpurged.fa", "--check-with", "hifi.fa");
    eval("pair", "diploid.fa", "joined1.fa", "joined2.fa", "--check-with", "hifi.fa");
    eval(
        "trio",
        "child.fa",
        "hap1.fa",
        "hap2.fa",
        "--maternal",
        "mother.fa",
        "--paternal",
        "father.fa");
  }

  @ParameterizedTest
  @EnumSource(WarningCode.class)
  void nothingThatACodeWithholdsIsShownGradedMetOrRepaired(WarningCode code, @TempDir Path out)
      throws IOException {
    for (String kind : KINDS) {
      Path folder = warned(kind, code, out.resolve(kind));
      Summary summary = SummaryJson.read(folder);
      MerqRun.ok("report", root.resolve(kind), folder, "-o", out.resolve(kind + "-compared"));
      String shown =
          String.join(
              "\n",
              page(report(summary, folder)),
              page(out.resolve(kind + "-compared/report.html")),
              Files.readString(out.resolve(kind + "-compared/comparison.tsv")),
              String.join("\n", TextSummary.lines(summary)));

      assertThat(
              MARKED
                  .matcher(shown)
                  .results()
                  .map(found -> shown.substring(Math.max(0, found.start() - 80), found.end())))
          .as(kind)
          .isEmpty();
      assertThat(shown).contains(code.label()).doesNotContain("NaN");
      Assessment assessment = new Assessment(summary);
      for (Topic topic : assessment.topics()) {
        if (code.doubt(topic.claims().get(0)).compareTo(Doubt.UNGRADED) >= 0) {
          assertThat(assessment.grade(topic)).as("%s of %s", topic, kind).isEqualTo(Grade.UNKNOWN);
        }
      }
      for (Row row : summary.assemblies()) {
        assertThat(new Checklist(summary).of(row))
            .filteredOn(
                check -> code.doubt(claimOf(check.criterion())).compareTo(Doubt.UNGRADED) >= 0)
            .allMatch(check -> check.status() == Checklist.Status.NOT_MEASURED);
      }
    }
    checkRepairs(code, out);
  }

  /** Shows that the search above can find a figure. */
  @Test
  void aFigureThatIsNotWithheldIsShown(@TempDir Path out) throws IOException {
    Path folder = warned("pair", WarningCode.K_TOO_SMALL, out.resolve("pair"));
    Path file = folder.resolve(Summary.FILE);
    Files.writeString(file, Files.readString(file).replace("k-too-small", "low-disk"));
    Summary summary = SummaryJson.read(folder);
    assertThat(page(report(summary, folder))).containsPattern(MARKED);
    assertThat(String.join("\n", TextSummary.lines(summary))).containsPattern(MARKED);
  }

  @Test
  void aWarningOnOneAssemblyLeavesTheOthersFigures() throws IOException {
    eval("mixed", "child.fa", "primary.fa", "flawless.fa");
    assertThat(Results.assembly(root.resolve("mixed"), 0).get("qv_quoted").getAsDouble())
        .isBetween(39.0, 42.0);
    assertThat(Results.assembly(root.resolve("mixed"), 1).get("qv_quoted").isJsonNull()).isTrue();
  }

  @Test
  void whatWasNotLookedForIsNull() throws IOException {
    eval("skipped", "child.fa", "primary.fa", "--skip=errors");
    assertThat(Results.assembly(root.resolve("skipped"), 0).get("junction_candidates").isJsonNull())
        .isTrue();
  }

  private static void checkRepairs(WarningCode code, Path out) throws IOException {
    Map<Claim, String> repairs =
        Map.of(Claim.EDITS, "edits", Claim.PURGE, "removals", Claim.BREAKS, "breaks");
    Map<Claim, Long> made = new EnumMap<>(Claim.class);
    for (String kind : List.of("one", "pair")) {
      Path fixed = out.resolve(kind + "-fixed");
      assertThat(MerqRun.of("fix", out.resolve(kind), "-o", fixed).code())
          .isEqualTo(code.isFatal() ? 1 : 0);
      if (code.isFatal()) {
        return;
      }
      JsonObject first =
          JsonParser.parseString(Files.readString(fixed.resolve("fix.json")))
              .getAsJsonObject()
              .getAsJsonArray("assemblies")
              .get(0)
              .getAsJsonObject();
      repairs.forEach((claim, key) -> made.merge(claim, first.get(key).getAsLong(), Long::sum));
    }
    made.forEach(
        (claim, changes) ->
            assertThat(changes == 0)
                .as("%s", claim)
                .isEqualTo(code.doubt(claim) == Doubt.WITHHELD));
  }

  private static Claim claimOf(Criterion criterion) {
    return switch (criterion) {
      case QV -> Claim.QV;
      case COMPLETENESS -> Claim.COMPLETENESS;
      case FALSE_DUPLICATION -> Claim.DUPLICATED_KMERS;
      case PHASE_BLOCK_NG50 -> Claim.PHASING;
      default -> Claim.COUNTS;
    };
  }

  /**
   * A copy of an evaluation with the warning, in which each figure that it withholds is the mark.
   */
  private static Path warned(String kind, WarningCode code, Path folder) throws IOException {
    try (Stream<Path> files = Files.walk(root.resolve(kind))) {
      for (Path file : files.filter(file -> !file.endsWith("report.html")).toList()) {
        Files.copy(file, folder.resolve(root.resolve(kind).relativize(file)));
      }
    }
    Summary summary = SummaryJson.read(folder);
    summary.json().add("warnings", Json.warnings(List.of(code.saying("A cause. A remedy."))));
    for (Row row : summary.rows()) {
      for (Metric metric : Metrics.ALL) {
        if (row.has(metric) && code.doubt(metric.claim()) == Doubt.WITHHELD) {
          double mark =
              switch (metric.unit()) {
                case COUNT, BASES -> 7_777_654;
                case SHARE -> MARK / 100;
                default -> MARK;
              };
          new Values(row.json())
              .group(metric.definition().group())
              .json()
              .addProperty(metric.key(), mark);
        }
      }
    }
    if (code.doubt(Claim.GENOME_SIZE) == Doubt.WITHHELD) {
      Stream.of("haploid_length", "nuclear_length", "repeat_length")
          .forEach(key -> summary.profile().json().addProperty(key, 7_777_654));
    }
    if (code.doubt(Claim.HETEROZYGOSITY) == Doubt.WITHHELD) {
      summary.profile().json().addProperty("heterozygosity", MARK / 100);
    }
    Json.write(summary.json(), folder.resolve(Summary.FILE));
    return folder;
  }

  /** As {@code merq report} draws it, but for the plots, which would take minutes in all. */
  private static Path report(Summary summary, Path folder) throws IOException {
    try (Job job = new Job(1, 1 << 28, root, Monitor.SILENT);
        ResultFolder target = ResultFolder.toDraw(folder, folder, "report")) {
      Presentation.write(summary, folder, false, target, job);
    }
    return folder.resolve(Presentation.REPORT);
  }

  private static String page(Path report) throws IOException {
    return Files.readString(report).replaceAll("(?s)<(script|style).*?</\\1>|<[^>]*>", " ");
  }

  private static void eval(String name, String reads, String... words) {
    List<Object> command =
        Lists.newArrayList(
            "eval",
            "--skip=plots,wig,bigwig",
            "-o",
            root.resolve(name),
            "--reads",
            root.resolve(reads));
    Stream.of(words).forEach(word -> command.add(word.endsWith(".fa") ? root.resolve(word) : word));
    MerqRun.ok(command.toArray());
  }
}
