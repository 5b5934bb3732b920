package org.merq.report;

import static org.merq.report.Chapter.code;

import com.google.gson.Gson;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.merq.plot.structure.FaultFigures;
import org.merq.run.Claim;
import org.merq.run.Doubt;
import org.merq.summary.ContiguityMetric;
import org.merq.summary.Fact;
import org.merq.summary.Row;
import org.merq.summary.SideBySide;
import org.merq.summary.Summary;

/** Gathers what the template of one evaluation's report shows: verdicts first, detail on demand. */
final class ReportPage {
  private final Summary summary;
  private final Path folder;
  private final Path drawn;

  /** The page of the result folder {@code folder}, with the images under {@code drawn}. */
  ReportPage(Summary summary, Path folder, Path drawn) {
    this.summary = summary;
    this.folder = folder;
    this.drawn = drawn;
  }

  Map<String, Object> content() {

    List<Section.Content> details = new ArrayList<>();
    List<String> methods = new ArrayList<>();

    for (Chapter chapter : Chapter.of(summary)) {

      details.add(chapter.section(section()));

      methods.add(chapter.isWithheld() ? "" : chapter.methods());
    }
    if (summary.has(ContiguityMetric.TOTAL_LENGTH)) {
      details.add(new Standards(summary).describe(section()));
    }
    Spectra spectra = new Spectra(summary, folder);
    details.add(sequences());
    details.add(genome(spectra));

    Map<String, Object> page = new HashMap<>();
    page.put("names", summary.assemblies().stream().map(Row::name).toList());
    page.put("summary", new Gson().fromJson(summary.json(), Map.class));
    page.put("relation", Genome.relation(summary));
    page.put("trust", Banner.of(summary));
    page.put("quote", new AccuracyChapter(summary).quote());
    page.put("warnings", summary.warnings());
    page.put("verdicts", Chapter.verdicts(summary));
    if (summary.holdsVersions() && summary.assemblies().size() > 1) {
      page.put("versions", ComparisonView.of(SideBySide.ofVersions(summary)));
    }
    page.put("faults", FaultList.of(summary, folder));
    page.put("withheldFaults", FaultFigures.withheld(summary, summary.whole()));
    page.put("spectra", spectra.ofAssemblies());
    page.put("details", details);
    page.put("methods", methods);
    if (summary.isFitted()) {
      page.put("genome", Genome.inBrief(summary));
    }
    return page;
  }

  private Section.Content sequences() {
    Section section = section().table(SequenceRanking.of(summary, folder));
    new StructureChapter(summary).describeIfUnchecked(section);
    return section.finish("sequences", "Sequences", List.of());
  }

  private Section.Content genome(Spectra spectra) {
    Section section =
        section()
            .text(
                "The places and sizes of the spectrum's peaks tell how large and how heterozygous"
                    + " the genome is. This fit is for a ploidy of "
                    + summary.text(Fact.PLOIDY)
                    + "; "
                    + code("--ploidy")
                    + " sets another.");
    if (summary.isFitted()) {
      section.text(Chapter.withholding(summary, Claim.GENOME_SIZE, "the size"));
      section.text(Chapter.withholding(summary, Claim.HETEROZYGOSITY, "the heterozygosity"));
      section.table(Genome.table(summary));
      Genome.notes(summary).forEach(section::text);
    }
    List<String> doubts =
        summary.causes(
            List.of(Claim.GENOME_SIZE, Claim.HETEROZYGOSITY), Doubt.LOWERED, summary.whole());
    return section
        .graphs(List.of(spectra.ofFit()))
        .finish("genome", "The genome, from the reads", doubts);
  }

  private Section section() {
    return new Section(summary, drawn);
  }
}
