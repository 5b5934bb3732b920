package org.merq.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.Suppliers;
import com.google.common.io.Resources;
import com.google.gson.Gson;
import freemarker.core.HTMLOutputFormat;
import freemarker.template.Configuration;
import freemarker.template.Template;
import freemarker.template.TemplateException;
import freemarker.template.TemplateExceptionHandler;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import org.merq.run.MerqException;
import org.merq.summary.PhasingMetric;
import org.merq.summary.Row;
import org.merq.summary.Summary;
import org.merq.summary.Topic;

/** Writes report.html: one page that holds its styles, scripts, data and images. */
final class HtmlReport {
  private static final String UPLOT = "/META-INF/resources/webjars/uplot/1.6.30/";
  private static final Supplier<Template> TEMPLATE = Suppliers.memoize(HtmlReport::parse);

  private HtmlReport() {}

  /** Loads the template engine ahead of its use. */
  static void warmUp() {
    Template unused = TEMPLATE.get();
  }

  /** Writes the page of the result folder {@code folder}, with the images under {@code drawn}. */
  static void write(Summary summary, Path folder, Path drawn, Path file) {
    Map<String, Object> page = content(summary, folder, drawn);
    page.put("styles", resource(UPLOT + "dist/uPlot.min.css") + resource("report.css"));
    page.put(
        "scripts",
        List.of(
            "/*\n"
                + resource(UPLOT + "LICENSE")
                + "*/\n"
                + resource(UPLOT + "dist/uPlot.iife.min.js"),
            resource("graphs.js"),
            resource("tables.js")));
    try (Writer out = Files.newBufferedWriter(file, UTF_8)) {
      TEMPLATE.get().process(page, out, new RecordWrapper());
    } catch (IOException e) {
      throw MerqException.io("write", file, e);
    } catch (TemplateException e) {
      throw new IllegalStateException("the report's template does not fit its data", e);
    }
  }

  private static Map<String, Object> content(Summary summary, Path folder, Path drawn) {
    Map<String, Object> page = new HashMap<>();
    page.put("names", summary.assemblies().stream().map(Row::name).toList());
    page.put("summary", new Gson().fromJson(summary.json(), Map.class));
    page.put("trust", Banner.of(summary));
    page.put("warnings", summary.warnings());
    page.put("verdicts", Verdicts.of(summary));
    page.put("accuracy", Table.of(summary, Topic.ACCURACY));
    page.put("content", Table.of(summary, Topic.COMPLETENESS, Topic.COPY_NUMBER));
    page.put("flagged", Picture.ofFlagged(summary, drawn));
    page.put("windows", Places.windows(folder));
    page.put("sequences", Places.sequences(folder));
    Spectra spectra = new Spectra(summary, folder);
    page.put("spectra", spectra.ofAssemblies());
    page.put("fit", spectra.ofFit());
    if (summary.isFitted()) {
      page.put("genome", Genome.inBrief(summary));
      page.put("estimates", Genome.table(summary));
    }
    if (summary.has(PhasingMetric.BLOCKS)) {
      page.put("phasing", Table.of(summary, Topic.PHASING));
      page.put("pictures", Picture.ofTrio(summary, drawn));
    }
    return page;
  }

  private static Template parse() {
    Configuration engine = new Configuration(Configuration.VERSION_2_3_34);
    engine.setOutputFormat(HTMLOutputFormat.INSTANCE);
    engine.setLocale(Locale.ROOT);
    engine.setNumberFormat("c");
    engine.setTemplateExceptionHandler(TemplateExceptionHandler.RETHROW_HANDLER);
    engine.setLogTemplateExceptions(false);
    try {
      return new Template("report", resource("parts.ftlh") + resource("report.ftlh"), engine);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String resource(String name) {
    try {
      return Resources.toString(Resources.getResource(HtmlReport.class, name), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
