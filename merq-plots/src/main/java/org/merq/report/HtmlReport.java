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
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import org.merq.run.MerqException;
import org.merq.summary.Summary;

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
    try (Writer out = Files.newBufferedWriter(file, UTF_8)) {
      TEMPLATE.get().process(page, out, new RecordWrapper());
    } catch (IOException e) {
      throw MerqException.io("write", file, e);
    } catch (TemplateException e) {
      throw new IllegalStateException("the report's template does not fit its data", e);
    }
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
