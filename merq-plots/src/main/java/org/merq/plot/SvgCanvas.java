package org.merq.plot;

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
import org.jfree.chart.ui.Drawable;
import org.merq.run.Io;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** Draws SVG images, whose text stays text that an editor can change. */
final class SvgCanvas {
  private SvgCanvas() {}

  static byte[] render(Drawable drawing, PlotOptions options) throws IOException {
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
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try {
      // Batik's own writer names a DTD, which some XML readers would fetch from the network.
      TransformerFactory.newDefaultInstance()
          .newTransformer()
          .transform(new DOMSource(root), new StreamResult(bytes));
    } catch (TransformerException e) {
      throw new IOException(e);
    }
    return bytes.toByteArray();
  }

  private static SVGGeneratorContext context(int dpi) {
    SVGGeneratorContext context;
    try {
      context =
          SVGGeneratorContext.createDefault(
              DocumentBuilderFactory.newDefaultInstance().newDocumentBuilder().newDocument());
    } catch (ParserConfigurationException e) {
      throw new IllegalStateException(e);
    }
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
