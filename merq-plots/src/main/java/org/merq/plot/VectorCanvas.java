package org.merq.plot;

import de.rototor.pdfbox.graphics2d.PdfBoxGraphics2D;
import java.awt.Color;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.awt.image.RenderedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.transform.TransformerException;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.stream.StreamResult;
import org.apache.batik.svggen.ImageHandlerBase64Encoder;
import org.apache.batik.svggen.SVGGeneratorContext;
import org.apache.batik.svggen.SVGGraphics2D;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.jfree.chart.ui.Drawable;
import org.merq.run.Io;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/**
 * Draws SVG and PDF files. It stands apart so that a run which draws PNGs loads neither library.
 */
final class VectorCanvas {
  private VectorCanvas() {}

  /** Text becomes outlines, so the one page needs no font. */
  static byte[] pdf(Drawable drawing, PlotOptions options) throws IOException {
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

  /** Text stays text that an editor can change. */
  static byte[] svg(Drawable drawing, PlotOptions options) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try {
      // Batik's own writer names a DTD, which some XML readers would fetch from the network.
      TransformerFactory.newDefaultInstance()
          .newTransformer()
          .transform(new DOMSource(svgRoot(drawing, options)), new StreamResult(bytes));
    } catch (TransformerException | ParserConfigurationException e) {
      throw new IOException(e);
    }
    return bytes.toByteArray();
  }

  private static Element svgRoot(Drawable drawing, PlotOptions options)
      throws ParserConfigurationException {
    Rectangle2D page = options.page();
    SVGGraphics2D g = new SVGGraphics2D(context(options.dpi()), false);
    g.setColor(Color.WHITE);
    g.fill(page);
    Theme.prepare(g);
    drawing.draw(g, page);

    Element root = g.getRoot();
    root.setAttribute("width", options.width() + "in");
    root.setAttribute("height", options.height() + "in");
    root.setAttribute("viewBox", "0 0 " + page.getWidth() + " " + page.getHeight());
    // Verdana is as wide as DejaVu Sans, which a reader may not have.
    setOnAll(root, "text", "font-family", "'DejaVu Sans', Verdana, sans-serif");
    setOnAll(root, "image", "style", "image-rendering:pixelated");
    return root;
  }

  private static SVGGeneratorContext context(int dpi) throws ParserConfigurationException {
    Document document =
        DocumentBuilderFactory.newDefaultInstance().newDocumentBuilder().newDocument();
    SVGGeneratorContext context = SVGGeneratorContext.createDefault(document);
    context.setComment(null);
    context.setImageHandler(
        new ImageHandlerBase64Encoder() {
          @Override
          public void encodeImage(RenderedImage image, OutputStream out) {
            Io.run(
                "draw",
                "a heat map",
                () -> out.write(PngEncoder.encode((BufferedImage) image, dpi)));
          }
        });
    return context;
  }

  private static void setOnAll(Element root, String tag, String attribute, String value) {
    NodeList elements = root.getElementsByTagName(tag);
    for (int i = 0; i < elements.getLength(); i++) {
      ((Element) elements.item(i)).setAttribute(attribute, value);
    }
  }
}
