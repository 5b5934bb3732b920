package org.merq.plot;

import de.rototor.pdfbox.graphics2d.PdfBoxGraphics2D;
import java.awt.geom.Rectangle2D;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.jfree.chart.ui.Drawable;

/** Draws one-page PDF files. Text becomes outlines, so they need no font. */
final class PdfCanvas {
  private PdfCanvas() {}

  static byte[] render(Drawable drawing, PlotOptions options) throws IOException {
    Rectangle2D area = options.page();
    double scale = options.scale();
    PDRectangle size =
        new PDRectangle((float) (scale * area.getWidth()), (float) (scale * area.getHeight()));
    try (PDDocument document = new PDDocument()) {
      PdfBoxGraphics2D g = new PdfBoxGraphics2D(document, size);
      g.scale(scale, scale);
      Theme.prepare(g);
      drawing.draw(g, area);
      g.dispose();

      PDPage page = new PDPage(size);
      document.addPage(page);
      try (PDPageContentStream content = new PDPageContentStream(document, page)) {
        content.drawForm(g.getXFormObject());
      }
      // By default the identifier comes from the clock, and no two runs give the same bytes.
      document.setDocumentId(0L);
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      document.save(bytes);
      return bytes.toByteArray();
    }
  }
}
