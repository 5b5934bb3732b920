package org.merq.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.Suppliers;
import com.google.common.io.Resources;
import freemarker.core.HTMLOutputFormat;
import freemarker.template.Configuration;
import freemarker.template.Template;
import freemarker.template.TemplateException;
import freemarker.template.TemplateExceptionHandler;
import java.io.IOException;
import java.io.Writer;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import org.merq.run.Io;
import org.merq.run.MerqException;
import org.merq.summary.Fact;
import org.merq.summary.SideBySide;
import org.merq.summary.Summary;

/** Writes report.html: one page that holds its styles, scripts, data and images. */
final class HtmlReport {
  private static final String UPLOT = "/META-INF/resources/webjars/uplot/1.6.30/";
  private static final Supplier<Template> TEMPLATE = Suppliers.memoize(() -> parse("report"));

  private HtmlReport() {}

  /** Loads the template engine ahead of its use. */
  static void warmUp() {
    Template unused = TEMPLATE.get();
  }

  /** Writes the page of the result folder {@code folder}, with the images under {@code drawn}. */
  static void write(Summary summary, Path folder, Path drawn, Path file) {
    Map<String, Object> page = new ReportPage(summary, folder, drawn).content();
    page.put("styles", resource(UPLOT + "dist/uPlot.min.css") + resource("report.css"));
    page.put(
        "scripts",
        List.of(
            "/*\n"
                + resource(UPLOT + "LICENSE")
                + "*/\n"
                + resource(UPLOT + "dist/uPlot.iife.min.js"),
            resource("print.js"),
            resource("graphs.js"),
            resource("page.js")));
    fill(TEMPLATE.get(), page, file);
  }

  /** Writes the page of several evaluations. */
  static void write(SideBySide comparison, Path file) {
    fill(
        parse("comparison"),
        Map.of(
            "runs", comparison.runs().stream().map(HtmlReport::describe).toList(),
            "warnings", comparison.warnings(),
            "comparison", ComparisonView.of(comparison),
            "styles", resource("report.css"),
            "script", resource("page.js")),
        file);
  }

  private static Map<String, Object> describe(SideBySide.Run run) {
    Summary summary = run.summary();
    String setting =
        summary.text(Fact.K)
            + "-mers of "
            + String.join(", ", summary.texts(Fact.READS))
            + ", reliable from a count of "
            + summary.text(Fact.MIN_COUNT)
            + ", by merq "
            + summary.text(Fact.VERSION);
    return Map.of(
        "name", run.name(),
        "setting", setting,
        "command", summary.text(Fact.COMMAND),
        "trust", Banner.of(summary));
  }

  private static void fill(Template template, Map<String, Object> page, Path file) {
    try (Writer out = Files.newBufferedWriter(file, UTF_8)) {
      template.process(page, out, new RecordWrapper());
    } catch (IOException e) {
      throw MerqException.io("write", file, e);
    } catch (TemplateException e) {
      throw new IllegalStateException("the report's template does not fit its data", e);
    }
  }

  private static Template parse(String name) {
    Configuration engine = new Configuration(Configuration.VERSION_2_3_34);
    engine.setOutputFormat(HTMLOutputFormat.INSTANCE);
    engine.setLocale(Locale.ROOT);
    engine.setNumberFormat("c");
    engine.setTemplateExceptionHandler(TemplateExceptionHandler.RETHROW_HANDLER);
    engine.setLogTemplateExceptions(false);
    String text = resource("parts.ftlh") + resource(name + ".ftlh");
    return Io.get("read", name, () -> new Template(name, text, engine));
  }

  private static String resource(String name) {
    URL url = Resources.getResource(HtmlReport.class, name);
    return Io.get("read", name, () -> Resources.toString(url, UTF_8));
  }
}
